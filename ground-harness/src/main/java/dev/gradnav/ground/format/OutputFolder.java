package dev.gradnav.ground.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Guards the folders that commands write their results to. */
public final class OutputFolder {
    private OutputFolder() {}

    /**
     * Makes a folder, or checks that it is empty or already holds results of this kind.
     *
     * @param marker the file that every such folder has
     * @param owner whose folder it is, such as "a campaign"
     */
    public static void require(Path folder, String marker, String owner) {
        try (Stream<Path> entries = Files.list(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
            if (entries.anyMatch(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    && !Files.exists(folder.resolve(marker))) {
                throw new InputException(
                        folder,
                        "is not " + owner + "'s folder, so it is left as it is; give --out a new or empty folder");
            }
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (FileAlreadyExistsException e) {
            throw new InputException(folder, "is a file; give --out a new folder or " + owner + "'s");
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    /** The default folder for results of a name that a user typed. */
    public static Path named(String name) {
        return Path.of("runs", name.replaceAll("[^A-Za-z0-9_-]+", "_"));
    }

    /** Removes a file, or a folder with all in it. Links are not followed. */
    public static void delete(Path path) throws IOException {
        try (Stream<Path> tree = Files.walk(path)) {
            for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        }
    }

    public static InputException unusable(Path folder, IOException e) {
        return new InputException(folder, "cannot be written: " + InputException.reason(e) + "; choose another --out");
    }
}
