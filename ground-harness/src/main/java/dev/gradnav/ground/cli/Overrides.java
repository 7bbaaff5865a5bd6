package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a scenario. */
final class Overrides {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set a scenario key, given as a dotted path such as faults.0.at_s, to a YAML value.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "An orekit-data folder, or its zip. Built-in data supply what it lacks.")
    private @Nullable Path data;

    void applyTo(ScenarioReader reader) {
        assignments.forEach(reader::set);
        if (data != null) {
            reader.set(Keys.DATA, InputFile.resolve(data), "--data");
        }
    }
}
