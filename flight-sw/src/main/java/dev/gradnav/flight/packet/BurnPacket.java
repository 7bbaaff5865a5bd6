package dev.gradnav.flight.packet;

/** The command that announces a burn. */
public final class BurnPacket {
    private static final Layout.Builder FIELDS = CommandFields.command(
            "burn",
            0x309,
            "Announce a burn that begins at the time tag. The answer is late if that has passed, duplicate if it"
                    + " overlaps another, and not_permitted if 64 are waiting. It may be sent again.");

    public static final Field DURATION = FIELDS.bounded("for_s", 1, 0, 1e8, "0 for an impulse");
    public static final Field DELTA_V = FIELDS.bounded(
            "delta_v_m_s", 3, -1e4, 1e4, "Radial, along-track, cross-track, spread evenly over that time");
    public static final Field SIZE_ERROR = FIELDS.bounded("size_error", 1, 0, 1, "One sigma, as a fraction");
    public static final Field DIRECTION_ERROR =
            FIELDS.bounded("direction_error_deg", 1, 0, 30, "One sigma, about each axis across the thrust");
    public static final Layout LAYOUT = FIELDS.build();

    private BurnPacket() {}
}
