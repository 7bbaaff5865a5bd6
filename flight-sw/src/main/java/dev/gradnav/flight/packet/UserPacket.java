package dev.gradnav.flight.packet;

import java.util.Objects;

/** One reading of a sensor that a user has plugged in. */
public final class UserPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "user",
            Layout.Kind.SENSOR,
            0x1F0,
            "One reading of a sensor of the user's own. It is rejected unless an aiding source takes it.");

    public static final int MAX_VALUES = 64;

    public static final Field SENSOR =
            FIELDS.integer("sensor", Encoding.U8, "The sensor's number, which the user chooses");
    public static final Field VALUE =
            FIELDS.repeated("values", MAX_VALUES).reals("value", Encoding.F64, 1, "As the user defines it");
    public static final Layout LAYOUT = FIELDS.build();

    private UserPacket() {}

    /** Writes a reading into a packet, which is left unsealed. */
    public static Packet write(Packet packet, int sensor, double timeS, double... values) {
        packet.begin(LAYOUT, timeS).set(SENSOR, sensor);
        for (double value : values) {
            packet.set(packet.addEntry(), VALUE, 0, value);
        }
        return packet;
    }

    /** One of a reading's values, from 0. */
    public static double value(Packet packet, int index) {
        return packet.get(Objects.checkIndex(index, packet.entries()), VALUE, 0);
    }
}
