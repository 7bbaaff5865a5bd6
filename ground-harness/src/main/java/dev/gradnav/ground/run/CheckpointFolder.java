package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.CheckpointSink;
import dev.gradnav.flight.executive.Restart;
import dev.gradnav.flight.navigator.Checkpoint;
import dev.gradnav.flight.navigator.NavigationLoop;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The latest few checkpoints of a flight, each in a file named for its next frame. */
final class CheckpointFolder implements CheckpointSink {
    private static final int KEPT = 3;
    private static final int MAX_BYTES = 1 << 28;
    private static final Pattern NAME = Pattern.compile("frame-\\d{10}\\.bin");

    private final Path folder;

    CheckpointFolder(Path folder) {
        this.folder = folder;
    }

    @Override
    public void save(byte[] checkpoint) throws IOException {
        Files.createDirectories(folder);
        AtomicFile.write(
                folder.resolve(String.format(Locale.ROOT, "frame-%010d.bin", Checkpoint.nextFrame(checkpoint))),
                checkpoint);
        for (Path old : newestFirst().stream().skip(KEPT).toList()) {
            Files.delete(old);
        }
    }

    /** Finds the newest checkpoint that can be used. Those that cannot are set aside, under another name. */
    Restart restart(Upload upload, Consumer<String> notes) throws IOException {
        int refused = 0;
        for (Path file : newestFirst()) {
            byte[] bytes = read(file);
            Optional<String> problem = problem(bytes, upload);
            if (problem.isEmpty()) {
                return new Restart(Optional.of(bytes), refused);
            }
            notes.accept(file + " is refused: " + problem.get());
            Files.move(file, file.resolveSibling(file.getFileName() + ".refused"), StandardCopyOption.REPLACE_EXISTING);
            refused++;
        }
        return new Restart(Optional.empty(), refused);
    }

    /** A restart from one file that the user named. */
    static Restart named(Path file, Upload upload) {
        try {
            byte[] bytes = read(file);
            problem(bytes, upload).ifPresent(problem -> {
                throw new InputException(
                        file, "cannot be used: " + problem + "; give another checkpoint of this scenario");
            });
            return new Restart(Optional.of(bytes), 0);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /** Sound bytes may still hold sections that this navigator lacks, which only a trial shows. */
    private static Optional<String> problem(byte[] bytes, Upload upload) {
        return Checkpoint.problem(bytes, upload).or(() -> {
            try {
                new NavigationLoop(upload, packet -> {}).restore(bytes);
                return Optional.empty();
            } catch (IllegalArgumentException e) {
                return Optional.of(String.valueOf(e.getMessage()));
            }
        });
    }

    private static byte[] read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MAX_BYTES);
        }
    }

    private List<Path> newestFirst() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            NAME.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
