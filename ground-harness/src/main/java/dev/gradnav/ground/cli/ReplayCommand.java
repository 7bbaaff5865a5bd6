package dev.gradnav.ground.cli;

import dev.gradnav.ground.run.Conditions;
import dev.gradnav.ground.run.Replay;
import dev.gradnav.ground.run.RunFolder;
import dev.gradnav.ground.stored.StoredRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav replay}. */
@Command(
        name = "replay",
        description = "Fly a run's recording again: exactly, or with another filter.",
        footer = {
            "%nExample:",
            "  gradnav replay runs/baseline-seed1 --set flight.differencing_interval=10 --out runs/ten"
        })
final class ReplayCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(paramLabel = "RUN_DIR", description = "A run folder.")
    private Path run;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key under flight or expect, or name, score_from_s or data.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The new run folder.")
    private Path out;

    @Option(
            names = "--pace",
            paramLabel = "max|FACTOR",
            converter = Converters.Pace.class,
            description = "Go no faster than this, to watch it. The solutions stay the same.")
    private double pace;

    @Mixin
    private WatchOptions watch;

    @Override
    public Integer call() throws IOException {
        StoredRun stored = new StoredRun(run);
        try (RunFolder folder = new RunFolder(out)) {
            return watch.around(
                    gradnav.operator(),
                    live -> gradnav.print(
                            new Replay(stored, new Conditions(pace, live), gradnav.operator()).fly(assignments, folder),
                            folder.target()));
        }
    }
}
