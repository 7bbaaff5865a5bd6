package dev.gradnav.ground.cli;

import dev.gradnav.flight.executive.Waiting;
import dev.gradnav.ground.bench.Bench;
import dev.gradnav.ground.bench.BenchReport;
import dev.gradnav.ground.bench.BenchResult;
import dev.gradnav.ground.bench.Effort;
import dev.gradnav.ground.bench.FitBench;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.OutputFolder;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav bench}. */
@Command(
        name = "bench",
        description = "Measure this computer: the kernel and the filters beside Orekit, and the frame"
                + " rate that it can hold. With a scenario, time its worst frames instead.",
        footer = {"%nExamples:", "  gradnav bench --quick --out runs/bench", "  gradnav bench config/real-sky.yaml"})
final class BenchCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(paramLabel = "SCENARIO", arity = "0..1", description = "A scenario whose worst frames to time.")
    private @Nullable Path scenario;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Mixin
    private Overrides overrides;

    @Option(names = "--quick", description = "Take about half a minute, and not three.")
    private boolean quick;

    @Option(
            names = "--wait-strategy",
            paramLabel = "NAME",
            description = "As flight.wait_strategy: parking, sleeping, yielding or spinning.")
    private @Nullable Waiting waiting;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: runs/bench, or runs/fit-NAME.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        if (scenario != null) {
            return fit(scenario);
        }
        if (Stream.of("--set", "--data").anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
            throw new InputException("--set and --data change a scenario; name one");
        }
        Path folder = out != null ? out : Path.of("runs", "bench");
        BenchResult result = new Bench(
                        quick ? Effort.QUICK : Effort.FULL,
                        waiting != null ? waiting : Waiting.PARKING,
                        gradnav.operator())
                .run(folder);
        gradnav.print(new BenchReport(result).lines(), folder.toAbsolutePath());
        return 0;
    }

    private int fit(Path file) throws IOException {
        if (waiting != null) {
            throw new InputException("--wait-strategy has no effect on processor time; leave it out");
        }
        ScenarioReader reader = new ScenarioReader(file);
        overrides.applyTo(reader);
        Scenario stated = reader.scenario();
        Path folder = out != null ? out : OutputFolder.named("fit-" + stated.get(Keys.NAME));
        gradnav.print(
                new FitBench(quick, gradnav.operator()).run(stated, folder).lines(), folder.toAbsolutePath());
        return 0;
    }
}
