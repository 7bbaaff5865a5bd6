package dev.gradnav.ground.campaign;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.operator.Operator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Flies the runs that a campaign's folder still lacks, or gathers them from other folders, and then writes the results.
 */
public final class CampaignRunner {
    /** Runs are submitted this many at a time, which bounds the memory that waiting runs take. */
    private static final int CHUNK_RUNS = 20_000;

    private final CampaignFolder folder;
    private final Operator operator;
    private volatile boolean stopped;

    public CampaignRunner(CampaignFolder folder, Operator operator) {
        this.folder = folder;
        this.operator = operator;
    }

    public CampaignSummary fly(Campaign stated, Shard shard, boolean fresh, WorkerPool pool) throws IOException {
        Campaign campaign = !fresh && folder.keepsOneGuess() ? stated : stated.drawingGuesses();
        if (campaign.bisects() && shard.count() > 1) {
            throw new InputException("--shard cannot divide a campaign that bisects, since each run follows from those"
                    + " before it; use --workers or Spark, or put some cases in another file");
        }
        Runs runs = new Runs(campaign);
        List<Path> inputs = runs.paths();
        folder.open(Manifest.of(campaign, inputs), fresh);
        int[] pending;
        try (Journal journal = folder.journal(campaign.runCount())) {
            pending = pending(campaign, runs, shard, journal);
            long done = shard.runs(campaign.runCount()).filter(journal::has).count();
            if (done > 0) {
                operator.note("going on from " + done + " runs already flown, with "
                        + (campaign.bisects() && pending.length > 0 ? "at least " : "") + pending.length + " left");
            }
        }
        if (pending.length > 0) {
            pool.prepare(inputs, operator::note);
            operator.onInterrupt(() -> {
                stopped = true;
                pool.stop();
            });
        }
        for (int round = 1; pending.length > 0; round++) {
            int[] flown = pending;
            String task = campaign.bisects() ? "Round " + round : "Runs";
            folder.append(
                    "shard-" + shard.number() + "-of-" + shard.count(),
                    journal -> fly(task, flown, runs::request, pool, journal));
            if (!campaign.bisects() || stopped || Thread.currentThread().isInterrupted()) {
                break;
            }
            try (Journal journal = folder.journal(campaign.runCount())) {
                pending = pending(campaign, runs, shard, journal);
            }
            if (Arrays.equals(pending, flown)) {
                throw new IllegalStateException("the journal kept no run of a round");
            }
        }
        return folder.exclusively(() -> new CampaignResults(folder).write());
    }

    /** The runs that a shard lacks. A bisection knows only those of its next round. */
    private static int[] pending(Campaign campaign, Runs runs, Shard shard, Journal journal) {
        return campaign.bisects()
                ? IntStream.range(0, campaign.groupCount())
                        .flatMap(group -> new Bisection(campaign, runs, group, journal).wanted())
                        .toArray()
                : shard.runs(campaign.runCount())
                        .filter(run -> !journal.has(run))
                        .toArray();
    }

    /** Gathers the runs of some folders of one campaign. Together they must hold every run, unless {@code partial}. */
    public CampaignSummary merge(List<CampaignFolder> parts, boolean partial) throws IOException {
        Manifest manifest = parts.get(0).manifest();
        if (manifest.campaign().bisects()) {
            throw new InputException(
                    parts.get(0).path(),
                    "holds a campaign that bisects, which has no shards; use gradnav campaign to go on with it");
        }
        int total = manifest.campaign().runCount();
        BitSet found = new BitSet();
        for (CampaignFolder part : parts) {
            part.manifest().differenceFrom(manifest).ifPresent(difference -> {
                throw new InputException(
                        part.path(),
                        "differs from " + parts.get(0).path() + " in " + difference
                                + "; merge the shards of one campaign");
            });
            try (Journal journal = part.journal(total)) {
                IntStream.range(0, total).filter(journal::has).forEach(found::set);
            }
        }
        if (found.cardinality() < total && !partial) {
            throw new InputException((total - found.cardinality()) + " of the " + total
                    + " runs are in none of these folders, the first being run " + found.nextClearBit(0)
                    + "; fly the missing shards, or add --partial");
        }
        folder.open(manifest, false);
        for (CampaignFolder part : parts) {
            try (Journal here = folder.journal(total);
                    Journal there = part.journal(total)) {
                folder.append(
                        "merged",
                        writer -> IntStream.range(0, total)
                                .filter(run -> there.has(run) && !here.has(run))
                                .forEach(run -> writer.add(there.get(run))));
            }
        }
        return folder.exclusively(() -> new CampaignResults(folder).write());
    }

    private void fly(
            String task, int[] pending, IntFunction<RunRequest> request, WorkerPool pool, Journal.Writer journal) {
        AtomicLong flown = new AtomicLong();
        try (Operator.Progress progress = operator.begin(task, pending.length)) {
            for (int first = 0; first < pending.length && !stopped; first += CHUNK_RUNS) {
                pool.fly(
                        Arrays.stream(pending, first, Math.min(pending.length, first + CHUNK_RUNS))
                                .mapToObj(request)
                                .toList(),
                        result -> {
                            journal.add(result);
                            progress.reach(flown.incrementAndGet());
                        });
            }
        }
    }
}
