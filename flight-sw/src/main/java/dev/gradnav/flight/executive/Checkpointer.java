package dev.gradnav.flight.executive;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.navigator.Checkpoint;
import dev.gradnav.flight.navigator.NavigationLoop;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Upload;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Takes the navigator's state every so many frames, and on command, and passes it to a thread that stores it. While
 * that thread is busy a checkpoint stays due, so a slow disk costs the navigate stage nothing.
 */
final class Checkpointer implements AutoCloseable {
    private static final long CLOSE_TIMEOUT_MS = 10_000;

    private final Upload upload;
    private final NavigationLoop navigator;
    private final @Nullable CheckpointSink sink;
    private final boolean inline;
    private final int framesBetween;
    private final StateImage image;
    private final Thread writer = FlightThreads.daemon("checkpoints", this::write);
    private final AtomicLong requestsSaved = new AtomicLong();
    private final AtomicLong failures = new AtomicLong();
    private volatile boolean busy;
    private volatile boolean closed;
    private int framesSince;
    private boolean requested;
    private boolean imageRequested;

    Checkpointer(Upload upload, NavigationLoop navigator, FlightOptions options) {
        this.upload = upload;
        this.navigator = navigator;
        sink = options.checkpoints();
        inline = options.inline();
        framesBetween = options.framesPerCheckpoint();
        image = new StateImage(ByteBuffer.allocate(sink == null ? 0 : navigator.savedBytesMax()));
    }

    void start() {
        if (sink != null && !inline) {
            writer.start();
        }
    }

    /** The commanded checkpoints that are on disk. */
    long requestsSaved() {
        return requestsSaved.get();
    }

    long failures() {
        return failures.get();
    }

    Verdict request() {
        requested = true;
        take();
        return sink == null ? Verdict.NOT_PERMITTED : Verdict.ACCEPTED;
    }

    void afterFrame() {
        if (++framesSince >= framesBetween || requested) {
            take();
        }
    }

    /** Saves a last checkpoint. The navigate stage must have stopped. */
    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(writer);
        if (FlightThreads.join(writer, CLOSE_TIMEOUT_MS)) {
            take();
            storeIfBusy();
        }
    }

    private void take() {
        if (sink != null && !busy) {
            navigator.save(image.rewind());
            imageRequested = requested;
            requested = false;
            framesSince = 0;
            busy = true;
            if (inline) {
                storeIfBusy();
            } else {
                LockSupport.unpark(writer);
            }
        }
    }

    private void write() {
        while (!closed) {
            LockSupport.park(this);
            storeIfBusy();
        }
        storeIfBusy();
    }

    private void storeIfBusy() {
        if (sink == null || !busy) {
            return;
        }
        try {
            sink.save(Checkpoint.seal(image.bytes().flip(), upload));
            requestsSaved.addAndGet(imageRequested ? 1 : 0);
        } catch (IOException | RuntimeException e) {
            failures.incrementAndGet();
        }
        busy = false;
    }
}
