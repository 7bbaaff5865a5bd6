package dev.gradnav.ground.stored;

import dev.gradnav.ground.format.DataFolder;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A run folder that is read: to score it again, to replay it, or to solve from its measurements. */
public record StoredRun(Path folder) {
    public StoredRun {
        if (!Files.isRegularFile(folder.resolve(ResultFiles.RECORDING))
                || !Files.isRegularFile(folder.resolve(ResultFiles.SCENARIO))) {
            throw new InputException(
                    folder,
                    "is not a run folder; give one that holds " + ResultFiles.RECORDING + " and "
                            + ResultFiles.SCENARIO);
        }
    }

    public Path recording() {
        return folder.resolve(ResultFiles.RECORDING);
    }

    public ScenarioReader scenario() {
        return new ScenarioReader(folder.resolve(ResultFiles.SCENARIO));
    }

    /** The run's summary, unless it was cut off before it had one. */
    public Optional<Summary> summary() {
        Path file = folder.resolve(ResultFiles.SUMMARY);
        try {
            return Files.exists(file)
                    ? Optional.of(Json.MAPPER.readValue(file.toFile(), Summary.class))
                    : Optional.empty();
        } catch (IOException e) {
            throw new InputException(file, "is damaged; make it again with gradnav score");
        }
    }

    /** The world of a scenario, as far as its data folder is still there. Scoring needs only its leap seconds. */
    public static World world(Scenario scenario) {
        return scenario.find(Keys.DATA)
                .filter(Files::exists)
                .map(data -> new DataFolder(data).world())
                .orElseGet(World::builtin);
    }
}
