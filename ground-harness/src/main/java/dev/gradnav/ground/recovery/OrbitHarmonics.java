package dev.gradnav.ground.recovery;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomGenerator;

/**
 * Errors that repeat once, twice and three times in every revolution, as the drag by day and night does. The part that
 * is the same going north and going south passes for a zonal term. The other part stays in the residuals, and is taken
 * to show the size of both.
 */
final class OrbitHarmonics implements NoiseFamily {
    private static final int HARMONICS = 3;

    /** Each sample's angle round the orbit from the ascending node. */
    private final RealVector anglesRad;

    private final List<RealVector> cosines;
    private final List<RealVector> sines;

    OrbitHarmonics(List<List<EnergyIntegral.Sample>> arcs, double periodS) {
        anglesRad = new ArrayRealVector(
                arcs.stream()
                        .flatMapToDouble(
                                arc -> IntStream.range(0, arc.size()).mapToDouble(k -> angleRad(arc, k, periodS)))
                        .toArray(),
                false);
        cosines = IntStream.range(0, HARMONICS)
                .mapToObj(source -> wave(source, 0))
                .toList();
        sines = IntStream.range(0, HARMONICS)
                .mapToObj(source -> wave(source, Math.PI / 2))
                .toList();
    }

    @Override
    public int size() {
        return HARMONICS;
    }

    /** Phases that are spread evenly give the exact mean square, from as few as two draws. */
    @Override
    public RealVector draw(int source, double turn, RandomGenerator random) {
        return wave(source, Math.PI * turn);
    }

    @Override
    public double[] powers(RealVector residuals) {
        return IntStream.range(0, HARMONICS)
                .mapToDouble(source -> (Math.pow(cosines.get(source).dotProduct(residuals), 2)
                                + Math.pow(sines.get(source).dotProduct(residuals), 2))
                        / residuals.getDimension())
                .toArray();
    }

    /** The field takes one of the two phases. */
    @Override
    public double freedom(int source) {
        return 1;
    }

    private RealVector wave(int source, double phaseRad) {
        return anglesRad.map(angleRad -> Math.cos((source + 1) * angleRad - phaseRad));
    }

    private static double angleRad(List<EnergyIntegral.Sample> arc, int k, double periodS) {
        EnergyIntegral.Sample before = arc.get(Math.max(0, k - 1));
        EnergyIntegral.Sample after = arc.get(Math.min(arc.size() - 1, k + 1));
        double northwardMS = (after.position().getZ() - before.position().getZ()) / (after.timeS() - before.timeS());
        return Math.atan2(arc.get(k).position().getZ(), northwardMS * periodS / (2 * Math.PI));
    }
}
