package dev.gradnav.ground.format;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.navigator.Checkpoint;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.UploadCodec;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A recording in pieces of bounded size. The newest is always the run's {@code recording.bin}, and a full one moves to
 * the folder beside it. Each has the upload, the notes and a checkpoint, so the oldest may be deleted.
 */
public final class RollingRecorder implements Recorder {
    /**
     * When to roll over.
     *
     * @param pieceBytes of records, beyond the upload
     * @param kept the full pieces that stay on disk
     */
    public record Limits(long pieceBytes, int kept) {}

    private final Path file;
    private final Upload upload;
    private final Limits limits;
    private final AtomicReference<byte @Nullable []> checkpoint = new AtomicReference<>();
    private RecordingWriter writer;
    private byte[] notes = new byte[0];
    private int piece = 1;
    private long bytes;

    /** The first frame in this piece, while that still lacks its checkpoint. */
    private long firstFrame = Long.MAX_VALUE;

    /** Goes on from a writer that has the file open. */
    public RollingRecorder(RecordingWriter writer, Path file, Upload upload, Limits limits) throws IOException {
        this.writer = writer;
        this.file = file;
        this.upload = upload;
        this.limits = limits;
        // The file is not opened again, since closing it would give up the writer's lock.
        List<Path> earlier = RecordingReader.pieces(file);
        if (!earlier.isEmpty()) {
            piece += Integer.parseInt(
                    String.valueOf(earlier.get(earlier.size() - 1).getFileName())
                            .replace(".bin", ""));
        }
        bytes = Files.size(file) - UploadCodec.encode(upload).length;
        writer.writeNow(RecordKind.PIECE, number(piece));
    }

    /** Learns of the newest checkpoint, from any thread. */
    public void checkpointed(byte[] newest) {
        checkpoint.set(newest);
    }

    @Override
    public void writeNow(RecordKind kind, byte[] payload) throws IOException {
        notes = kind == RecordKind.NOTES ? payload : notes;
        writer.writeNow(kind, payload);
    }

    @Override
    public void write(RecordKind kind, byte[] payload, int length) throws IOException {
        if (kind == RecordKind.TICK) {
            try {
                beforeFrame(Integer.toUnsignedLong(ByteBuffer.wrap(payload).getInt()));
            } catch (IOException e) {
                // The present piece grows, and rolling over is tried again when it has grown by a sixteenth.
                bytes -= limits.pieceBytes() / 16;
            }
        }
        writer.write(kind, payload, length);
        bytes += length + RecordingWriter.FRAMING_BYTES;
    }

    @Override
    public void flush() {
        writer.flush();
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }

    private void beforeFrame(long frame) throws IOException {
        byte[] newest = checkpoint.get();
        if (newest != null && Checkpoint.nextFrame(newest) > firstFrame) {
            writer.writeNow(RecordKind.CHECKPOINT, newest);
            firstFrame = Long.MAX_VALUE;
        } else if (bytes >= limits.pieceBytes() && firstFrame == Long.MAX_VALUE) {
            roll();
            firstFrame = frame;
            List<Path> full = RecordingReader.pieces(file);
            for (Path old : full.subList(0, Math.max(0, full.size() - limits.kept()))) {
                Files.delete(old);
            }
        }
    }

    private void roll() throws IOException {
        Path next = file.resolveSibling(".gradnav-next-piece");
        try (RecordingWriter head = RecordingWriter.create(next, upload)) {
            head.writeNow(RecordKind.NOTES, notes);
            head.writeNow(RecordKind.PIECE, number(piece + 1));
        }
        Path folder = Files.createDirectories(file.resolveSibling(RecordingReader.PIECES));
        Files.move(file, folder.resolve(String.format(Locale.ROOT, "%06d.bin", piece)));
        Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        RecordingWriter full = writer;
        writer = RecordingWriter.append(file);
        piece++;
        bytes = 0;
        full.close();
    }

    private static byte[] number(int value) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
    }
}
