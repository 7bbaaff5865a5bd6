package dev.gradnav.ground.compare;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.gradnav.flight.packet.Field;

/** The numbers of a run that are compared. Their labels are columns of {@code runs.csv}. */
enum Measure {
    POSITION_RMS_M("/accuracy/position_rms_m/total", Scale.RATIO, 1.02, 2.5),
    VELOCITY_RMS_M_S("/accuracy/velocity_rms_m_s/total", Scale.RATIO, 1.05, 3),
    POSITION_MAX_M("/accuracy/position_max_m", Scale.RATIO, 1.05, 3),
    MEAN_NEES("/accuracy/mean_nees", Scale.RATIO, 1.1, 4),
    MISLEADING_SHARE("/health/misleading_share", Scale.SHARE, 0.001, 0.05),
    NOMINAL_SHARE("/health/nominal_share", Scale.SHARE, 0.01, 0.2),
    FALSE_ALARMS("/health/false_alarms", Scale.COUNT, 0.02, 2),
    FILTER_RESETS("/health/filter_resets", Scale.COUNT, 0.02, 2),
    EXPECTATIONS_FAILED("", Scale.COUNT, 0.02, 0),
    UNRECOVERED("", Scale.COUNT, 0.02, POSITIVE_INFINITY),
    RECOVERY_S("", Scale.SECONDS, 60, POSITIVE_INFINITY),
    /** Not a column: 1 for a run that failed, and 0 for any other. */
    FAILED_SHARE("", Scale.COUNT, 0, POSITIVE_INFINITY),
    // The runs of one sitting share their machine's load, which no test over seeds can see. So these limits are wide.
    DEADLINE_MISSES("/timing/deadline_misses", Scale.COUNT, 1, 1),
    LATENCY_P50_US("/timing/latency_us/p50", Scale.RATIO, 2, 2),
    LATENCY_P99_US("/timing/latency_us/p99", Scale.RATIO, 4, 4),
    LATENCY_P999_US("/timing/latency_us/p999", Scale.RATIO, POSITIVE_INFINITY, POSITIVE_INFINITY),
    LATENCY_MAX_US("/timing/latency_us/max", Scale.RATIO, POSITIVE_INFINITY, POSITIVE_INFINITY);

    /** The mean NEES of an honest covariance. A rise that ends below it is no harm. */
    private static final double HONEST_NEES = 3;

    /** Where a run's summary has it; empty if that needs more than a look-up. */
    final String pointer;

    final Scale scale;

    /** A change up to this, on the scale, is too small to matter. */
    final double trivial;

    /** A change up to this, on the scale, may be chance between two single runs of different seeds. */
    final double chance;

    Measure(String pointer, Scale scale, double trivial, double chance) {
        this.pointer = pointer;
        this.scale = scale;
        this.trivial = scale.from(trivial);
        this.chance = scale.from(chance);
    }

    String label() {
        return Field.label(this);
    }

    boolean isWallTime() {
        return pointer.startsWith("/timing");
    }

    /** How much worse a change on the scale is; negative if it is better. */
    double harm(double shift) {
        return this == NOMINAL_SHARE ? -shift : shift;
    }

    /** Whether a move between two values is of no concern, however large. */
    boolean isHarmless(double a, double b) {
        return this == MEAN_NEES && Math.max(a, b) <= HONEST_NEES;
    }
}
