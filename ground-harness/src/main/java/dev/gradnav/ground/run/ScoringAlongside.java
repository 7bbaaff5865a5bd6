package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.ground.score.Summary;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;

/** Scores a recording on a thread of its own, while the flight is still writing it. */
final class ScoringAlongside implements AutoCloseable {
    private final Results results;
    private final Path recording;
    private final Path staging;
    private final FutureTask<Summary> task;
    private final Thread thread;
    private volatile boolean growing = true;

    /** The folder's recording must have been begun. */
    ScoringAlongside(Results results, RunFolder folder) {
        this.results = results;
        recording = folder.recording();
        staging = folder.staging();
        task = new FutureTask<>(() -> results.write(recording, () -> growing, staging, UnaryOperator.identity()));
        thread = FlightThreads.daemon("scoring", task);
        thread.start();
    }

    /** The recording has been closed. Waits for the results to be written. */
    Summary finish() throws IOException {
        growing = false;
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the scoring was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException) {
                // The disk may have been full for a while, which the recorder outlasts.
                return results.write(recording, () -> false, staging, UnaryOperator.identity());
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException exception ? exception : new IllegalStateException(e);
        }
    }

    /** Afterwards nothing more is written to the folder. */
    @Override
    public void close() {
        growing = false;
        task.cancel(true);
        FlightThreads.join(thread, 0);
    }
}
