package dev.gradnav.ground.run;

import dev.gradnav.ground.format.DataFolder;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.OwnOem;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A run folder that is read: to score it again, or to replay it. */
public record StoredRun(Path folder) {
    public StoredRun {
        if (!Files.isRegularFile(folder.resolve(RunFolder.RECORDING))
                || !Files.isRegularFile(folder.resolve(RunFolder.SCENARIO))) {
            throw new InputException(
                    folder,
                    "is not a run folder; give one that holds " + RunFolder.RECORDING + " and " + RunFolder.SCENARIO);
        }
    }

    public Path recording() {
        return folder.resolve(RunFolder.RECORDING);
    }

    public ScenarioReader scenario() {
        return new ScenarioReader(folder.resolve(RunFolder.SCENARIO));
    }

    /** The run's summary, unless it was cut off before it had one. */
    public Optional<Summary> summary() {
        Path file = folder.resolve(RunFolder.SUMMARY);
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

    /**
     * Scores the recording in place.
     *
     * @param orbitFile the truth; if null, the scenario's, unless that has none
     */
    public Summary score(@Nullable Path orbitFile, OrbitOptions described, List<String> assignments, Operator operator)
            throws IOException {
        ScenarioReader reader = scenario();
        assignments.forEach(reader::set);
        Scenario scenario = reader.scenario();
        scenario.requireSameExcept(
                scenario().scenario(), Keys::judges, "scoring can change only name, score_from_s and expect");
        if (orbitFile != null) {
            // The faults have had their effect on that orbit already.
            reader.set(Keys.FAULTS + "=null").setOrbitFile(InputFile.resolve(orbitFile), described, "--truth");
        }
        World world = world(scenario);
        Optional<Trajectory> truth =
                orbitFile == null ? OwnOem.read(folder.resolve(RunFolder.TRUTH), world) : Optional.empty();
        Map<String, DataUsed> used = new TreeMap<>();
        if (truth.isEmpty() && (orbitFile != null || !Keys.statesInitialState(scenario))) {
            Inputs inputs = new Inputs(reader.scenario(), operator::note);
            truth = Optional.of(SimulatedRun.mission(inputs, scenario.get(Keys.DURATION), operator)
                    .trajectory());
            used.putAll(inputs.used());
        }
        try (RunFolder target = new RunFolder(folder)) {
            target.reopen();
            Files.writeString(target.staging().resolve(RunFolder.SCENARIO), scenario.toYaml());
            return new Results(scenario, world, truth).finish(target, recorded -> {
                recorded.data().forEach(used::putIfAbsent);
                return recorded.withData(used);
            });
        }
    }
}
