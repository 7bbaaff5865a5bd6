package dev.gradnav.flight.packet;

import java.util.List;

/** What every command begins with. The time tag of a command is ignored unless its layout says otherwise. */
public final class CommandFields {
    /** Commands' APIDs count up from this. */
    public static final int APID_BASE = 0x300;

    public static final int MAC_BYTES = 16;
    public static final Field COUNTER = new Field(
            "counter",
            Encoding.U64,
            Packet.HEADER_BYTES,
            1,
            0,
            0x1p53 - 1,
            List.of(),
            "Above the last one that was accepted; may be 0 in a command from loopback");
    public static final Field MAC = new Field(
            "mac",
            Encoding.U8,
            Packet.HEADER_BYTES + Long.BYTES,
            MAC_BYTES,
            0,
            Double.POSITIVE_INFINITY,
            List.of(),
            "The authentication code; may be zeros in a command from loopback");

    private CommandFields() {}

    static Layout.Builder command(String name, int apid, String description) {
        return signed(Layout.of(name, Layout.Kind.COMMAND, apid, description));
    }

    static Layout.Builder signed(Layout.Builder fields) {
        fields.add(COUNTER);
        fields.add(MAC);
        return fields;
    }
}
