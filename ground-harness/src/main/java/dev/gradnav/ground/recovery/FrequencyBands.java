package dev.gradnav.ground.recovery;

import dev.gradnav.ground.measurement.Measurements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomGenerator;

/** Noise that is correlated in time, such as the orbit's errors and the drag's gusts: a source for each octave. */
final class FrequencyBands implements NoiseFamily {
    /** The top of the lowest band, in cycles a revolution. It puts one and two cycles at the middles of octaves. */
    private static final double LOWEST_EDGE = Math.sqrt(2) / 8;

    /** A drift that is slower than half the Earth's rotation is like no term of the field, and is not measured. */
    private static final double SLOWEST_HZ = 0.5 / 86400;

    /** The octave of such a drift. */
    private static final int DRIFT = -1;

    /**
     * A source's density falls by this factor in the octave above its own, and in each octave below. So no band is
     * taken for silent because its few waves were small by chance, or were absorbed by the field.
     */
    private static final double SKIRT = 0.25;

    /** An arc on an even grid of times, whose length is a power of two. */
    private static final class Grid {
        /** The arc's place among the samples. */
        final int first;

        /** The grid point nearest to each sample. */
        final int[] cells;

        /** That of each frequency of the grid's transform. */
        final int[] octaves;

        Grid(int first, int[] cells, int[] octaves) {
            this.first = first;
            this.cells = cells;
            this.octaves = octaves;
        }
    }

    private final List<Grid> grids = new ArrayList<>();
    private final int samples;
    private final int[] octaves;
    private final double[] freedoms;

    FrequencyBands(List<List<EnergyIntegral.Sample>> arcs, double periodS) {
        int first = 0;
        for (List<EnergyIntegral.Sample> arc : arcs) {
            grids.add(grid(first, arc, periodS));
            first += arc.size();
        }
        samples = first;
        octaves = grids.stream()
                .flatMapToInt(grid -> Arrays.stream(grid.octaves))
                .filter(octave -> octave != DRIFT)
                .distinct()
                .sorted()
                .toArray();
        freedoms = new double[octaves[octaves.length - 1] + 1];
        for (Grid grid : grids) {
            for (int octave : grid.octaves) {
                if (octave != DRIFT) {
                    freedoms[octave] += (double) grid.cells.length / grid.octaves.length;
                }
            }
        }
    }

    @Override
    public int size() {
        return octaves.length;
    }

    @Override
    public RealVector draw(int source, double turn, RandomGenerator random) {
        int own = octaves[source];
        double[] amplitudes = IntStream.range(0, freedoms.length)
                .mapToDouble(octave -> octave > own + 1 ? 0 : Math.pow(SKIRT, Math.abs(own - octave) / 2.0))
                .toArray();
        RealVector noise = new ArrayRealVector(samples);
        for (Grid grid : grids) {
            double[][] waves = new double[2][grid.octaves.length];
            for (int k = 0; k < grid.octaves.length; k++) {
                double amplitude = amplitudes[Math.max(0, grid.octaves[k])];
                if (amplitude > 0) {
                    waves[0][k] = amplitude * random.nextGaussian();
                    waves[1][k] = amplitude * random.nextGaussian();
                }
            }
            Fourier.transform(waves[0], waves[1]);
            for (int i = 0; i < grid.cells.length; i++) {
                noise.setEntry(grid.first + i, waves[0][grid.cells[i]]);
            }
        }
        return noise;
    }

    @Override
    public double[] powers(RealVector residuals) {
        double[] sums = new double[freedoms.length];
        for (Grid grid : grids) {
            double[][] waves = new double[2][grid.octaves.length];
            for (int i = 0; i < grid.cells.length; i++) {
                waves[0][grid.cells[i]] += residuals.getEntry(grid.first + i);
            }
            Fourier.transform(waves[0], waves[1]);
            for (int k = 0; k < grid.octaves.length; k++) {
                if (grid.octaves[k] != DRIFT) {
                    sums[grid.octaves[k]] += waves[0][k] * waves[0][k] + waves[1][k] * waves[1][k];
                }
            }
        }
        return Arrays.stream(octaves)
                .mapToDouble(octave -> sums[octave] / freedoms[octave])
                .toArray();
    }

    @Override
    public double freedom(int source) {
        return freedoms[octaves[source]];
    }

    private static Grid grid(int first, List<EnergyIntegral.Sample> arc, double periodS) {
        double[] timesS = arc.stream().mapToDouble(EnergyIntegral.Sample::timeS).toArray();
        double stepS = Measurements.medianStep(timesS);
        int[] cells = Arrays.stream(timesS)
                .mapToInt(timeS -> (int) Math.round((timeS - timesS[0]) / stepS))
                .toArray();
        int length = 2 * Integer.highestOneBit(cells[cells.length - 1]);
        // A sliver of an octave below the highest frequency joins the octave beneath it.
        int top = octave(periodS / (2 * stepS) / Math.sqrt(2));
        int[] octaves = IntStream.range(0, length)
                .mapToDouble(k -> Math.min(k, length - k) / (length * stepS))
                .mapToInt(hertz -> hertz < SLOWEST_HZ ? DRIFT : Math.min(top, octave(hertz * periodS)))
                .toArray();
        return new Grid(first, cells, octaves);
    }

    private static int octave(double cyclesPerRevolution) {
        return Math.max(0, 1 + Math.getExponent(cyclesPerRevolution / LOWEST_EDGE));
    }
}
