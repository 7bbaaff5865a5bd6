package dev.gradnav.flight.packet;

/** Running totals of packets by their fate. */
public final class TrafficPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "traffic",
            Layout.Kind.TELEMETRY,
            0x206,
            "Totals since the flight software started. Sent every tenth frame, and at shutdown.");

    public static final Field RECEIVED = FIELDS.integer(
            "received", Encoding.U64, "Packets offered, less those still on the ring: the verdicts plus the dropped");
    public static final Field DROPPED =
            FIELDS.integer("dropped", Encoding.U64, "Packets for which the ring had no room");
    public static final Field MISSING =
            FIELDS.integer("missing", Encoding.U32, "Sensor packets that the sequence counts show to be lost");
    public static final Field TELEMETRY_DROPPED =
            FIELDS.integer("telemetry_dropped", Encoding.U32, "Packets that the telemetry consumer did not get");
    public static final Field RECORDS_DROPPED =
            FIELDS.integer("records_dropped", Encoding.U32, "Records that the recording did not get");
    public static final Field VERDICTS = FIELDS.integers(
            "verdicts", Encoding.U64, Verdict.values().length, "Packets by verdict, in the order of the verdict codes");
    public static final Layout LAYOUT = FIELDS.build();

    private TrafficPacket() {}
}
