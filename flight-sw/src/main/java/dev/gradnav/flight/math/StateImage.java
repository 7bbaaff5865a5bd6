package dev.gradnav.flight.math;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;

/**
 * Saves state to bytes, or restores it from them. A class lists its fields once, as {@code x = image.real(x)}, and that
 * one list serves both ways, so the two cannot fall out of step.
 */
public final class StateImage {
    private final ByteBuffer bytes;

    /** The same bytes, for copying many values at once. */
    private final DoubleBuffer aligned;

    private boolean saving;
    private int version;

    public StateImage(ByteBuffer bytes) {
        this.bytes = bytes;
        aligned = bytes.duplicate().clear().order(bytes.order()).asDoubleBuffer();
    }

    /** Turns to saving, at the buffer's position. */
    public StateImage saving() {
        saving = true;
        return this;
    }

    /** Turns to restoring, from the buffer's position. */
    public StateImage restoring() {
        saving = false;
        return this;
    }

    /** Goes back to the buffer's start. */
    public StateImage rewind() {
        bytes.clear();
        return this;
    }

    public ByteBuffer bytes() {
        return bytes;
    }

    public boolean isSaving() {
        return saving;
    }

    /** The version of the section that is being saved or restored. */
    public int version() {
        return version;
    }

    void setVersion(int newVersion) {
        version = newVersion;
    }

    public double real(double value) {
        if (!saving) {
            return bytes.getDouble();
        }
        bytes.putDouble(value);
        return value;
    }

    public int integer(int value) {
        if (!saving) {
            return bytes.getInt();
        }
        bytes.putInt(value);
        return value;
    }

    public boolean flag(boolean value) {
        return integer(value ? 1 : 0) != 0;
    }

    /** One of an enum's values, given all of them. */
    public <E extends Enum<E>> E choice(E value, List<E> values) {
        return values.get(integer(value.ordinal()));
    }

    /** The first bytes of an array. */
    public void bytes(byte[] values, int count) {
        if (saving) {
            bytes.put(values, 0, count);
        } else {
            bytes.get(values, 0, count);
        }
    }

    public void reals(double[] values) {
        reals(values, values.length);
    }

    /** The first values of an array. */
    public void reals(double[] values, int count) {
        int at = bytes.position();
        if (at % Double.BYTES == 0 && count <= bytes.remaining() / Double.BYTES) {
            if (saving) {
                aligned.put(at / Double.BYTES, values, 0, count);
            } else {
                aligned.get(at / Double.BYTES, values, 0, count);
            }
        } else {
            for (int i = 0; i < count; i++) {
                if (saving) {
                    bytes.putDouble(at + i * Double.BYTES, values[i]);
                } else {
                    values[i] = bytes.getDouble(at + i * Double.BYTES);
                }
            }
        }
        bytes.position(at + count * Double.BYTES);
    }
}
