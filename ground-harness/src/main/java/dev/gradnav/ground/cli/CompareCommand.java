package dev.gradnav.ground.cli;

import dev.gradnav.ground.compare.Comparer;
import dev.gradnav.ground.compare.Comparison;
import dev.gradnav.ground.compare.ComparisonReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav compare}. */
@Command(
        name = "compare",
        description = "Compare two runs, campaigns or benchmarks, and exit with 1 if the second is worse.",
        footer = {"%nExample:", "  gradnav compare runs/before runs/after"})
final class CompareCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(index = "0", paramLabel = "A", description = "The folder to compare with.")
    private Path a;

    @Parameters(index = "1", paramLabel = "B", description = "The folder to judge.")
    private Path b;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: runs/compare-A-B.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Comparer comparer = new Comparer(a, b);
        Path folder = out == null ? comparer.defaultFolder() : out;
        Comparison comparison = comparer.writeTo(folder);
        gradnav.print(new ComparisonReport(comparison).lines(), folder.toAbsolutePath());
        return comparison.regression() ? GradNav.EXPECTATION_FAILED : 0;
    }
}
