package dev.gradnav.ground.cli;

import dev.gradnav.ground.campaign.CampaignFolder;
import dev.gradnav.ground.campaign.CampaignRunner;
import dev.gradnav.ground.campaign.CampaignSummary;
import dev.gradnav.ground.campaign.Shard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav merge}. */
@Command(
        name = "merge",
        description = "Gather the shards of a campaign into one folder, and give its statistics.",
        footer = {"%nExample:", "  gradnav merge shards/* --out runs/big"})
final class MergeCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(paramLabel = "SHARD_DIR", arity = "1..*", description = "The folders that the shards wrote.")
    private List<Path> shards;

    @Option(names = "--partial", description = "Go on even if some runs are missing.")
    private boolean partial;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The campaign's folder.")
    private Path out;

    @Mixin
    private JUnitOption junit;

    @Override
    public Integer call() throws IOException {
        return junit.around(out, this::merge);
    }

    private int merge() throws IOException {
        CampaignFolder folder = new CampaignFolder(out);
        CampaignSummary summary = new CampaignRunner(folder, gradnav.operator())
                .merge(shards.stream().map(CampaignFolder::new).toList(), partial);
        return gradnav.print(junit.report(summary, folder, Shard.WHOLE), folder.path());
    }
}
