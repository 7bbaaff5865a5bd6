package dev.gradnav.ground.cli;

import dev.gradnav.ground.run.Rescoring;
import dev.gradnav.ground.stored.StoredRun;
import java.io.IOException;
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
        description = "Make a run's results again from its recording, as after a kill or against another truth.",
        footer = {"%nExample:", "  gradnav score runs/baseline-seed1 --set score_from_s=3600"})
final class ScoreCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(paramLabel = "RUN_DIR", description = "A run folder.")
    private Path run;

    @Option(names = "--truth", paramLabel = "ORBIT", description = "An orbit file to score against.")
    private @Nullable Path truth;

    @Mixin
    private OrbitFileOptions described;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change name, score_from_s or a key under expect.")
    private List<String> assignments = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        if (truth == null) {
            described.requireUnused("--truth");
        }
        return gradnav.print(
                new Rescoring(new StoredRun(run)).score(truth, described.get(), assignments, gradnav.operator()),
                run.toRealPath());
    }
}
