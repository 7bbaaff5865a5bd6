package dev.gradnav.ground.campaign;

import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.OutputFolder;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.stored.ResultFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Where a campaign's files go. The manifest and the journal are its whole state, and the other files are made from
 * them. Several shards may share one folder. A folder that holds anything else is never touched.
 */
public final class CampaignFolder {
    static final String MANIFEST = "campaign.json";
    static final String RUNS = "runs.csv";

    private static final String JOURNAL = "journal";
    private static final String LOCK = ".lock";
    private static final List<String> RESULTS = List.of(ResultFiles.SUMMARY, ResultFiles.REPORT, RUNS);

    private final Path path;

    /** Work on the folder that may fail. */
    interface Work<T> {
        T run() throws IOException;
    }

    public CampaignFolder(Path folder) {
        path = folder.toAbsolutePath().normalize();
    }

    /** The folder that a campaign goes to unless told otherwise. */
    public static Path defaultFor(Campaign campaign) {
        return OutputFolder.named("campaign-" + campaign.name());
    }

    public Path path() {
        return path;
    }

    Manifest manifest() {
        if (!Files.isRegularFile(path.resolve(MANIFEST))) {
            throw new InputException(path, "is not a campaign's folder; give one that holds " + MANIFEST);
        }
        return Manifest.read(path.resolve(MANIFEST));
    }

    /**
     * Makes this the folder of a campaign, or checks that it already is. {@code fresh} discards any earlier results.
     */
    void open(Manifest manifest, boolean fresh) throws IOException {
        OutputFolder.require(path, MANIFEST, "a campaign");
        exclusively(() -> {
            if (Files.exists(path.resolve(MANIFEST)) && !fresh && resumes(manifest)) {
                return path;
            }
            clear();
            AtomicFile.write(path.resolve(MANIFEST), Json.pretty(manifest));
            return path;
        });
    }

    /**
     * Whether it holds runs that GradNav 0.1 began, which gave every seed the same first guess. The rest must match.
     */
    boolean keepsOneGuess() {
        return Files.isRegularFile(path.resolve(MANIFEST))
                && !manifest().campaign().stated().states(Keys.GUESS_DRAWN);
    }

    Journal journal(int runs) throws IOException {
        return new Journal(path.resolve(JOURNAL), runs);
    }

    /** Adds results to the journal under a name that no other process is using. */
    void append(String name, Consumer<Journal.Writer> work) throws IOException {
        try (FileChannel guard =
                lockFile(Files.createDirectories(path.resolve(JOURNAL)).resolve(name + LOCK))) {
            requireIdle(guard);
            try (Journal.Writer writer = new Journal.Writer(path.resolve(JOURNAL), name)) {
                work.accept(writer);
            }
        }
    }

    /** Does some work while any other process waits for its own. */
    <T> T exclusively(Work<T> work) throws IOException {
        try (FileChannel guard = lockFile(path.resolve(LOCK))) {
            try {
                guard.lock();
            } catch (IOException e) {
                // Some cluster file systems have no locks. Shards then need a folder each.
            }
            return work.run();
        }
    }

    private boolean resumes(Manifest manifest) throws IOException {
        Manifest earlier = manifest();
        Optional<String> difference = manifest.differenceFrom(earlier);
        if (difference.isEmpty()) {
            return true;
        }
        try (Journal journal = journal(earlier.campaign().runCount())) {
            if (journal.anySucceeded()) {
                throw new InputException(
                        path,
                        "holds runs of a campaign that has since changed in " + difference.get()
                                + "; restore that to go on, add --fresh to discard the runs, or choose another --out");
            }
        }
        return false;
    }

    private void clear() throws IOException {
        List<Path> journal =
                Files.isDirectory(path.resolve(JOURNAL)) ? InputFile.filesUnder(path.resolve(JOURNAL)) : List.of();
        for (Path file : journal) {
            if (file.toString().endsWith(LOCK)) {
                try (FileChannel guard = lockFile(file)) {
                    requireIdle(guard);
                }
            }
        }
        for (Path file : Stream.concat(RESULTS.stream().map(path::resolve), journal.stream())
                .toList()) {
            Files.deleteIfExists(file);
        }
    }

    private void requireIdle(FileChannel guard) {
        try {
            if (guard.tryLock() != null) {
                return;
            }
        } catch (OverlappingFileLockException e) {
            // This process holds it.
        } catch (IOException e) {
            return;
        }
        throw new InputException(path, "is being flown by another process; wait for it, or choose another --out");
    }

    private static FileChannel lockFile(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }
}
