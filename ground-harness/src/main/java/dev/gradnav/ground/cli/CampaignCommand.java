package dev.gradnav.ground.cli;

import dev.gradnav.ground.campaign.Campaign;
import dev.gradnav.ground.campaign.CampaignFolder;
import dev.gradnav.ground.campaign.CampaignReader;
import dev.gradnav.ground.campaign.CampaignRunner;
import dev.gradnav.ground.campaign.CampaignSummary;
import dev.gradnav.ground.campaign.Shard;
import dev.gradnav.ground.campaign.WorkerPool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav campaign}. */
@Command(
        name = "campaign",
        description = "Fly many runs and give their statistics. The same command resumes one that was stopped.",
        footer = {
            "%nExamples:",
            "  gradnav campaign config/campaigns/baseline.yaml --out runs/baseline",
            "  gradnav campaign big.yaml --shard 3/40 --out shards/3"
        })
final class CampaignCommand implements Callable<Integer> {
    private static final int MAX_WORKERS = 4096;

    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(paramLabel = "CAMPAIGN", description = "A campaign file.")
    private Path file;

    @Mixin
    private Overrides overrides;

    @Option(names = "--workers", paramLabel = "N", description = "Runs at once. Default: one for each core.")
    private int workers = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Fly only part I of N, for a job array. Then see gradnav merge.")
    private @Nullable String shard;

    @Option(names = "--fresh", description = "Discard the runs that are in the folder.")
    private boolean fresh;

    @Option(names = "--out", paramLabel = "DIR", description = "The campaign's folder. Default: runs/campaign-NAME.")
    private @Nullable Path out;

    @Mixin
    private JUnitOption junit;

    @Override
    public Integer call() throws IOException {
        return junit.around(out, this::fly);
    }

    private int fly() throws IOException {
        Converters.requireWithin("--workers", workers, 1, MAX_WORKERS);
        Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
        Campaign campaign = new CampaignReader(file, overrides::applyTo).campaign();
        CampaignFolder folder = new CampaignFolder(out != null ? out : CampaignFolder.defaultFor(campaign));
        try (WorkerPool pool = gradnav.workerPool(workers)) {
            CampaignSummary summary = new CampaignRunner(folder, gradnav.operator()).fly(campaign, part, fresh, pool);
            return gradnav.print(junit.report(summary, folder, part), folder.path());
        }
    }
}
