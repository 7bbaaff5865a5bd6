package dev.gradnav.flight.upload;

import java.nio.ByteBuffer;

/**
 * A weather forecast as the flight software holds it. Its bytes are a version (2 bytes), the height of the weather
 * model's top in metres (a double), and a {@link GlobeTable} of heights on the {@link AirLevels}.
 */
public final class Forecast {
    public static final int MAX_BYTES = 2_000_000;

    private static final short VERSION = 1;
    private static final int TABLE_AT = Short.BYTES + Double.BYTES;

    private final ByteBuffer bytes;
    private final GlobeTable heights;

    /** Reads a buffer in place, whatever it holds later. Use it only while it {@link #fills} that. */
    public Forecast(ByteBuffer bytes) {
        this.bytes = bytes;
        heights = new GlobeTable(bytes.slice(TABLE_AT, bytes.limit() - TABLE_AT));
    }

    public static Forecast of(GlobeTable heights, double topM) {
        ByteBuffer out = ByteBuffer.allocate(TABLE_AT + heights.savedBytes());
        heights.save(out.putShort(VERSION).putDouble(topM));
        return restore(out.flip());
    }

    /** Takes all that is left of a buffer. */
    static Forecast restore(ByteBuffer in) {
        Forecast forecast = new Forecast(in.slice());
        if (!forecast.fills(in.remaining())) {
            throw new IllegalArgumentException(
                    "a forecast needs heights that rise over its levels, and at most " + MAX_BYTES + " bytes");
        }
        return forecast;
    }

    public static boolean hasRoomFor(GlobeTable.Grid grid) {
        return TABLE_AT + grid.bytes() <= MAX_BYTES;
    }

    /** Whether the buffer begins with a sound forecast of exactly this length. */
    public boolean fills(int length) {
        return length <= Math.min(MAX_BYTES, bytes.limit())
                && heights.fits(length - TABLE_AT)
                && length() == length
                && bytes.getShort(0) == VERSION
                && topM() >= 0
                && AirLevels.suit(heights);
    }

    public GlobeTable heights() {
        return heights;
    }

    /** Above this the table is only a continuation of the weather below. */
    public double topM() {
        return bytes.getDouble(Short.BYTES);
    }

    public int length() {
        return TABLE_AT + heights.savedBytes();
    }

    public byte[] toByteArray() {
        byte[] copy = new byte[length()];
        bytes.get(0, copy);
        return copy;
    }
}
