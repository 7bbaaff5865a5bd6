package dev.gradnav.ground.spark;

import static java.util.Objects.requireNonNull;

import dev.gradnav.ground.campaign.RunRequest;
import dev.gradnav.ground.campaign.RunResult;
import dev.gradnav.ground.campaign.WorkerPool;
import dev.gradnav.ground.format.InputFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Function2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Flies each run as one Spark task. Spark repeats the tasks of a lost executor and hands the driver each task's result
 * once, so no run is lost or counted twice.
 */
final class SparkWorkerPool implements WorkerPool {
    private volatile @Nullable JavaSparkContext spark;
    private volatile boolean stopped;
    private List<String> shipped = List.of();
    private @Nullable Path scratch;

    @Override
    public void prepare(List<Path> inputs, Consumer<String> notes) throws IOException {
        JavaSparkContext context =
                new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "GradNav campaign"));
        spark = context;
        shipped = inputs.stream().map(Path::toString).toList();
        if (!inputs.isEmpty()) {
            scratch = Files.createTempDirectory("gradnav");
            context.sc()
                    .addArchive(pack(inputs, scratch.resolve(SparkTask.ARCHIVE))
                            .toUri()
                            .toString());
        }
    }

    @Override
    public void fly(List<RunRequest> requests, Consumer<RunResult> results) {
        JavaSparkContext context = requireNonNull(spark);
        Function2<Object, String, BoxedUnit> onResult = (task, json) -> {
            try {
                results.accept(RunResult.fromJson(json));
                return BoxedUnit.UNIT;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        try {
            context.sc()
                    .runJob(
                            context.parallelize(requests, requests.size()).rdd(),
                            new SparkTask(shipped),
                            onResult,
                            ClassTag.<String>apply(String.class));
        } catch (Exception e) {
            // Scala throws SparkException without declaring it.
            if (!stopped) {
                throw new UncheckedIOException(
                        "Spark gave up: " + e.getMessage() + "; the same command goes on from here",
                        new IOException(e));
            }
        }
    }

    @Override
    public void stop() {
        stopped = true;
        requireNonNull(spark).cancelAllJobs();
    }

    @Override
    public void close() {
        Optional.ofNullable(spark).ifPresent(JavaSparkContext::close);
        if (scratch != null) {
            scratch.toFile().deleteOnExit();
            scratch.resolve(SparkTask.ARCHIVE).toFile().deleteOnExit();
        }
    }

    /** Packs each input under its number, since two may have the same name. */
    private static Path pack(List<Path> inputs, Path archive) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            for (int number = 0; number < inputs.size(); number++) {
                Path input = inputs.get(number);
                if (Files.isDirectory(input)) {
                    zip.putNextEntry(new ZipEntry(number + "/" + input.getFileName() + "/"));
                }
                for (Path file : InputFile.filesUnder(input)) {
                    zip.putNextEntry(
                            new ZipEntry(number + "/" + input.resolveSibling("").relativize(file)));
                    Files.copy(file, zip);
                }
            }
        }
        return archive;
    }
}
