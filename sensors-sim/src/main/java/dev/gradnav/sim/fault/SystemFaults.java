package dev.gradnav.sim.fault;

import static dev.gradnav.sim.fault.FaultTarget.CLOCK;
import static dev.gradnav.sim.fault.FaultTarget.FLIGHT;
import static dev.gradnav.sim.fault.FaultTarget.LINK;
import static dev.gradnav.sim.fault.FaultTarget.SPACECRAFT;
import static dev.gradnav.sim.fault.Parameter.probability;
import static dev.gradnav.sim.fault.Parameter.signed;
import static dev.gradnav.sim.fault.Parameter.word;

import java.util.List;

/** The faults that belong to no sensor: those of the link, the clock, the flight computer and the spacecraft. */
public final class SystemFaults {
    public static final FaultKind LINK_DROP = lasting(LINK, "drop", probability(0.1));
    public static final FaultKind LINK_DUPLICATE = lasting(LINK, "duplicate", probability(0.1));
    public static final FaultKind LINK_REORDER = lasting(LINK, "reorder", probability(0.5));
    public static final FaultKind LINK_DELAY =
            lasting(LINK, "delay", probability(1), new Parameter.Real("delay_s", 45, 0, 86_400));
    public static final FaultKind LINK_CORRUPT = lasting(LINK, "corrupt", probability(0.05));
    public static final FaultKind LINK_FLOOD = lasting(LINK, "flood", new Parameter.Whole("factor", 100, 1000));
    public static final FaultKind CLOCK_JUMP = lasting(CLOCK, "jump", signed("size_s", 1, 1e6));
    public static final FaultKind CLOCK_DRIFT = lasting(CLOCK, "drift", signed("rate_ppm", 1, 1000));
    public static final FaultKind FLIGHT_STALL = lasting(FLIGHT, "stall");
    public static final FaultKind FLIGHT_STAGE_EXCEPTION =
            FaultKind.once(FLIGHT, "stage_exception", word("stage", "navigate", "validate", "hand_off"));
    public static final FaultKind FLIGHT_RESET = FaultKind.once(FLIGHT, "reset");
    public static final FaultKind FLIGHT_BIT_FLIP = FaultKind.once(
            FLIGHT,
            "bit_flip",
            word("in", "state", "covariance"),
            new Parameter.Whole("element", 0, 20),
            new Parameter.Whole("bit", 55, 63));
    public static final FaultKind SPACECRAFT_MANEUVER =
            FaultKind.once(SPACECRAFT, "maneuver", new Parameter.Triple("delta_v_m_s", List.of(0.0, 1.0, 0.0), 1000));
    public static final FaultKind SPACECRAFT_DRAG_SURGE =
            lasting(SPACECRAFT, "drag_surge", new Parameter.Real("factor", 10, 0, 1000));

    /** Campaigns draw by position in this list, so its order must not change. */
    public static final List<FaultKind> KINDS = List.of(
            LINK_DROP,
            LINK_DUPLICATE,
            LINK_REORDER,
            LINK_DELAY,
            LINK_CORRUPT,
            LINK_FLOOD,
            CLOCK_JUMP,
            CLOCK_DRIFT,
            FLIGHT_STALL,
            FLIGHT_STAGE_EXCEPTION,
            FLIGHT_RESET,
            FLIGHT_BIT_FLIP,
            SPACECRAFT_MANEUVER,
            SPACECRAFT_DRAG_SURGE);

    private SystemFaults() {}

    private static FaultKind lasting(FaultTarget target, String label, Parameter... parameters) {
        return FaultKind.of(target, label, FaultEffect.NONE, parameters);
    }
}
