package dev.gradnav.flight.packet;

/** The command to reset the covariance. */
public final class ResetPacket {
    private static final Layout.Builder FIELDS =
            CommandFields.command("reset_covariance", 0x302, "Keep the state, and make its covariance diagonal.");

    public static final Field POSITION_SIGMA = positionSigma(FIELDS);
    public static final Field VELOCITY_SIGMA = velocitySigma(FIELDS);
    public static final Layout LAYOUT = FIELDS.build();

    private ResetPacket() {}

    static Field positionSigma(Layout.Builder fields) {
        return fields.bounded("position_sigma_m", 1, 1e-3, 1e6, "On each axis");
    }

    static Field velocitySigma(Layout.Builder fields) {
        return fields.bounded("velocity_sigma_m_s", 1, 1e-6, 1e3, "On each axis");
    }
}
