package dev.gradnav.flight.packet;

/** From the flight software's end of a link. */
public final class StatusPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "status",
            Layout.Kind.LINK,
            0x402,
            "The answer to a sync packet. The time tag is the flight's present time.");

    public static final Field SYNC_COUNT =
            FIELDS.integer("sync_count", Encoding.U16, "The sequence count of the sync packet");
    public static final Field COMPLETE =
            FIELDS.integer("complete", Encoding.U8, "1 if as many datagrams arrived as it said were sent");
    public static final Field RUNNING =
            FIELDS.integer("running", Encoding.U8, "1 if a paced flight's clock runs, 2 if a command has paused it");
    public static final Field NEXT_FRAME = FIELDS.integer("next_frame", Encoding.U32, "The first frame not yet flown");
    public static final Field START = FIELDS.reals("start_s", Encoding.F64, 1, "The GPS time of frame 0");
    public static final Field PERIOD = FIELDS.reals("period_s", Encoding.F64, 1, "The frame period");
    public static final Field PACE =
            FIELDS.reals("pace", Encoding.F64, 1, "Flight seconds to a wall second; 0 in lockstep");
    public static final Layout LAYOUT = FIELDS.build();

    /** The value of {@link #RUNNING} while a command has paused the flight. */
    public static final int PAUSED = 2;

    private StatusPacket() {}
}
