package dev.gradnav.flight.packet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The shape of one type of packet: fixed fields, then any number of repeated entries up to a limit.
 *
 * @param fields the fixed part; where there are entries, its last field is their number
 * @param entryFields one repeated entry; empty if the packet has a fixed length
 * @param fixedBytes the headers and the fixed part
 */
public record Layout(
        String name,
        Kind kind,
        int apid,
        String description,
        List<Field> fields,
        List<Field> entryFields,
        int fixedBytes,
        int entryBytes,
        int maxEntries) {

    /** Who sends a packet to whom. */
    public enum Kind {
        /** From a sensor to the flight software. */
        SENSOR,
        /** To the flight software, with the telecommand bit set. */
        COMMAND,
        /** From the flight software. */
        TELEMETRY,
        /** Keeps the two ends of a link in step. Of these, only the clock's decisions enter the ring. */
        LINK
    }

    /** Begins a layout. Only those in the {@link PacketCatalog} can be sent. */
    public static Builder of(String name, Kind kind, int apid, String description) {
        return new Builder(name, kind, apid, description);
    }

    /** The whole length of a packet, headers and CRC included. */
    public int length(int entries) {
        return fixedBytes + entries * entryBytes + Packet.CRC_BYTES;
    }

    /** The field that holds the number of entries, in a layout that has them. */
    public Field entryCount() {
        return fields.get(fields.size() - 1);
    }

    /** Places fields one after another, with no padding. */
    public static final class Builder {
        private final String name;
        private final Kind kind;
        private final int apid;
        private final String description;
        private final List<Field> fields = new ArrayList<>();
        private final List<Field> entryFields = new ArrayList<>();
        private boolean repeating;
        private int offset = Packet.HEADER_BYTES;

        private Builder(String name, Kind kind, int apid, String description) {
            this.name = name;
            this.kind = kind;
            this.apid = apid;
            this.description = description;
        }

        public Field integer(String field, Encoding encoding, String meaning) {
            return integers(field, encoding, 1, meaning);
        }

        public Field integers(String field, Encoding encoding, int count, String meaning) {
            return add(new Field(field, encoding, offset, count, 0, Double.POSITIVE_INFINITY, List.of(), meaning));
        }

        public Field reals(String field, Encoding encoding, int count, String meaning) {
            return add(new Field(
                    field,
                    encoding,
                    offset,
                    count,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    List.of(),
                    meaning));
        }

        public Field bounded(String field, int count, double minimum, double maximum, String meaning) {
            return add(new Field(field, Encoding.F64, offset, count, minimum, maximum, List.of(), meaning));
        }

        public Field code(String field, Enum<?>[] values, String meaning) {
            return codes(field, values, 1, meaning);
        }

        public Field codes(String field, Enum<?>[] values, int count, String meaning) {
            List<String> codes = Arrays.stream(values).map(Field::label).toList();
            return add(new Field(field, Encoding.U8, offset, count, 0, codes.size() - 1.0, codes, meaning));
        }

        /** Adds the number of entries. The fields added after it make up one entry. */
        public Builder repeated(String countField, int maximum) {
            add(new Field(countField, Encoding.U8, offset, 1, 0, maximum, List.of(), "Number of entries that follow"));
            repeating = true;
            return this;
        }

        public Layout build() {
            int fixedBytes = repeating ? entryFields.get(0).offset() : offset;
            return new Layout(
                    name,
                    kind,
                    apid,
                    description,
                    List.copyOf(fields),
                    List.copyOf(entryFields),
                    fixedBytes,
                    offset - fixedBytes,
                    repeating ? (int) fields.get(fields.size() - 1).maximum() : 0);
        }

        Field add(Field field) {
            (repeating ? entryFields : fields).add(field);
            offset += field.count() * field.encoding().bytes();
            return field;
        }
    }
}
