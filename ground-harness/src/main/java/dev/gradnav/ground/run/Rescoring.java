package dev.gradnav.ground.run;

import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.OwnOem;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.stored.ResultFiles;
import dev.gradnav.ground.stored.StoredRun;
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

/** Makes a stored run's results again from its recording. */
public record Rescoring(StoredRun run) {
    /**
     * Scores the recording in place.
     *
     * @param orbitFile the truth; if null, the scenario's, unless that has none
     */
    public Summary score(@Nullable Path orbitFile, OrbitOptions described, List<String> assignments, Operator operator)
            throws IOException {
        ScenarioReader reader = run.scenario();
        assignments.forEach(reader::set);
        Scenario scenario = reader.scenario();
        scenario.requireSameExcept(
                run.scenario().scenario(), Keys::judges, "scoring can change only name, score_from_s and expect");
        if (orbitFile != null) {
            // The faults have had their effect on that orbit already.
            reader.set(Keys.FAULTS + "=null").setOrbitFile(InputFile.resolve(orbitFile), described, "--truth");
        }
        World world = StoredRun.world(scenario);
        Optional<Trajectory> truth =
                orbitFile == null ? OwnOem.read(run.folder().resolve(ResultFiles.TRUTH), world) : Optional.empty();
        Map<String, DataUsed> used = new TreeMap<>();
        if (truth.isEmpty() && (orbitFile != null || !Keys.statesInitialState(scenario))) {
            Inputs inputs = new Inputs(reader.scenario(), operator::note);
            truth = Optional.of(SimulatedRun.mission(inputs, scenario.get(Keys.DURATION), operator)
                    .trajectory());
            used.putAll(inputs.used());
        }
        try (RunFolder target = new RunFolder(run.folder())) {
            target.reopen();
            Files.writeString(target.staging().resolve(ResultFiles.SCENARIO), scenario.toYaml());
            return new Results(scenario, world, truth).finish(target, recorded -> {
                recorded.data().forEach(used::putIfAbsent);
                return recorded.withData(used);
            });
        }
    }
}
