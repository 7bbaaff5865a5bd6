package dev.gradnav.flight.packet;

import java.nio.ByteBuffer;

/** How a field's values are stored: big-endian unsigned integers, or IEEE 754 floats. */
public enum Encoding {
    U8(1),
    U16(2),
    U32(4),
    U64(8),
    F32(4),
    F64(8);

    private final int bytes;

    Encoding(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    double read(ByteBuffer buffer, int at) {
        return switch (this) {
            case U8 -> Byte.toUnsignedInt(buffer.get(at));
            case U16 -> buffer.getChar(at);
            case U32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
            case U64 -> (double) buffer.getLong(at);
            case F32 -> buffer.getFloat(at);
            case F64 -> buffer.getDouble(at);
        };
    }

    /** Writes a value. An integer too large for the field saturates. */
    void write(ByteBuffer buffer, int at, double value) {
        switch (this) {
            case U8 -> buffer.put(at, (byte) (int) Math.min(value, 0xFF));
            case U16 -> buffer.putChar(at, (char) Math.min(value, 0xFFFF));
            case U32 -> buffer.putInt(at, (int) (long) Math.min(value, 0x1p32 - 1));
            case U64 -> buffer.putLong(at, (long) value);
            case F32 -> buffer.putFloat(at, (float) value);
            case F64 -> buffer.putDouble(at, value);
        }
    }
}
