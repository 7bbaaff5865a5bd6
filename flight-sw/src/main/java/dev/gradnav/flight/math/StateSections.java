package dev.gradnav.flight.math;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A state as named, versioned sections, so that a new part adds one and changes no other. Each is saved as its name's
 * length (1 byte), the name in ASCII, its version (2), its length (4) and its content. Saving allocates nothing.
 */
public final class StateSections {
    /** Enough for a section of a few dozen numbers. */
    public static final int SMALL_BYTES = 2048;

    private static final int HEADER_BYTES = 1 + Character.BYTES + Integer.BYTES;

    private static final class Section {
        final byte[] name;
        final int version;
        final int maxBytes;
        final Consumer<StateImage> transfer;

        Section(String name, int version, int maxBytes, Consumer<StateImage> transfer) {
            this.name = name.getBytes(StandardCharsets.US_ASCII);
            this.version = version;
            this.maxBytes = maxBytes;
            this.transfer = transfer;
        }
    }

    private final String prefix;
    private final Map<String, Section> byName;
    private final List<Section> inOrder;

    public StateSections() {
        this("", new HashMap<>(), new ArrayList<>());
    }

    private StateSections(String prefix, Map<String, Section> byName, List<Section> inOrder) {
        this.prefix = prefix;
        this.byName = byName;
        this.inOrder = inOrder;
    }

    /** The same sections, to which those added get a name that begins with this one. */
    public StateSections under(String name) {
        return new StateSections(prefix + name + ".", byName, inOrder);
    }

    /** Adds a section of version 1 and at most {@link #SMALL_BYTES}. */
    public StateSections add(String name, Consumer<StateImage> transfer) {
        return add(name, 1, SMALL_BYTES, transfer);
    }

    /** Adds a section. {@code transfer} saves or restores it, and must restore every version up to this one. */
    public StateSections add(String name, int version, int maxBytes, Consumer<StateImage> transfer) {
        Section section = new Section(prefix + name, version, maxBytes, transfer);
        if (byName.putIfAbsent(prefix + name, section) != null) {
            throw new IllegalArgumentException("two sections are named " + prefix + name);
        }
        inOrder.add(section);
        return this;
    }

    /** The most bytes that {@link #save} writes. */
    public int maxBytes() {
        return inOrder.stream()
                .mapToInt(section -> HEADER_BYTES + section.name.length + section.maxBytes)
                .sum();
    }

    public void save(StateImage image) {
        ByteBuffer out = image.saving().bytes();
        for (int i = 0; i < inOrder.size(); i++) {
            Section section = inOrder.get(i);
            int from = out.put((byte) section.name.length)
                    .put(section.name)
                    .putChar((char) section.version)
                    .putInt(0)
                    .position();
            image.setVersion(section.version);
            section.transfer.accept(image);
            out.putInt(from - Integer.BYTES, out.position() - from);
        }
    }

    /**
     * Takes all that is left of a buffer. A section that is absent keeps the state that it has.
     *
     * @throws IllegalArgumentException with the reason, if a section is unknown, too new or of another size
     */
    public void restore(ByteBuffer in) {
        while (in.hasRemaining()) {
            byte[] bytes = new byte[Byte.toUnsignedInt(in.get())];
            int version = in.get(bytes).getChar();
            int length = in.getInt();
            String name = new String(bytes, StandardCharsets.US_ASCII);
            Section section = byName.get(name);
            if (section == null || version > section.version) {
                throw new IllegalArgumentException(
                        "its section " + name + " needs a newer GradNav, or a source that this flight lacks");
            }
            ByteBuffer content = in.slice(in.position(), length);
            if (!restore(section, version, content) || content.hasRemaining()) {
                throw new IllegalArgumentException("its section " + name + " was saved with other sources");
            }
            in.position(in.position() + length);
        }
    }

    /** Restores the contents of some sections of version 1, which follow one another with no headers. */
    public void restoreUnnamed(ByteBuffer in, List<String> names) {
        for (String name : names) {
            Section section = byName.get(name);
            if (section == null || !restore(section, 1, in)) {
                throw new IllegalArgumentException("it was saved by another navigator");
            }
        }
        if (in.hasRemaining()) {
            throw new IllegalArgumentException("it was saved by another navigator");
        }
    }

    private static boolean restore(Section section, int version, ByteBuffer content) {
        StateImage image = new StateImage(content).restoring();
        image.setVersion(version);
        try {
            section.transfer.accept(image);
            return true;
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            return false;
        }
    }
}
