package dev.gradnav.ground.cli;

import dev.gradnav.ground.run.RunFolder;
import dev.gradnav.ground.run.SimulatedRun;
import dev.gradnav.ground.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gradnav run}. */
@Command(
        name = "run",
        description = "Fly a scenario, with the simulator and the flight software in one process.",
        footer = {
            "%nExamples:",
            "  gradnav run config/baseline.yaml --watch --pace 200",
            "  gradnav run config/baseline.yaml --seed 2 --set flight.filter=augmented"
        })
final class RunCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Mixin
    private ScenarioOptions stated;

    @Mixin
    private ConditionOptions options;

    @Mixin
    private WatchOptions watch;

    @Option(names = "--out", paramLabel = "DIR", description = "The run folder. Default: runs/NAME-seedN.")
    private @Nullable Path out;

    @Mixin
    private JUnitOption junit;

    @Override
    public Integer call() throws IOException {
        return junit.around(out, this::fly);
    }

    private int fly() throws IOException {
        Scenario scenario = stated.read(gradnav.operator());
        try (RunFolder folder = new RunFolder(out != null ? out : RunFolder.defaultFor(scenario, ""))) {
            return watch.around(
                    gradnav.operator(),
                    live -> gradnav.print(
                            junit.report(new SimulatedRun(options.conditions(live, folder), gradnav.operator())
                                    .fly(scenario, folder)),
                            folder.target()));
        }
    }
}
