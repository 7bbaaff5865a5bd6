package dev.gradnav.ground.format;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.UploadCodec;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32;

/**
 * Appends to a recording. Each record is its payload's length (4 bytes), its kind (1), the payload, and a CRC-32 of
 * those three (4), after a file header of {@code GRADNAVR} and a version (2).
 *
 * <p>When the disk refuses a write, the bytes stay in a fixed buffer and are tried again. Only when that is full are
 * records refused, and a gap is marked once there is room again. The file never holds a torn record before a whole one.
 */
public final class RecordingWriter implements Recorder {
    static final String MAGIC = "GRADNAVR";
    static final short VERSION = 2;
    static final int HEADER_BYTES = 10;
    static final int FRAMING_BYTES = 2 * Integer.BYTES + 1;
    private static final int BUFFER_BYTES = 1 << 16;

    private final WritableByteChannel channel;
    private final CRC32 crc = new CRC32();
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    private long gap;

    RecordingWriter(WritableByteChannel channel) {
        this.channel = channel;
    }

    /** Starts a new recording with its upload. */
    public static RecordingWriter create(Path file, Upload upload) throws IOException {
        Files.write(
                file,
                ByteBuffer.allocate(HEADER_BYTES)
                        .put(MAGIC.getBytes(StandardCharsets.US_ASCII))
                        .putShort(VERSION)
                        .array());
        RecordingWriter writer = new RecordingWriter(FileChannel.open(file, StandardOpenOption.APPEND));
        writer.writeNow(RecordKind.UPLOAD, UploadCodec.encode(upload));
        return writer;
    }

    /** Goes on with a recording after its last whole record, and locks it against a second flight. */
    public static RecordingWriter append(Path file) throws IOException {
        long wholeBytes;
        try (RecordingFile reader = new RecordingFile(file)) {
            wholeBytes = reader.skipToEnd();
        }
        FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
        lock(channel, file, false);
        return new RecordingWriter(channel.truncate(wholeBytes).position(wholeBytes));
    }

    /** Refuses a recording that a flight is still writing. */
    public static void requireIdle(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            lock(channel, file, true);
        }
    }

    private static void lock(FileChannel channel, Path file, boolean shared) throws IOException {
        boolean free;
        try {
            free = channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException e) {
            free = false;
        } catch (IOException e) {
            // Some network file systems have no locks, and a flight should not depend on them.
            free = true;
        }
        if (!free) {
            channel.close();
            throw new InputException(file, "a running flight is writing it; stop that one, or choose another folder");
        }
    }

    @Override
    public void writeNow(RecordKind kind, byte[] payload) throws IOException {
        drain(buffer);
        ByteBuffer whole = ByteBuffer.allocate(payload.length + FRAMING_BYTES);
        frame(whole, kind, payload, payload.length);
        drain(whole);
    }

    @Override
    public void write(RecordKind kind, byte[] bytes, int length) throws IOException {
        if (buffer.remaining() < length + Long.BYTES + 2 * FRAMING_BYTES) {
            try {
                drain(buffer);
            } catch (IOException e) {
                gap++;
                throw e;
            }
        }
        if (gap > 0) {
            frame(
                    buffer,
                    RecordKind.GAP,
                    ByteBuffer.allocate(Long.BYTES).putLong(gap).array(),
                    Long.BYTES);
            gap = 0;
        }
        frame(buffer, kind, bytes, length);
    }

    @Override
    public void flush() {
        try {
            drain(buffer);
        } catch (IOException e) {
            // Nothing is lost yet: the next write, flush or close tries again.
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (channel.isOpen()) {
                drain(buffer);
            }
        }
    }

    private void frame(ByteBuffer out, RecordKind kind, byte[] payload, int length) {
        int start = out.position();
        out.putInt(length).put((byte) kind.ordinal()).put(payload, 0, length);
        crc.reset();
        crc.update(out.array(), out.arrayOffset() + start, out.position() - start);
        out.putInt((int) crc.getValue());
    }

    private void drain(ByteBuffer bytes) throws IOException {
        bytes.flip();
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } finally {
            bytes.compact();
        }
    }
}
