package dev.gradnav.flight.packet;

/** The answer to a command. */
public final class AckPacket {
    private static final Layout.Builder FIELDS =
            Layout.of("ack", Layout.Kind.TELEMETRY, 0x207, "The answer to a command whose framing and CRC were sound.");

    public static final Field APID = FIELDS.integer("command_apid", Encoding.U16, "The command's APID");
    public static final Field COUNT = FIELDS.integer("command_count", Encoding.U16, "Its sequence count");
    public static final Field VERDICT =
            FIELDS.code("verdict", Verdict.values(), "Accepted means that it was carried out");
    public static final Layout LAYOUT = FIELDS.build();

    private AckPacket() {}
}
