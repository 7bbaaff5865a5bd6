package dev.gradnav.ground.spark;

import dev.gradnav.ground.campaign.RunRequest;
import dev.gradnav.ground.campaign.Worker;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import scala.Function1;
import scala.collection.Iterator;

/**
 * An executor's side of a task: it flies one run, and returns the result as JSON.
 *
 * @param shipped the driver's path of each input in the archive
 */
record SparkTask(List<String> shipped) implements Function1<Iterator<RunRequest>, String>, Serializable {
    static final String ARCHIVE = "gradnav-inputs.zip";

    /** A static field is the only thing that outlives a task, and the tasks of an executor share their truth. */
    private static final Map<SparkTask, Worker> WORKERS = new ConcurrentHashMap<>();

    @Override
    public String apply(Iterator<RunRequest> requests) {
        Worker worker = WORKERS.computeIfAbsent(
                this,
                task -> new Worker(Runtime.getRuntime().availableProcessors(), task::locate, System.err::println));
        try {
            return worker.fly(requests.next()).toJson();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the task was killed");
        }
    }

    private Path locate(Path onDriver) {
        return Path.of(
                SparkFiles.get(ARCHIVE),
                Integer.toString(shipped.indexOf(onDriver.toString())),
                String.valueOf(onDriver.getFileName()));
    }
}
