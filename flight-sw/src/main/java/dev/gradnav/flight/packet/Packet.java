package dev.gradnav.flight.packet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/**
 * A reusable buffer that holds one space packet, and reads and writes its fields in place without allocating.
 *
 * <p>To write: {@link #begin}, set the fields, {@link #seal}. To read: {@link #load}, {@link PacketCheck#verdict}, and
 * only if that accepts it, get the fields.
 */
public final class Packet {
    /** The longest packet. */
    public static final int MAX_BYTES = 1024;

    /** Sequence counts run from zero to one less than this, for each APID. */
    public static final int SEQUENCE_MODULUS = 1 << 14;

    /** The length of the closing CRC. */
    public static final int CRC_BYTES = 2;

    static final int PRIMARY_HEADER_BYTES = 6;
    static final int HEADER_BYTES = PRIMARY_HEADER_BYTES + 6;

    static final int APID_MASK = 0x07FF;
    static final int UNSEGMENTED = 0xC000;
    private static final int SECONDARY_HEADER_FLAG = 0x0800;
    private static final int TELECOMMAND_FLAG = 0x1000;

    // One byte to spare, so that an oversized packet stays recognisable.
    private final byte[] bytes = new byte[MAX_BYTES + 1];
    private final ByteBuffer buffer = ByteBuffer.wrap(bytes);
    private int length;

    /** Copies bytes in, whatever they are. */
    public Packet load(byte[] source, int offset, int count) {
        length = Math.min(count, bytes.length);
        System.arraycopy(source, offset, bytes, 0, length);
        return this;
    }

    public Packet load(Packet source) {
        return load(source.bytes, 0, source.length);
    }

    /** The buffer itself, of which the first {@link #length} bytes are the packet. */
    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, length);
    }

    /** Starts a packet with all fields zero and no entries. */
    public Packet begin(Layout layout, double timeS) {
        length = layout.length(0);
        Arrays.fill(bytes, 0, length, (byte) 0);
        buffer.putChar(0, (char) identification(layout));
        return setTime(timeS);
    }

    public Packet setTime(double timeS) {
        long units = CucTime.toUnits(timeS);
        buffer.putInt(PRIMARY_HEADER_BYTES, (int) (units >>> 16));
        buffer.putChar(PRIMARY_HEADER_BYTES + 4, (char) units);
        return this;
    }

    /** Appends an entry and returns its index. The layout's limit is the caller's to respect. */
    public int addEntry() {
        Layout layout = layout();
        int entry = entries();
        if (entry >= layout.maxEntries()) {
            throw new IllegalStateException("a " + layout.name() + " packet is full at " + entry + " entries");
        }
        set(layout.entryCount(), entry + 1);
        length = layout.length(entry + 1);
        return entry;
    }

    /** Fills in the sequence count, which wraps, the length and the CRC. */
    public Packet seal(int sequenceCount) {
        buffer.putChar(2, (char) (UNSEGMENTED | (sequenceCount & (SEQUENCE_MODULUS - 1))));
        buffer.putChar(4, (char) (length - PRIMARY_HEADER_BYTES - 1));
        buffer.putChar(length - CRC_BYTES, (char) Crc16.of(bytes, length - CRC_BYTES));
        return this;
    }

    public int apid() {
        return word(0) & APID_MASK;
    }

    public boolean is(Layout layout) {
        return length >= PRIMARY_HEADER_BYTES && word(0) == identification(layout);
    }

    /** The layout that the APID names. */
    public Layout layout() {
        Layout layout = PacketCatalog.find(apid());
        if (layout == null) {
            throw new IllegalStateException("no packet has APID " + apid());
        }
        return layout;
    }

    public int sequenceCount() {
        return word(2) & (SEQUENCE_MODULUS - 1);
    }

    /** The time tag, in GPS seconds. */
    public double timeS() {
        long seconds = Integer.toUnsignedLong(buffer.getInt(PRIMARY_HEADER_BYTES));
        return CucTime.toSeconds((seconds << 16) | word(PRIMARY_HEADER_BYTES + 4));
    }

    public int entries() {
        Layout layout = layout();
        return layout.maxEntries() == 0 ? 0 : getInt(layout.entryCount());
    }

    public double get(Field field) {
        return get(field, 0);
    }

    public double get(Field field, int component) {
        return get(0, field, component);
    }

    public double get(int entry, Field field, int component) {
        return field.encoding().read(buffer, offset(entry, field, component));
    }

    /** All of a field's values, in a new array. */
    public double[] values(int entry, Field field) {
        double[] values = new double[field.count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = get(entry, field, i);
        }
        return values;
    }

    public int getInt(Field field) {
        return (int) get(field);
    }

    public long getLong(Field field) {
        return (long) get(field);
    }

    public Packet set(Field field, double value) {
        return set(field, 0, value);
    }

    public Packet set(Field field, Enum<?> code) {
        return set(field, 0, code.ordinal());
    }

    public Packet set(Field field, int component, double value) {
        return set(0, field, component, value);
    }

    public Packet set(int entry, Field field, int component, double value) {
        field.encoding().write(buffer, offset(entry, field, component), value);
        return this;
    }

    /** A 64-bit float as a little-endian sender would have meant it. */
    double getSwapped(int entry, Field field, int component) {
        return Double.longBitsToDouble(Long.reverseBytes(buffer.getLong(offset(entry, field, component))));
    }

    int word(int at) {
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }

    /** The first 16 bits of a packet of this layout. */
    static int identification(Layout layout) {
        return (layout.kind() == Layout.Kind.COMMAND ? TELECOMMAND_FLAG : 0) | SECONDARY_HEADER_FLAG | layout.apid();
    }

    private int offset(int entry, Field field, int component) {
        int entryOffset = entry == 0 ? 0 : entry * layout().entryBytes();
        return field.offset()
                + entryOffset
                + Objects.checkIndex(component, field.count())
                        * field.encoding().bytes();
    }
}
