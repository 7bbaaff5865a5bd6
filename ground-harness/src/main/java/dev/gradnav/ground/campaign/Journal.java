package dev.gradnav.ground.campaign;

import dev.gradnav.ground.format.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results of a campaign so far, as JSON lines. Each shard appends to a file of its own. A line that a kill cut
 * short is passed over, so its run is flown again. Only each result's place is held in memory.
 */
final class Journal implements Closeable {
    private static final String SUFFIX = ".jsonl";

    private final List<Path> files = new ArrayList<>();
    private final int[] fileOf;
    private final long[] offsetOf;
    private final int[] lengthOf;
    private @Nullable FileChannel reading;
    private int readingFile = -1;
    private boolean anySucceeded;

    /** Indexes the files in a folder, which need not exist. Of two results for one run, the first counts. */
    Journal(Path folder, int runs) throws IOException {
        fileOf = new int[runs];
        offsetOf = new long[runs];
        lengthOf = new int[runs];
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                entries.filter(file -> file.toString().endsWith(SUFFIX))
                        .sorted()
                        .forEachOrdered(files::add);
            }
        }
        for (int file = 0; file < files.size(); file++) {
            index(file);
        }
    }

    /** Appends results to one file, which no other process may have open for that. */
    static final class Writer implements Closeable {
        private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(5);

        private final Path file;
        private final FileChannel out;
        private long syncedNanos = System.nanoTime();

        Writer(Path folder, String name) throws IOException {
            file = Files.createDirectories(folder).resolve(name + SUFFIX);
            out = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
            if (out.size() > 0) {
                // This ends a line that was cut short.
                write("\n");
            }
        }

        synchronized void add(RunResult result) {
            try {
                write(result.toJson() + "\n");
                if (System.nanoTime() - syncedNanos > SYNC_NANOS) {
                    out.force(false);
                    syncedNanos = System.nanoTime();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(
                        file + ": " + InputException.reason(e) + "; the same command goes on from here", e);
            }
        }

        @Override
        public synchronized void close() throws IOException {
            try (out) {
                out.force(false);
            }
        }

        private void write(String text) throws IOException {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
            while (bytes.hasRemaining()) {
                out.write(bytes);
            }
        }
    }

    boolean has(int run) {
        return lengthOf[run] > 0;
    }

    boolean anySucceeded() {
        return anySucceeded;
    }

    RunResult get(int run) {
        try {
            return read(run);
        } catch (IOException e) {
            throw new UncheckedIOException(files.get(fileOf[run]) + ": " + InputException.reason(e), e);
        }
    }

    private RunResult read(int run) throws IOException {
        if (reading == null || readingFile != fileOf[run]) {
            close();
            readingFile = fileOf[run];
            reading = FileChannel.open(files.get(readingFile));
        }
        byte[] line = Channels.newInputStream(reading.position(offsetOf[run])).readNBytes(lengthOf[run]);
        return RunResult.fromJson(new String(line, StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        if (reading != null) {
            reading.close();
            reading = null;
        }
    }

    private void index(int file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(files.get(file)))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            long offset = 0;
            for (int octet = in.read(); octet >= 0; octet = in.read()) {
                if (octet == '\n') {
                    note(line, file, offset);
                    offset += line.size() + 1;
                    line.reset();
                } else {
                    line.write(octet);
                }
            }
        }
    }

    private void note(ByteArrayOutputStream line, int file, long offset) {
        try {
            RunResult result = RunResult.fromJson(line.toString(StandardCharsets.UTF_8));
            int run = result.run();
            if (run >= 0 && run < lengthOf.length && !has(run)) {
                fileOf[run] = file;
                offsetOf[run] = offset;
                lengthOf[run] = line.size();
                anySucceeded |= result.status() == RunResult.Status.OK;
            }
        } catch (IOException e) {
            // Not a whole result.
        }
    }
}
