package dev.gradnav.flight.packet;

/** The latest burn, as the filter now estimates it. */
public final class BurnEstimatePacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "burn_estimate",
            Layout.Kind.TELEMETRY,
            0x20B,
            "The latest burn as it is now estimated. One for each frame, from its start or its detection until"
                    + " two orbits after its end.");

    public static final Field NUMBER =
            FIELDS.integer("number", Encoding.U32, "Tells it from the others, announced or not");
    public static final Field ANNOUNCED = FIELDS.integer("announced", Encoding.U8, "0 if it was detected");
    public static final Field START =
            FIELDS.reals("start_s", Encoding.F64, 1, "When it began; the middle of one that was detected");
    public static final Field DURATION = FIELDS.reals("for_s", Encoding.F64, 1, "0 for one that was detected");
    public static final Field DELTA_V =
            FIELDS.reals("delta_v_m_s", Encoding.F64, 3, "Radial, along-track, cross-track");
    public static final Field SIGMA = FIELDS.reals("sigma_m_s", Encoding.F64, 3, "Their standard deviations");
    public static final Layout LAYOUT = FIELDS.build();

    private BurnEstimatePacket() {}
}
