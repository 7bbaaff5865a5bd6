package dev.gradnav.flight.upload;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Named, versioned pieces of bytes. Each is its name's length (1 byte), the name in ASCII, its version (2), its length
 * (4) and its content. So a new piece, or a new version of one, changes no other.
 */
final class Sections {
    private record Section(int version, ByteBuffer content) {}

    private final Map<String, Section> sections = new LinkedHashMap<>();

    /** Takes all that is left of a buffer. */
    static Sections parse(ByteBuffer in) {
        Sections parsed = new Sections();
        while (in.hasRemaining()) {
            byte[] name = new byte[Byte.toUnsignedInt(in.get())];
            int version = in.get(name).getChar();
            int length = in.getInt();
            parsed.sections.put(
                    new String(name, StandardCharsets.US_ASCII), new Section(version, in.slice(in.position(), length)));
            in.position(in.position() + length);
        }
        return parsed;
    }

    void add(String name, int version, int maxBytes, Consumer<ByteBuffer> writer) {
        ByteBuffer content = ByteBuffer.allocate(maxBytes);
        writer.accept(content);
        sections.put(name, new Section(version, content.flip()));
    }

    void writeTo(ByteArrayOutputStream out) {
        sections.forEach((name, section) -> {
            out.write(name.length());
            out.writeBytes(name.getBytes(StandardCharsets.US_ASCII));
            out.writeBytes(ByteBuffer.allocate(Character.BYTES + Integer.BYTES)
                    .putChar((char) section.version())
                    .putInt(section.content().limit())
                    .array());
            out.write(section.content().array(), 0, section.content().limit());
        });
    }

    /** Reads and removes a section, if it is there. The reader knows every version up to {@code newest}. */
    <T> Optional<T> take(String name, int newest, Function<ByteBuffer, T> reader) {
        return Optional.ofNullable(sections.remove(name)).map(section -> {
            if (section.version() > newest) {
                throw new IllegalArgumentException(
                        "its section " + name + " has version " + section.version() + ", which needs a newer GradNav");
            }
            return reader.apply(section.content());
        });
    }

    /**
     * Reads and removes the sections whose names have a prefix, by the rest of their names. The reader gets the
     * version.
     */
    <T> Map<String, T> takeAll(String prefix, BiFunction<Integer, ByteBuffer, T> reader) {
        Map<String, T> taken = new LinkedHashMap<>();
        sections.forEach((name, section) -> {
            if (name.startsWith(prefix)) {
                taken.put(name.substring(prefix.length()), reader.apply(section.version(), section.content()));
            }
        });
        sections.keySet().removeIf(name -> name.startsWith(prefix));
        return taken;
    }

    /** A section that nobody has read would change the flight, so it cannot be passed over. */
    void requireAllTaken() {
        if (!sections.isEmpty()) {
            throw new IllegalArgumentException(
                    "its section " + sections.keySet().iterator().next() + " needs a newer GradNav");
        }
    }
}
