package dev.gradnav.ground.measurement;

import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.sim.environment.World;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * Gradient samples with their attitudes, and star sightings, each in time order. Times are GPS seconds.
 *
 * @param counts what was found on the way in
 */
public record Measurements(List<Gradient> gradients, List<Sighting> stars, Counts counts) {
    /** Samples further apart than this many of their usual steps have a gap between them. */
    static final double GAP_STEPS = 1.5;

    /**
     * One gradient sample.
     *
     * @param valuesE by {@link GradientComponent}; NaN where one is flagged or missing
     * @param attitude from instrument to inertial axes
     * @param rateVarianceE2 what an estimated angular rate, and the drag's leak on a body that turns, add to the noise
     */
    @SuppressWarnings("ArrayRecordComponent") // There may be millions, and nothing compares them.
    public record Gradient(double timeS, double[] valuesE, Quaternion attitude, double rateVarianceE2) {
        public boolean whole() {
            return Arrays.stream(valuesE).allMatch(Double::isFinite);
        }
    }

    /**
     * A refraction angle, and the unit vector to the unrefracted star in inertial axes.
     *
     * @param attitude roughly the gradiometer's at that time, if it is known
     */
    public record Sighting(
            double timeS, int camera, Vector3 direction, double angleRad, Optional<Quaternion> attitude) {}

    /**
     * The gradient samples that were read, and what was amiss in the input.
     *
     * @param flagged samples with a flagged or missing component, and a recording's damaged packets
     * @param unsorted samples that came before an earlier one
     * @param repeated samples or sightings at the time of another; the first is kept
     * @param outside samples outside the span that was asked for
     */
    public record Counts(
            long read,
            long flagged,
            long unsorted,
            long repeated,
            long withoutAttitude,
            long outside,
            long gaps,
            double longestGapS) {
        /** What was amiss, in words. Empty if nothing was. */
        public Optional<String> troubles() {
            String text = Stream.of(
                            Map.entry(flagged, " flagged"),
                            Map.entry(unsorted, " out of order"),
                            Map.entry(repeated, " repeated"),
                            Map.entry(withoutAttitude, " without an attitude"),
                            Map.entry(outside, " outside the scenario's span"),
                            Map.entry(
                                    gaps,
                                    (gaps == 1 ? " gap, of " : " gaps, of up to ") + Decimals.fixed(longestGapS, 0)
                                            + " s"))
                    .filter(count -> count.getKey() > 0)
                    .map(count -> count.getKey() + count.getValue())
                    .collect(Collectors.joining(", "));
            return text.isEmpty() ? Optional.empty() : Optional.of("Of " + read + " samples: " + text);
        }
    }

    /** Reads run folders, CSV files and GOCE products, and keeps what lies in a span. */
    public static Measurements read(List<Path> sources, World world, double fromS, double toS) {
        return read(sources, world, fromS, toS, TagLatencies.ofSources());
    }

    /** The same, with each time tag moved back to when its reading was taken. */
    public static Measurements read(List<Path> sources, World world, double fromS, double toS, TagLatencies latencies) {
        Readings readings = new Readings(fromS, toS);
        for (Path source : sources) {
            if (Files.isDirectory(source)) {
                RecordedPackets.read(source, latencies, readings);
            } else if (InputFile.isXml(source)) {
                GoceGradients.read(source, latencies, readings);
            } else {
                MeasurementCsv.read(source, world, latencies, readings);
            }
        }
        return readings.finish(sources.get(0), world);
    }

    public double startS() {
        return times().min().orElseThrow();
    }

    public double endS() {
        return times().max().orElseThrow();
    }

    /** The median time between gradient samples. NaN if there are too few. */
    public double stepS() {
        return medianStep(gradients.stream().mapToDouble(Gradient::timeS).toArray());
    }

    /** Those in a span, with gradient samples left out until they are about {@code stepS} apart. */
    public Measurements select(double fromS, double toS, double stepS) {
        double leastS = stepS - stepS() / 2;
        List<Gradient> kept = new ArrayList<>();
        for (Gradient sample : gradients) {
            boolean tooSoon = !kept.isEmpty()
                    && sample.timeS() - kept.get(kept.size() - 1).timeS() < leastS;
            if (sample.timeS() >= fromS && sample.timeS() <= toS && !tooSoon) {
                kept.add(sample);
            }
        }
        return new Measurements(
                kept,
                stars.stream()
                        .filter(star -> star.timeS() >= fromS && star.timeS() <= toS)
                        .toList(),
                counts);
    }

    public Measurements withoutStars() {
        return new Measurements(gradients, List.of(), counts);
    }

    /** The median time between some sorted times that differ. */
    public static double medianStep(double[] timesS) {
        return new Median()
                .evaluate(IntStream.range(1, timesS.length)
                        .mapToDouble(i -> timesS[i] - timesS[i - 1])
                        .filter(step -> step > 0)
                        .toArray());
    }

    private DoubleStream times() {
        return DoubleStream.concat(
                gradients.stream().mapToDouble(Gradient::timeS), stars.stream().mapToDouble(Sighting::timeS));
    }
}
