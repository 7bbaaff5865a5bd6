package dev.gradnav.ground.scenario;

import dev.gradnav.flight.packet.Field;

/**
 * The numbers of a run that scenarios and campaigns can limit. A label is a key under {@code expect} and a column of
 * {@code runs.csv}. The columns are in this order and {@code campaign.json} holds the names, so add only at the end.
 */
public enum Metric {
    POSITION_RMS_M,
    RADIAL_RMS_M,
    ALONG_RMS_M,
    CROSS_RMS_M,
    VELOCITY_RMS_M_S,
    POSITION_MAX_M,
    MEAN_NEES,
    WITHIN_3_SIGMA(Trait.MORE_IS_BETTER),
    STARS_PER_ORBIT(Trait.MORE_IS_BETTER),
    MISLEADING_SHARE,
    SENSOR_FAILURES,
    FILTER_RESETS,
    FALSE_ALARMS,
    FAULTS_INJECTED,
    FAULTS_DETECTED(Trait.MORE_IS_BETTER),
    RECOVERY_S(Trait.AFTER_FAULTS),
    UNRECOVERED(Trait.AFTER_FAULTS),
    EXPECTATIONS_FAILED,
    NOMINAL_SHARE(Trait.MORE_IS_BETTER),
    MISLEADING_AFTER_FAULTS(Trait.AFTER_FAULTS),
    BURNS_DETECTED,
    DETECTION_S(Trait.OF_FAULTS),
    LEAST_EFFECT_M(Trait.OF_FAULTS),
    DEADLINE_MISSES(Trait.WALL_TIME),
    LATENCY_P50_US(Trait.WALL_TIME),
    LATENCY_P99_US(Trait.WALL_TIME),
    LATENCY_P999_US(Trait.WALL_TIME),
    LATENCY_MAX_US(Trait.WALL_TIME);

    /** What sets a metric apart. */
    public enum Trait {
        NONE,
        MORE_IS_BETTER,
        /** Only a run with a fault has it. */
        OF_FAULTS,
        /** Only a run whose faults all end has it. */
        AFTER_FAULTS,
        /** It means nothing unless the frames were timed with a real clock. */
        WALL_TIME
    }

    private final Trait trait;

    Metric() {
        this(Trait.NONE);
    }

    Metric(Trait trait) {
        this.trait = trait;
    }

    public String label() {
        return Field.label(this);
    }

    public Trait trait() {
        return trait;
    }

    public boolean needsClock() {
        return trait == Trait.WALL_TIME;
    }
}
