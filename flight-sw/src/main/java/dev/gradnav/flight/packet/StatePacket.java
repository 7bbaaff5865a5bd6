package dev.gradnav.flight.packet;

/** The command to start again from a given state. */
public final class StatePacket {
    private static final Layout.Builder FIELDS = CommandFields.command(
            "upload_state",
            0x303,
            "Start again from the state at the time tag, which must be within a day of the present.");

    public static final Field POSITION = FIELDS.bounded("position_m", 3, -1e9, 1e9, "x, y, z in inertial axes");
    public static final Field VELOCITY = FIELDS.bounded("velocity_m_s", 3, -2e4, 2e4, "x, y, z in inertial axes");
    public static final Field POSITION_SIGMA = ResetPacket.positionSigma(FIELDS);
    public static final Field VELOCITY_SIGMA = ResetPacket.velocitySigma(FIELDS);
    public static final Layout LAYOUT = FIELDS.build();

    private StatePacket() {}
}
