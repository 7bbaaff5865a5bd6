package dev.gradnav.flight.packet;

/** What the next {@link SignedSyncPacket} must hold, so that no earlier one can be replayed. */
public final class ChallengePacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "challenge",
            Layout.Kind.LINK,
            0x404,
            "The answer to a signed sync packet that is out of date. Sign again with these.");

    public static final Field NONCE =
            FIELDS.integer("nonce", Encoding.U64, "Drawn each time that the flight software starts; below 2^53");
    public static final Field COUNTER =
            FIELDS.integer("counter", Encoding.U64, "That of the last signed sync packet. The next must be higher");
    public static final Layout LAYOUT = FIELDS.build();

    private ChallengePacket() {}
}
