package dev.gradnav.ground.setup;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.orbit.Interpolation;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One piece of data behind a result. Built-in data have no files.
 *
 * @param interpolation of an orbit file, over the span that was used
 */
public record DataUsed(
        String description,
        List<Source> files,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Interpolation interpolation) {
    /** A file, with the SHA-256 of its bytes as stored. */
    public record Source(String path, String sha256) {}

    public static DataUsed of(String description, List<Path> files) {
        return new DataUsed(
                description,
                files.stream()
                        .map(file -> new Source(file.toString(), InputFile.sha256(file)))
                        .toList(),
                null);
    }

    /** An orbit file. */
    public static DataUsed ofOrbit(Path file, Interpolation interpolation) {
        return new DataUsed("interpolated from a file", of("", List.of(file)).files(), interpolation);
    }
}
