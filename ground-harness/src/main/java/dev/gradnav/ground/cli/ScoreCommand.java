package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.DataFolder;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.run.Rescoring;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.score.EphemerisScore;
import dev.gradnav.ground.stored.StoredRun;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav score}. */
@Command(
        name = "score",
        description = "Make a run's results again from its recording, or score an ephemeris against a truth.",
        footer = {
            "%nExamples:",
            "  gradnav score runs/baseline-seed1 --set score_from_s=3600",
            "  gradnav score mine.oem --truth runs/baseline-seed1/truth.oem"
        })
final class ScoreCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(paramLabel = "RUN_DIR|ESTIMATE", description = "A run folder, or an orbit file.")
    private Path run;

    @Option(names = "--truth", paramLabel = "ORBIT", description = "An orbit file to score against.")
    private @Nullable Path truth;

    @Mixin
    private OrbitFileOptions described;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change name, score_from_s or a key under expect.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--json", description = "Print an ephemeris's score as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        if (Files.isRegularFile(run)) {
            return scoreEphemeris();
        }
        if (json) {
            throw new InputException("--json is for an ephemeris; a run folder has its summary.json");
        }
        if (truth == null) {
            described.requireUnused("--truth");
        }
        return gradnav.print(
                new Rescoring(new StoredRun(run)).score(truth, described.get(), assignments, gradnav.operator()),
                run.toRealPath());
    }

    private int scoreEphemeris() throws IOException {
        if (truth == null) {
            throw new InputException(
                    run, "is not a run folder; to score it as an ephemeris, give the true orbit with --truth");
        }
        ScenarioReader reader = new ScenarioReader("--set", "{}");
        assignments.forEach(reader::set);
        Scenario scenario = reader.scenario();
        Keys.all().stream()
                .filter(key -> scenario.states(key) && !EphemerisScore.KEYS.contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw scenario.error(key, "has no meaning for a bare ephemeris; set only " + EphemerisScore.KEYS);
                });
        World world = scenario.find(Keys.DATA)
                .map(data -> new DataFolder(data).world())
                .orElseGet(World::builtin)
                .about(scenario.get(Keys.BODY));
        List<Trajectory.Knot> estimate = OrbitFile.samples(run, OrbitOptions.NONE, world, gradnav.operator()::note);
        if (estimate.stream().anyMatch(knot -> knot.velocity().getNorm() == 0)) {
            throw new InputException(run, "has states without a velocity; give an OEM with all six components");
        }
        OrbitFile orbit = OrbitFile.read(truth, described.get(), world);
        orbit.assumptions().forEach(gradnav.operator()::note);
        EphemerisScore score = EphemerisScore.of(estimate, orbit, scenario)
                .orElseThrow(() -> new InputException(
                        run,
                        "has no epoch to score within the truth ("
                                + world.utc(orbit.trajectory().startS()) + " to "
                                + world.utc(orbit.trajectory().endS())
                                + "); check both files' times, and score_from_s"));
        if (json) {
            gradnav.out().print(new String(Json.pretty(score), StandardCharsets.UTF_8));
        } else {
            Findings.lines(score).forEach(gradnav.out()::println);
        }
        return score.expectationsMet() ? 0 : GradNav.EXPECTATION_FAILED;
    }
}
