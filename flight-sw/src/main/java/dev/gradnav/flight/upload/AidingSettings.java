package dev.gradnav.flight.upload;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What an aiding source is told, as named numbers. It is one section of the upload, so a recording holds it.
 *
 * @param version of the source's set of names, from 1
 */
public record AidingSettings(int version, Map<String, Double> values) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,63}");

    public AidingSettings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        values.keySet().forEach(AidingSettings::requireName);
        if (version < 1 || version > Character.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "the version of a source's settings must be from 1 to 65535, not " + version);
        }
    }

    /** The value of a name, which must be there. */
    public double get(String name) {
        Double value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException("the source's settings have no " + name + ", only " + values.keySet());
        }
        return value;
    }

    /** Refuses a name that a section or a value cannot have. */
    public static void requireName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "the name '" + name + "' must be up to 64 lower-case letters, digits and underscores");
        }
    }

    int savedBytes() {
        return values.keySet().stream()
                .mapToInt(name -> 1 + name.length() + Double.BYTES)
                .sum();
    }

    /** Each value is its name's length (1 byte), the name in ASCII, and a double. */
    void save(ByteBuffer out) {
        values.forEach((name, value) -> out.put((byte) name.length())
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .putDouble(value));
    }

    static AidingSettings restore(int version, ByteBuffer in) {
        Map<String, Double> values = new TreeMap<>();
        while (in.hasRemaining()) {
            byte[] name = new byte[Byte.toUnsignedInt(in.get())];
            double value = in.get(name).getDouble();
            values.put(new String(name, StandardCharsets.US_ASCII), value);
        }
        return new AidingSettings(version, values);
    }
}
