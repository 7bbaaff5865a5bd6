package dev.gradnav.ground.format;

import dev.gradnav.flight.executive.RecordKind;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** One file of a recording, read up to its last whole record. {@link RecordingWriter} has the layout. */
final class RecordingFile implements Closeable {
    private static final int MAX_PAYLOAD_BYTES = 64 << 20;

    private final DataInputStream in;
    private final long size;
    private final ByteBuffer upload;
    private long wholeBytes = RecordingWriter.HEADER_BYTES;

    RecordingFile(Path file) throws IOException {
        if (!RecordingReader.isRecording(file)) {
            throw new InputException(file, "is missing or is not a GradNav recording; give a run folder");
        }
        size = Files.size(file);
        in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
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

    /** The encoded upload, which every file begins with. */
    ByteBuffer upload() {
        return upload;
    }

    /** The next record, or null at the end or at the first that is cut short or damaged. */
    RecordingReader.@Nullable Entry next() throws IOException {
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
        return new RecordingReader.Entry(RecordKind.values()[kind], ByteBuffer.wrap(payload));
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
}
