package dev.gradnav.ground.cli;

import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario of a single flight: its file, its seed and the other changes to it. */
final class ScenarioOptions {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A scenario file.")
    private Path file;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all noise.")
    private @Nullable Long seed;

    @Mixin
    private Overrides overrides;

    Scenario read(Operator operator) {
        ScenarioReader reader = new ScenarioReader(file);
        if (reader.statesNothing()) {
            operator.note(file + " states no key, so it is the baseline");
        }
        overrides.applyTo(reader);
        if (seed != null) {
            reader.set(Keys.SEED, seed, "--seed");
        }
        return reader.scenario();
    }
}
