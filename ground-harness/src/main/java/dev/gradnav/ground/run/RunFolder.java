package dev.gradnav.ground.run;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's files go. They are written to a hidden folder beside the target, which takes the target's place in one
 * rename, so an earlier run is never half overwritten. A folder that holds anything but a run is never touched.
 */
public final class RunFolder implements Closeable {
    public static final String SCENARIO = "scenario.yaml";
    public static final String RECORDING = "recording.bin";
    public static final String ESTIMATE = "estimate.oem";
    public static final String TRUTH = "truth.oem";
    public static final String EPOCHS = "epochs.csv";
    public static final String EVENTS = "events.jsonl";
    public static final String SUMMARY = "summary.json";
    public static final String REPORT = "report.html";
    private static final Set<String> OWN =
            Set.of(SCENARIO, RECORDING, ESTIMATE, TRUTH, EPOCHS, EVENTS, SUMMARY, REPORT);

    private final Path target;
    private @Nullable Path staging;

    /** Checks that a run may go to a folder. Nothing is written yet. */
    public RunFolder(Path folder) {
        try {
            target = Files.exists(folder)
                    ? folder.toRealPath()
                    : folder.toAbsolutePath().normalize();
            requireReplaceable();
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    /** The folder that a run goes to unless told otherwise. */
    public static Path defaultFor(Scenario scenario, String suffix) {
        String name = scenario.get(Keys.NAME).replaceAll("[^A-Za-z0-9_-]+", "_");
        return Path.of("runs", name + "-seed" + scenario.get(Keys.SEED) + suffix);
    }

    public Path target() {
        return target;
    }

    /** Refuses to replace a file that the run itself reads. */
    public void requireNotReplacing(Path input) {
        if (target.equals(input.getParent()) && OWN.contains(String.valueOf(input.getFileName()))) {
            throw new InputException(input, "is an input of this run, which would replace it; choose another --out");
        }
    }

    /** The hidden folder to write to, made when it is first asked for. */
    public Path staging() {
        try {
            if (staging == null) {
                Files.createDirectories(target.resolveSibling(""));
                staging = Files.createDirectory(sibling("partial"));
            }
            return staging;
        } catch (IOException e) {
            throw unusable(target, e);
        }
    }

    /** Puts the written folder in place. Files that the user had added to the earlier run are carried over. */
    public void commit() throws IOException {
        Path written = staging();
        // From here on the new run is kept, even if it cannot be put in place.
        staging = null;
        requireReplaceable();
        if (!Files.exists(target)) {
            Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        Path earlier = sibling("replaced");
        Files.move(target, earlier, StandardCopyOption.ATOMIC_MOVE);
        Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
        for (Path entry : entries(earlier)) {
            if (!OWN.contains(String.valueOf(entry.getFileName()))) {
                Files.move(entry, target.resolve(entry.getFileName()));
            }
        }
        delete(earlier);
    }

    /** Removes what was written, unless it was committed. */
    @Override
    public void close() throws IOException {
        if (staging != null) {
            delete(staging);
        }
    }

    private void requireReplaceable() throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (!Files.isDirectory(target)) {
            throw new InputException(target, "is a file; give --out a new folder or an earlier run's");
        }
        if (!entries(target).isEmpty()
                && !(RecordingReader.isRecording(target.resolve(RECORDING))
                        && Files.isRegularFile(target.resolve(SCENARIO)))) {
            throw new InputException(
                    target, "is not a run folder, so it is left as it is; give --out a new or empty folder");
        }
    }

    private Path sibling(String purpose) {
        return target.resolveSibling(".gradnav-" + purpose + "-" + UUID.randomUUID());
    }

    private static InputException unusable(Path folder, IOException e) {
        return new InputException(folder, "cannot be written: " + InputException.reason(e) + "; choose another --out");
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    private static void delete(Path folder) throws IOException {
        for (Path entry : entries(folder)) {
            Files.delete(entry);
        }
        Files.delete(folder);
    }
}
