package dev.gradnav.flight.packet;

/** The command to accept, inhibit or force a type of measurement. */
public final class ControlPacket {
    private static final Layout.Builder FIELDS =
            CommandFields.command("control", 0x301, "Accept, inhibit or force a type of measurement.");

    public static final Field TYPE = FIELDS.code("type", MeasurementType.values(), "Which measurement");
    public static final Field CONTROL = FIELDS.code("control", Control.values(), "What to do with it from now on");
    public static final Layout LAYOUT = FIELDS.build();

    private ControlPacket() {}
}
