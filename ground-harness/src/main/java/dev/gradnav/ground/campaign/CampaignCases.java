package dev.gradnav.ground.campaign;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.report.JUnitSuite;
import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.stored.ResultFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A campaign's verdicts as test cases: one for each run of a shard, and one for each limit of those runs' groups. */
public final class CampaignCases {
    private final CampaignFolder folder;
    private final CampaignSummary summary;
    private final Shard shard;
    private final String command;
    private final Campaign campaign;
    private final Runs runs;
    private final List<JUnitSuite.Case> cases = new ArrayList<>();

    /** {@code command} is the one that gave the summary. */
    public CampaignCases(CampaignFolder folder, CampaignSummary summary, Shard shard, String command) {
        this.folder = folder;
        this.summary = summary;
        this.shard = shard;
        this.command = command;
        campaign = folder.manifest().campaign();
        runs = new Runs(campaign);
    }

    public JUnitSuite suite() throws IOException {
        int[] own = shard.runs(campaign.runCount()).toArray();
        try (Journal journal = folder.journal(campaign.runCount())) {
            Arrays.stream(own).filter(journal::has).forEachOrdered(run -> cases.add(verdict(journal.get(run))));
        }
        int missing =
                campaign.bisects() ? summary.runs().planned() - summary.runs().flown() : own.length - cases.size();
        if (own.length > 0) {
            IntStream.rangeClosed(campaign.groupIndexOf(own[0]), campaign.groupIndexOf(own[own.length - 1]))
                    .forEachOrdered(this::addLimits);
        }
        if (missing > 0) {
            cases.add(JUnitSuite.Case.error("every run is flown", "Runs that are missing: " + missing + ".", command));
        }
        return new JUnitSuite(campaign.name(), List.copyOf(cases));
    }

    private JUnitSuite.Case verdict(RunResult result) {
        String name = campaign.labelOf(result.run()) + ": seed " + campaign.seedOf(result.run());
        if (result.status() != RunResult.Status.OK) {
            return JUnitSuite.Case.error(name, Field.label(result.status()) + ": " + result.cause(), alone(result));
        }
        if (result.cutShort()) {
            return JUnitSuite.Case.error(name, "The run stopped before its last frame.", alone(result));
        }
        // A bisection flies past its limits on purpose.
        if (!campaign.bisects() && result.find(Metric.EXPECTATIONS_FAILED).orElse(0.0) > 0) {
            String failures = result.unmet().stream().map(Findings::failure).collect(Collectors.joining(" "));
            // A journal of an earlier release has only their number.
            return JUnitSuite.Case.failure(
                    name, failures.isEmpty() ? "It failed " + Judge.SCENARIO_LIMITS + "." : failures, alone(result));
        }
        return JUnitSuite.Case.passed(
                name,
                "Position error "
                        + Figures.orElse(result.find(Metric.POSITION_RMS_M).orElse(null), " m RMS", "unknown"));
    }

    private void addLimits(int index) {
        CampaignSummary.Group group = summary.groups().get(index);
        String prefix = group.label() + ": ";
        Threshold threshold = group.bisect();
        if (threshold != null) {
            ThresholdFindings found = new ThresholdFindings(threshold);
            String name = prefix + "bisect " + threshold.key();
            String answer = (found.answer() + " " + String.join(" ", found.caveats())).strip();
            cases.add(group.expectations().stream()
                    .findAny()
                    .map(check -> check.met()
                            ? JUnitSuite.Case.passed(name, answer)
                            : JUnitSuite.Case.failure(name, answer, command))
                    .orElseGet(() -> JUnitSuite.Case.skipped(name, answer)));
            return;
        }
        if (group.runs().flown() < group.runs().planned()) {
            Limits limits = campaign.limitsOf(campaign.group(index));
            Stream.concat(
                            limits.statistics().stream().map(Limits.Limit::label),
                            Stream.ofNullable(limits.failedRuns()).map(allowed -> Limits.FAILED_RUNS))
                    .forEach(key -> cases.add(JUnitSuite.Case.skipped(
                            prefix + key, "A limit is judged only when its group has every run.")));
        }
        // The runs' own cases have the scenario's limits.
        group.expectations().stream()
                .filter(check -> !check.key().equals(Judge.SCENARIO_LIMITS))
                .forEach(check -> cases.add(verdict(prefix + check.key(), group, check)));
    }

    private JUnitSuite.Case verdict(String name, CampaignSummary.Group group, CampaignSummary.Check check) {
        if (check.met()) {
            return JUnitSuite.Case.passed(name, Findings.failure(check.plain()));
        }
        CampaignSummary.Blame blame = check.blame();
        String message = CampaignFindings.failure(group, check);
        return blame == null
                ? JUnitSuite.Case.failure(name, message, command)
                : JUnitSuite.Case.failure(name, message, command, blame.command());
    }

    private String alone(RunResult result) {
        return runs.command(result.run(), folder.path().resolve(ResultFiles.SCENARIO));
    }
}
