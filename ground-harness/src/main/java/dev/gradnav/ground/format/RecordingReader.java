package dev.gradnav.ground.format;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.UploadCodec;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a recording up to its last whole record. One that has rolled over is read from its oldest piece on. */
public final class RecordingReader implements Closeable {
    /** A recording's name in its run folder. */
    public static final String FILE = "recording.bin";

    /** The folder beside it that holds its earlier pieces. */
    public static final String PIECES = "recordings";

    private static final Pattern PIECE = Pattern.compile("\\d{6,9}\\.bin");

    /** One record. */
    public record Entry(RecordKind kind, ByteBuffer payload) {
        public boolean holdsPacket() {
            return kind == RecordKind.PACKET || kind == RecordKind.REFUSED || kind == RecordKind.TELEMETRY;
        }

        /** Loads the packet of a record that holds one. */
        public Packet into(Packet packet) {
            int from = kind == RecordKind.REFUSED ? 1 : 0;
            return packet.load(payload.array(), payload.arrayOffset() + from, payload.limit() - from);
        }
    }

    private final Deque<Path> later;
    private final Upload upload;
    private final long size;
    private RecordingFile current;
    private long earlierBytes;
    private int piece;
    private @Nullable String damage;

    public RecordingReader(Path file) throws IOException {
        later = new ArrayDeque<>(file.endsWith(FILE) ? pieces(file) : List.of());
        later.add(file);
        Path first = later.remove();
        current = new RecordingFile(first);
        try {
            upload = UploadCodec.decode(current.upload());
        } catch (IllegalArgumentException e) {
            current.close();
            throw new InputException(first, "its upload cannot be used: " + e.getMessage());
        }
        size = Files.size(first)
                + later.stream().mapToLong(each -> each.toFile().length()).sum();
    }

    public static boolean isRecording(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream start = Files.newInputStream(file)) {
            return RecordingWriter.MAGIC.equals(
                    new String(start.readNBytes(RecordingWriter.MAGIC.length()), StandardCharsets.US_ASCII));
        }
    }

    /** The highest frame in a recording, or -1. After a restart that need not be the last one flown. */
    public static long highestFrame(Path file) throws IOException {
        long highest = -1;
        try (RecordingReader reader = new RecordingReader(file)) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                if (entry.kind() == RecordKind.TICK) {
                    highest = Math.max(highest, entry.payload().getInt());
                }
            }
        }
        return highest;
    }

    /** The earlier pieces of a recording, oldest first. */
    static List<Path> pieces(Path recording) throws IOException {
        Path folder = recording.resolveSibling(PIECES);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            PIECE.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        }
    }

    /**
     * Makes {@link #next} wait for more at the end of the file, while a flight that does not roll over is writing it.
     */
    public RecordingReader following(BooleanSupplier growing) {
        current.follow(growing);
        return this;
    }

    public Upload upload() {
        return upload;
    }

    /**
     * The next record, or null at the end. The rest of a file is left out from a record that is cut short or damaged.
     */
    public @Nullable Entry next() throws IOException {
        Entry entry = current.next();
        while (entry == null && nextFile()) {
            entry = current.next();
        }
        if (entry != null && entry.kind() == RecordKind.PIECE) {
            int number = entry.payload().getInt(0);
            if (piece > 0 && number > piece + 1 && damage == null) {
                damage =
                        "the recording lacks its piece " + (piece + 1) + ", so what follows cannot be repeated exactly";
            }
            piece = number;
        }
        return entry;
    }

    /** Once {@link #next} has given null: what was left unread, if anything. */
    public Optional<String> damage() {
        return Optional.ofNullable(damage);
    }

    /** The length of the files up to the end of the last record read. */
    public long wholeBytes() {
        return earlierBytes + current.wholeBytes();
    }

    /** The bytes after that. Once {@link #next} has given null, any that remain are torn or damaged. */
    public long unreadBytes() {
        return size - wholeBytes();
    }

    @Override
    public void close() throws IOException {
        current.close();
    }

    private boolean nextFile() throws IOException {
        if (current.unreadBytes() > 0 && damage == null) {
            damage = (piece > 0 ? "piece " + piece + " of " : "") + "the recording is whole up to byte "
                    + current.wholeBytes() + "; the " + current.unreadBytes()
                    + " after that are cut short or damaged, and were left out";
        }
        if (later.isEmpty()) {
            return false;
        }
        earlierBytes += current.wholeBytes() + current.unreadBytes();
        current.close();
        current = new RecordingFile(later.remove());
        return true;
    }
}
