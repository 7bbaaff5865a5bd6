package dev.gradnav.ground.measurement;

import dev.gradnav.flight.aiding.gradient.AttitudeHistory;
import dev.gradnav.flight.aiding.refraction.StarSight;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.sim.environment.World;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;

/** Gathers readings in any order, and then sorts them and gives each gradient sample its attitude. */
final class Readings {
    private static final int MAX_SAMPLES = 3_000_000;

    /** A quaternion or a direction rounded to three places is still within this of unit length. */
    private static final double UNIT_TOLERANCE = 2e-3;

    /** Attitudes this far outside the span may still be needed to interpolate. */
    private static final double MARGIN_S = 300;

    /** A gradient sample that may need its attitude to be finished, as one from accelerometers does. */
    interface Unfinished {
        /** Is called in time order. Empty if the sample is of no use. */
        Optional<Measurements.Gradient> finish(double timeS, Matrix3 attitude);
    }

    private record Timed<T>(double timeS, T value) {}

    private final double fromS;
    private final double toS;
    private final List<Timed<Unfinished>> gradients = new ArrayList<>();
    private final List<Timed<Quaternion>> attitudes = new ArrayList<>();
    private final Map<List<Double>, Measurements.Sighting> stars = new LinkedHashMap<>();
    private final DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    private double lastS;
    private long flagged;
    private long unsorted;
    private long repeated;
    private long outside;

    Readings(double fromS, double toS) {
        this.fromS = fromS;
        this.toS = toS;
    }

    /** Adds a sample in eötvös, with NaN for each component that is flagged. */
    void gradient(double timeS, double[] valuesE) {
        long sound = Arrays.stream(valuesE).filter(Double::isFinite).count();
        if (count(timeS)) {
            flagged += sound < valuesE.length ? 1 : 0;
            if (sound > 0) {
                add(
                        timeS,
                        (at, attitude) -> Optional.of(
                                new Measurements.Gradient(at, valuesE, new Quaternion().setFromMatrix(attitude), 0)));
            }
        }
    }

    void gradient(double timeS, Unfinished sample) {
        if (count(timeS)) {
            add(timeS, sample);
        }
    }

    void damaged() {
        flagged++;
    }

    static boolean isUnit(double... elements) {
        return Math.abs(new ArrayRealVector(elements).getNorm() - 1) < UNIT_TOLERANCE;
    }

    /** Adds a Hamilton quaternion w, x, y, z, unless it is not of unit length. */
    void attitude(double timeS, double... q) {
        if (isUnit(q) && timeS >= fromS - MARGIN_S && timeS <= toS + MARGIN_S) {
            attitudes.add(new Timed<>(CucTime.round(timeS), new Quaternion().set(q[0], q[1], q[2], q[3])));
        }
    }

    void star(double timeS, int camera, Vector3 direction, double angleRad) {
        if (timeS >= fromS && timeS <= toS) {
            Measurements.Sighting star = new Measurements.Sighting(
                    CucTime.round(timeS), camera, direction.normalize(), angleRad, Optional.empty());
            List<Double> identity = List.of(star.timeS(), (double) camera, direction.x(), direction.y(), direction.z());
            repeated += stars.putIfAbsent(identity, star) == null ? 0 : 1;
        }
    }

    Measurements finish(Path source, World world) {
        AttitudeHistory history = history();
        gradients.sort(Comparator.comparingDouble(Timed::timeS));
        List<Measurements.Gradient> paired = new ArrayList<>();
        Matrix3 attitude = new Matrix3();
        long withoutAttitude = 0;
        for (int i = 0; i < gradients.size(); i++) {
            double timeS = gradients.get(i).timeS();
            if (i > 0 && timeS == gradients.get(i - 1).timeS()) {
                repeated++;
            } else if (history.interpolate(timeS, attitude)) {
                gradients.get(i).value().finish(timeS, attitude).ifPresent(paired::add);
            } else {
                withoutAttitude++;
            }
        }
        if (paired.isEmpty() && stars.isEmpty()) {
            throw new InputException(source, whyNothing(withoutAttitude, world));
        }
        double[] timesS =
                paired.stream().mapToDouble(Measurements.Gradient::timeS).toArray();
        double usualS = Measurements.medianStep(timesS);
        DoubleSummaryStatistics gaps = IntStream.range(1, timesS.length)
                .mapToDouble(i -> timesS[i] - timesS[i - 1])
                .filter(stepS -> stepS > Measurements.GAP_STEPS * usualS)
                .summaryStatistics();
        return new Measurements(
                paired,
                stars.values().stream()
                        .sorted(Comparator.comparingDouble(Measurements.Sighting::timeS))
                        .map(star -> withAttitude(star, history))
                        .toList(),
                new Measurements.Counts(
                        span.getCount(),
                        flagged,
                        unsorted,
                        repeated,
                        withoutAttitude,
                        outside,
                        gaps.getCount(),
                        Math.max(0, gaps.getMax())));
    }

    /** Counts a sample, and says whether it is in the span. */
    private boolean count(double timeS) {
        span.accept(timeS);
        unsorted += timeS < lastS ? 1 : 0;
        lastS = timeS;
        boolean within = timeS >= fromS && timeS <= toS;
        outside += within ? 0 : 1;
        return within;
    }

    private void add(double timeS, Unfinished sample) {
        if (gradients.size() == MAX_SAMPLES) {
            throw new InputException("the measurements hold more than " + MAX_SAMPLES
                    + " samples; choose a part with the scenario's start and duration_s");
        }
        gradients.add(new Timed<>(CucTime.round(timeS), sample));
    }

    private AttitudeHistory history() {
        attitudes.sort(Comparator.comparingDouble(Timed::timeS));
        AttitudeHistory history = new AttitudeHistory(
                attitudes.size() + 1,
                Measurements.medianStep(
                        attitudes.stream().mapToDouble(Timed::timeS).toArray()),
                attitudeNoiseRad());
        Packet packet = new Packet();
        attitudes.forEach(sample -> history.add(RecordedSensors.attitude(sample.timeS(), sample.value(), packet)));
        return history;
    }

    /**
     * The attitudes' noise about each axis, from the median of their third differences, which slews hardly move. Such a
     * difference of unit noise has a median length of √20 × 1.54.
     */
    private double attitudeNoiseRad() {
        double[] lengths = IntStream.range(3, attitudes.size())
                .mapToDouble(i -> turnTo(i)
                        .addScaled(-2, turnTo(i - 1))
                        .addScaled(1, turnTo(i - 2))
                        .norm())
                .toArray();
        return lengths.length == 0 ? 0 : Spread.of(lengths).median() / (Math.sqrt(20) * 1.54);
    }

    private Vector3 turnTo(int index) {
        return new Quaternion()
                .setBetween(
                        attitudes.get(index - 1).value(), attitudes.get(index).value())
                .rotationVector(new Vector3());
    }

    private static Measurements.Sighting withAttitude(Measurements.Sighting star, AttitudeHistory history) {
        Matrix3 attitude = new Matrix3();
        return history.estimate(star.timeS(), attitude) <= StarSight.ATTITUDE_TOLERANCE_RAD
                ? new Measurements.Sighting(
                        star.timeS(),
                        star.camera(),
                        star.direction(),
                        star.angleRad(),
                        Optional.of(new Quaternion().setFromMatrix(attitude)))
                : star;
    }

    private String whyNothing(long withoutAttitude, World world) {
        if (span.getCount() == 0) {
            return "holds no measurements; check that it is the right file";
        }
        if (outside == span.getCount()) {
            return "its samples (" + world.utc(span.getMin()) + " to " + world.utc(span.getMax())
                    + ") lie outside the scenario's span; leave start and duration_s out, or check the times";
        }
        return withoutAttitude > 0
                ? "none of its gradients has an attitude; give quaternions at or between their times"
                : "every sample is flagged; check the flags";
    }
}
