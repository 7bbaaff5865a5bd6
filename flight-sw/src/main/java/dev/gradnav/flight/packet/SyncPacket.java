package dev.gradnav.flight.packet;

/** From the sensors' end of a link. */
public final class SyncPacket {
    /** What the sensors ask for. */
    public enum Request {
        /** Only the status. */
        POLL,
        /** In lockstep: fly the frame, if every packet has arrived. */
        STEP,
        /** End the flight. */
        END
    }

    private static final Layout.Builder FIELDS = Layout.of(
            "sync",
            Layout.Kind.LINK,
            0x401,
            "From the sensors. The answer is a status packet. The time tag is ignored.");

    public static final Field REQUEST = FIELDS.code("request", Request.values(), "What is asked");
    public static final Field FRAME = FIELDS.integer("frame", Encoding.U32, "The frame to step");
    public static final Field SENT =
            FIELDS.integer("sent", Encoding.U32, "Datagrams sent from this socket since its last sync packet");
    public static final Layout LAYOUT = FIELDS.build();

    private SyncPacket() {}
}
