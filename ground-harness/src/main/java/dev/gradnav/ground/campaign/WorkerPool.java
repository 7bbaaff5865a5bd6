package dev.gradnav.ground.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** What flies a campaign's runs: threads of this process, or a cluster. */
public interface WorkerPool extends AutoCloseable {
    /** Gets ready for runs that read these files and folders. */
    void prepare(List<Path> inputs, Consumer<String> notes) throws IOException;

    /** Flies some runs and reports each once, in any order and from any thread. */
    void fly(List<RunRequest> requests, Consumer<RunResult> results);

    /** Gives up the runs that are under way, so that {@link #fly} soon returns. Any thread may call it. */
    void stop();

    @Override
    void close();
}
