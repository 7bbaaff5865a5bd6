package dev.gradnav.ground.score;

import dev.gradnav.ground.scenario.Metric;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The value of each {@link Metric} in one run. What was not measured, or is not finite, has none. */
public final class RunMetrics {
    private final Map<Metric, Double> values = new EnumMap<>(Metric.class);

    /** The errors alone. */
    RunMetrics(Summary.@Nullable Accuracy accuracy) {
        if (accuracy != null) {
            put(Metric.POSITION_RMS_M, accuracy.positionRmsM().total());
            put(Metric.RADIAL_RMS_M, accuracy.positionRmsM().radial());
            put(Metric.ALONG_RMS_M, accuracy.positionRmsM().along());
            put(Metric.CROSS_RMS_M, accuracy.positionRmsM().cross());
            put(Metric.VELOCITY_RMS_M_S, accuracy.velocityRms().total());
            put(Metric.POSITION_MAX_M, accuracy.positionMaxM());
            put(Metric.MEAN_NEES, accuracy.meanNees());
            put(Metric.WITHIN_3_SIGMA, accuracy.withinThreeSigma());
        }
    }

    /** {@code effectM} is how far the faults changed the error, which a summary does not hold. */
    public RunMetrics(Summary run, Optional<Double> effectM) {
        this(run.accuracy());
        if (run.measurements() != null) {
            put(Metric.STARS_PER_ORBIT, run.measurements().starsPerOrbit());
        }
        put(Metric.LEAST_EFFECT_M, effectM.orElse(null));
        put(
                Metric.EXPECTATIONS_FAILED,
                run.expectations().stream().filter(each -> !each.met()).count());
        addHealth(run.health());
        addFaults(run);
        addTiming(run.timing());
    }

    public Optional<Double> find(Metric metric) {
        return Optional.ofNullable(values.get(metric));
    }

    /** The longest of some faults' times. There is none if there is no fault, or if any lacks its time. */
    static Optional<Double> longest(
            List<Summary.FaultResponse> faults, Function<Summary.FaultResponse, Optional<Double>> time) {
        return faults.stream().map(time).allMatch(Optional::isPresent)
                ? faults.stream().map(time).flatMap(Optional::stream).max(Double::compare)
                : Optional.empty();
    }

    private void addHealth(Summary.Health health) {
        put(Metric.MISLEADING_SHARE, health.misleadingShare());
        put(Metric.NOMINAL_SHARE, health.nominalShare());
        put(Metric.MISLEADING_AFTER_FAULTS, health.misleadingAfterFaults());
        put(Metric.SENSOR_FAILURES, health.sensorFailures());
        put(Metric.FILTER_RESETS, health.filterResets());
        put(Metric.FALSE_ALARMS, health.falseAlarms());
    }

    private void addFaults(Summary run) {
        List<Summary.FaultResponse> faults = run.faults();
        put(Metric.FAULTS_INJECTED, faults.size());
        if (run.health().events() != null) {
            put(
                    Metric.FAULTS_DETECTED,
                    faults.stream().filter(Summary.FaultResponse::detected).count());
            put(
                    Metric.BURNS_DETECTED,
                    run.burns().stream().filter(burn -> !burn.announced()).count());
        }
        longest(faults, fault -> Optional.ofNullable(fault.detectionS()))
                .ifPresent(delayS -> put(Metric.DETECTION_S, delayS));
        // If a fault lasts to the end of the run, there is no recovery to look for.
        faults.stream()
                .max(Comparator.comparingDouble(
                        fault -> Objects.requireNonNullElse(fault.endS(), Double.POSITIVE_INFINITY)))
                .filter(last -> last.endS() != null)
                .ifPresent(last -> {
                    put(Metric.RECOVERY_S, last.recoveryS());
                    put(Metric.UNRECOVERED, last.recoveryS() == null ? 1 : 0);
                });
    }

    private void addTiming(Summary.Timing timing) {
        if (timing.frames() > 0 || timing.deadlineMisses() > 0) {
            put(Metric.DEADLINE_MISSES, timing.deadlineMisses());
        }
        Summary.Percentiles latencyUs = timing.latencyUs();
        if (timing.frames() > 0 && latencyUs != null) {
            put(Metric.LATENCY_P50_US, latencyUs.p50());
            put(Metric.LATENCY_P99_US, latencyUs.p99());
            put(Metric.LATENCY_P999_US, latencyUs.p999());
            put(Metric.LATENCY_MAX_US, latencyUs.max());
        }
    }

    private void put(Metric metric, @Nullable Number value) {
        if (value != null && Double.isFinite(value.doubleValue())) {
            values.put(metric, value.doubleValue());
        }
    }
}
