package dev.gradnav.ground.format;

import dev.gradnav.flight.executive.RecordKind;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** One file of a recording, read up to its last whole record. {@link RecordingWriter} has the layout. */
final class RecordingFile implements Closeable {
    private static final int MAX_PAYLOAD_BYTES = 64 << 20;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final List<RecordKind> KINDS = List.of(RecordKind.values());
    private static final long POLL_NANOS = 10_000_000;

    private final ByteBuffer head = ByteBuffer.allocate(Integer.BYTES + 1);
    private final ByteBuffer tail = ByteBuffer.allocate(Integer.BYTES);
    private final CRC32 crc = new CRC32();
    private final DataInputStream in;
    private final Path file;
    private final ByteBuffer upload;
    private long size;
    private BooleanSupplier growing = () -> false;
    private boolean following;
    private long wholeBytes = RecordingWriter.HEADER_BYTES;

    RecordingFile(Path file) throws IOException {
        if (!RecordingReader.isRecording(file)) {
            throw new InputException(file, "is missing or is not a GradNav recording; give a run folder");
        }
        this.file = file;
        size = Files.size(file);
        in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES));
        in.skipNBytes(RecordingWriter.MAGIC.length());
        int version = size < wholeBytes ? RecordingWriter.VERSION : in.readUnsignedShort();
        RecordingReader.Entry first = version <= RecordingWriter.VERSION ? next() : null;
        if (first == null || first.kind() != RecordKind.UPLOAD) {
            in.close();
            throw new InputException(
                    file,
                    version <= RecordingWriter.VERSION
                            ? "its upload is damaged, so it cannot be used"
                            : "its format " + InputException.tooNew(version, RecordingWriter.VERSION));
        }
        upload = first.payload();
    }

    /** From now on, waits at the end for more while the file is growing. */
    void follow(BooleanSupplier stillGrowing) {
        growing = stillGrowing;
        following = true;
    }

    /** The encoded upload, which every file begins with. */
    ByteBuffer upload() {
        return upload;
    }

    /** The next record, or null at the end or at the first that is cut short or damaged. */
    RecordingReader.@Nullable Entry next() throws IOException {
        if (!holds(0)) {
            return null;
        }
        in.readFully(head.array());
        int length = head.getInt(0);
        if (length < 0 || length > MAX_PAYLOAD_BYTES || !holds(length)) {
            return null;
        }
        int kind = Byte.toUnsignedInt(head.get(Integer.BYTES));
        byte[] payload = new byte[length];
        in.readFully(payload);
        in.readFully(tail.array());
        crc.reset();
        crc.update(head.array());
        crc.update(payload);
        if (tail.getInt(0) != (int) crc.getValue() || kind >= KINDS.size()) {
            return null;
        }
        wholeBytes += length + RecordingWriter.FRAMING_BYTES;
        return new RecordingReader.Entry(KINDS.get(kind), ByteBuffer.wrap(payload));
    }

    /** Reads on to the last whole record, and returns the length of the file up to there. */
    long skipToEnd() throws IOException {
        boolean more = true;
        while (more) {
            more = next() != null;
        }
        return wholeBytes;
    }

    long wholeBytes() {
        return wholeBytes;
    }

    long unreadBytes() {
        return size - wholeBytes;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Whether the rest of the file has room for a record with this much payload. */
    private boolean holds(int length) throws IOException {
        while (following && unreadBytes() < length + RecordingWriter.FRAMING_BYTES) {
            following = growing.getAsBoolean();
            if (following) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            size = Files.size(file);
        }
        return unreadBytes() >= length + RecordingWriter.FRAMING_BYTES;
    }
}
