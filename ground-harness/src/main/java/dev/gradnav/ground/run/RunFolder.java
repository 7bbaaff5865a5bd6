package dev.gradnav.ground.run;

import static dev.gradnav.ground.stored.ResultFiles.ESTIMATE;
import static dev.gradnav.ground.stored.ResultFiles.RECORDING;
import static dev.gradnav.ground.stored.ResultFiles.REPORT;
import static dev.gradnav.ground.stored.ResultFiles.SCENARIO;
import static dev.gradnav.ground.stored.ResultFiles.SUMMARY;
import static dev.gradnav.ground.stored.ResultFiles.TRUTH;

import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.OutputFolder;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.format.RecordingWriter;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's files go. They are written to a hidden folder beside the target, which takes the target's place in one
 * rename, so an earlier run is never half overwritten. A folder that holds anything but a run is never touched.
 *
 * <p>A mount point or the working directory cannot be renamed. There the hidden folder is inside the target, and all
 * the earlier files move out before any new one moves in.
 */
public final class RunFolder implements Closeable {
    static final String CHECKPOINTS = "checkpoints";
    static final String PROGRAM_LOG = "program.log";
    static final String EPOCHS = "epochs.csv";
    static final String LATE_FRAMES = "late_frames.csv";
    static final String EVENTS = "events.jsonl";

    /** The summary is first, since it marks a run as finished. */
    private static final List<String> RESULTS = List.of(SUMMARY, REPORT, ESTIMATE, TRUTH, EPOCHS, EVENTS, LATE_FRAMES);

    private static final List<String> OWN = Stream.concat(
                    RESULTS.stream(), Stream.of(SCENARIO, RECORDING, RecordingReader.PIECES, CHECKPOINTS, PROGRAM_LOG))
            .toList();
    private static final String HIDDEN = ".gradnav-";

    private final Path target;
    private @Nullable Path staging;
    private boolean sameFlight;

    /** Checks that a run may go to a folder. Nothing is written yet. */
    public RunFolder(Path folder) {
        try {
            target = Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
                    ? folder.toRealPath()
                    : folder.toAbsolutePath().normalize();
            requireReplaceable();
        } catch (IOException e) {
            throw OutputFolder.unusable(folder, e);
        }
    }

    /** The folder that a run goes to unless told otherwise. */
    public static Path defaultFor(Scenario scenario, String suffix) {
        return OutputFolder.named(scenario.get(Keys.NAME) + "-seed" + scenario.get(Keys.SEED) + suffix);
    }

    public Path target() {
        return target;
    }

    boolean holdsRun() throws IOException {
        return RecordingReader.isRecording(target.resolve(RECORDING)) && Files.isRegularFile(target.resolve(SCENARIO));
    }

    /** Refuses to replace a file or a recording that the run itself reads. */
    void requireNotReplacing(Path input) {
        if (target.equals(input)
                || (target.equals(input.getParent()) && OWN.contains(String.valueOf(input.getFileName())))) {
            throw new InputException(input, "is an input of this run, which would replace it; choose another --out");
        }
    }

    /**
     * Whether a file would take the place of this folder, of one that holds it, or of something that a run writes
     * there.
     */
    public boolean claims(Path file) throws IOException {
        Path absolute = file.toAbsolutePath().normalize();
        Path folder = absolute.resolveSibling("");
        Path real = Files.isDirectory(folder) ? folder.toRealPath().resolve(folder.relativize(absolute)) : absolute;
        return Stream.of(absolute, real)
                .anyMatch(path -> target.startsWith(path)
                        || OWN.stream().anyMatch(name -> path.startsWith(target.resolve(name))));
    }

    /** Starts a run in the hidden folder. */
    RecordingWriter begin(Scenario scenario, Upload upload) throws IOException {
        Files.writeString(staging().resolve(SCENARIO), scenario.toYaml());
        return RecordingWriter.create(staging().resolve(RECORDING), upload);
    }

    /** Starts a run that is in place while it flies. */
    RecordingWriter beginInPlace(Scenario scenario, Upload upload) throws IOException {
        begin(scenario, upload).close();
        commit();
        return resume();
    }

    /** Goes on with the run that is in place. Its results are out of date from now on, and are removed. */
    RecordingWriter resume() throws IOException {
        RecordingWriter recorder = RecordingWriter.append(target.resolve(RECORDING));
        for (String name : RESULTS) {
            Files.deleteIfExists(target.resolve(name));
        }
        return recorder;
    }

    /** Prepares to give the run that is in place new results. Its recording and checkpoints stay as they are. */
    void reopen() throws IOException {
        sameFlight = true;
        RecordingWriter.requireIdle(target.resolve(RECORDING));
        Files.copy(target.resolve(SCENARIO), staging().resolve(SCENARIO));
    }

    /** The recording that the results are to come from. */
    Path recording() {
        return (sameFlight ? target : staging()).resolve(RECORDING);
    }

    /** The hidden folder to write to, made when it is first asked for. */
    Path staging() {
        try {
            if (staging == null) {
                staging = Files.createDirectories(hidden(renamable() ? target.resolveSibling("") : target, "partial"));
            }
            return staging;
        } catch (IOException e) {
            throw OutputFolder.unusable(target, e);
        }
    }

    /** Puts the written files in place. Files that the user had added to the earlier run stay. */
    void commit() throws IOException {
        Path written = staging();
        // From here on the new run is kept, even if it cannot be put in place.
        staging = null;
        requireReplaceable();
        if (!Files.exists(target)) {
            Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        Path earlier = hidden(written.resolveSibling(""), "replaced");
        if (written.startsWith(target)) {
            move(sameFlight ? RESULTS : OWN, target, Files.createDirectory(earlier));
            move(
                    IntStream.range(0, OWN.size())
                            .mapToObj(i -> OWN.get(OWN.size() - 1 - i))
                            .toList(),
                    written,
                    target);
            OutputFolder.delete(written);
        } else {
            Files.move(target, earlier, StandardCopyOption.ATOMIC_MOVE);
            Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
            move(names(earlier).stream().filter(name -> !OWN.contains(name)).toList(), earlier, target);
        }
        OutputFolder.delete(earlier);
    }

    /** Removes what was written, unless it was committed. */
    @Override
    public void close() throws IOException {
        if (staging != null) {
            OutputFolder.delete(staging);
        }
    }

    private boolean renamable() throws IOException {
        Path parent = target.resolveSibling("");
        return !Files.exists(target)
                || (!sameFlight
                        && Files.isWritable(parent)
                        && Files.getFileStore(target).equals(Files.getFileStore(parent))
                        && !Path.of("").toRealPath().startsWith(target));
    }

    private void requireReplaceable() throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (!Files.isDirectory(target)) {
            throw new InputException(target, "is a file; give --out a new folder or an earlier run's");
        }
        if (holdsRun()) {
            RecordingWriter.requireIdle(target.resolve(RECORDING));
        } else if (!names(target).stream().allMatch(name -> name.startsWith(HIDDEN))) {
            throw new InputException(
                    target, "is not a run folder, so it is left as it is; give --out a new or empty folder");
        }
    }

    private static Path hidden(Path parent, String purpose) {
        return parent.resolve(HIDDEN + purpose + "-" + UUID.randomUUID());
    }

    private static void move(List<String> names, Path from, Path to) throws IOException {
        for (String name : names) {
            if (Files.exists(from.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                Files.move(from.resolve(name), to.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
        }
    }
}
