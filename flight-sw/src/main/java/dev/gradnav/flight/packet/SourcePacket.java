package dev.gradnav.flight.packet;

/** What the filter did in one frame with the aiding sources that the {@link HealthPacket} has no place for. */
public final class SourcePacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "sources",
            Layout.Kind.TELEMETRY,
            0x20A,
            "For each aiding source that the health packet has no place for, what the filter did with it."
                    + " Left out if there is none.");

    public static final int MAX_SOURCES = 16;

    public static final Field TYPE =
            FIELDS.repeated("sources", MAX_SOURCES).code("type", MeasurementType.values(), "Which measurement");
    public static final Field CHANNELS =
            FIELDS.integer("channels", Encoding.U8, "How many channels it has in the innovations packet");
    public static final Field USED = FIELDS.integer("used", Encoding.U16, "Measurements that updated the filter");
    public static final Field REJECTED = FIELDS.integer("rejected", Encoding.U16, "Measurements that failed a check");
    public static final Field CONTROL = FIELDS.code("control", Control.values(), "The operator's setting");
    public static final Field HEALTH = FIELDS.code("health", SensorHealth.values(), "That of its worst sensor");
    public static final Layout LAYOUT = FIELDS.build();

    private SourcePacket() {}
}
