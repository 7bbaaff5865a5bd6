package dev.gradnav.flight.packet;

/** A {@link SyncPacket} that proves its sender to have the key. */
public final class SignedSyncPacket {
    private static final Layout.Builder FIELDS = CommandFields.signed(Layout.of(
            "signed_sync",
            Layout.Kind.LINK,
            0x403,
            "A sync packet, signed like a command. The answer is a status packet, or a challenge if the nonce or the"
                    + " counter is out of date."));

    public static final Field NONCE = FIELDS.integer("nonce", Encoding.U64, "That of the last challenge, or 0");
    public static final Field REQUEST = FIELDS.code("request", SyncPacket.Request.values(), "What is asked");
    public static final Field FRAME = FIELDS.integer("frame", Encoding.U32, "The frame to step");
    public static final Field SENT =
            FIELDS.integer("sent", Encoding.U32, "Packets sent from this socket since its last sync packet");
    public static final Layout LAYOUT = FIELDS.build();

    private SignedSyncPacket() {}
}
