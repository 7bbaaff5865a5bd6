package dev.gradnav.ground.format;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.UploadCodec;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reads a recording up to its last whole record. {@link RecordingWriter} has the layout. */
public final class RecordingReader implements Closeable {
    /** A recording's name in its run folder. */
    public static final String FILE = "recording.bin";

    private static final int MAX_PAYLOAD_BYTES = 64 << 20;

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

    private final DataInputStream in;
    private final long size;
    private final Upload upload;
    private long wholeBytes = RecordingWriter.HEADER_BYTES;

    public RecordingReader(Path file) throws IOException {
        if (!isRecording(file)) {
            throw new InputException(file, "is missing or is not a GradNav recording; give a run folder");
        }
        size = Files.size(file);
        in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
        in.skipNBytes(RecordingWriter.MAGIC.length());
        int version = size < wholeBytes ? RecordingWriter.VERSION : in.readUnsignedShort();
        Entry first = version <= RecordingWriter.VERSION ? next() : null;
        if (first == null || first.kind() != RecordKind.UPLOAD) {
            in.close();
            throw new InputException(
                    file,
                    version <= RecordingWriter.VERSION
                            ? "its upload is damaged, so it cannot be used"
                            : "its format " + InputException.tooNew(version, RecordingWriter.VERSION));
        }
        try {
            upload = UploadCodec.decode(first.payload());
        } catch (IllegalArgumentException e) {
            in.close();
            throw new InputException(file, "its upload cannot be used: " + e.getMessage());
        }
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

    public Upload upload() {
        return upload;
    }

    /** The next record, or null at the end or at the first that is cut short or damaged. */
    public @Nullable Entry next() throws IOException {
        long room = unreadBytes() - RecordingWriter.FRAMING_BYTES;
        int length = room < 0 ? -1 : in.readInt();
        if (length < 0 || length > Math.min(room, MAX_PAYLOAD_BYTES)) {
            return null;
        }
        int kind = in.readUnsignedByte();
        byte[] payload = in.readNBytes(length);
        CRC32 crc = new CRC32();
        crc.update(ByteBuffer.allocate(Integer.BYTES + 1)
                .putInt(length)
                .put((byte) kind)
                .flip());
        crc.update(payload);
        if (in.readInt() != (int) crc.getValue() || kind >= RecordKind.values().length) {
            return null;
        }
        wholeBytes += length + RecordingWriter.FRAMING_BYTES;
        return new Entry(RecordKind.values()[kind], ByteBuffer.wrap(payload));
    }

    /** Reads on to the last whole record, and returns the length of the file up to there. */
    long skipToEnd() throws IOException {
        boolean more = true;
        while (more) {
            more = next() != null;
        }
        return wholeBytes;
    }

    /** Once {@link #next} has given null: what was left unread, if anything. */
    public Optional<String> damage() {
        return unreadBytes() == 0
                ? Optional.empty()
                : Optional.of("the recording is whole up to byte " + wholeBytes + "; the " + unreadBytes()
                        + " after that are cut short or damaged, and were left out");
    }

    /** The length of the file up to the end of the last record read. */
    public long wholeBytes() {
        return wholeBytes;
    }

    /** The bytes after that. Once {@link #next} has given null, any that remain are torn or damaged. */
    public long unreadBytes() {
        return size - wholeBytes;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
