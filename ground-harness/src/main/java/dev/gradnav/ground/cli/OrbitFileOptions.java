package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.orbit.OrbitFrame;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.ground.orbit.TimeSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what an orbit file leaves open. */
final class OrbitFileOptions {
    @Option(names = "--satellite", paramLabel = "ID", description = "Which one, if an orbit file holds several.")
    private @Nullable String satellite;

    @Option(
            names = "--frame",
            paramLabel = "FRAME",
            description = "Of an orbit file that does not say: ${COMPLETION-CANDIDATES}.")
    private @Nullable OrbitFrame frame;

    @Option(
            names = "--time-scale",
            paramLabel = "SCALE",
            description = "Of an orbit file that does not say, such as UTC, GPS or TAI.")
    private @Nullable TimeSystem timeScale;

    OrbitOptions get() {
        return new OrbitOptions(satellite, frame, timeScale);
    }

    /** Refuses them where there is no file for them to describe, which {@code option} would have given. */
    void requireUnused(String option) {
        if (!get().equals(OrbitOptions.NONE)) {
            throw new InputException(
                    "--satellite, --frame and --time-scale describe an orbit file; give one with " + option);
        }
    }
}
