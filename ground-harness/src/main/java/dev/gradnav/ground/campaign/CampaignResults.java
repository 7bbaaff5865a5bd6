package dev.gradnav.ground.campaign;

import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.scenario.ExpectKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.stored.ResultFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Makes a campaign's table, summary and report from its journal, holding one group in memory at a time. */
final class CampaignResults {
    private static final int WORST = 10;
    private static final int MAX_LISTED = 100;

    private final CampaignFolder folder;
    private final Manifest manifest;
    private final Campaign campaign;
    private final Runs runs;
    private final FaultMatrix faults = new FaultMatrix();
    private final CampaignReport report = new CampaignReport();
    private final List<CampaignSummary.Group> groups = new ArrayList<>();
    private final List<RunResult> worst = new ArrayList<>();
    private final List<RunResult> unrecovered = new ArrayList<>();
    private final List<RunResult> failures = new ArrayList<>();
    private final Map<String, Set<String>> data = new TreeMap<>();

    CampaignResults(CampaignFolder folder) {
        this.folder = folder;
        manifest = folder.manifest();
        campaign = manifest.campaign();
        runs = new Runs(campaign);
    }

    CampaignSummary write() throws IOException {
        AtomicFile.write(file(ResultFiles.SCENARIO), campaign.scenario().getBytes(StandardCharsets.UTF_8));
        try (Journal journal = folder.journal(campaign.runCount())) {
            AtomicFile.write(file(CampaignFolder.RUNS), stream -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
                RunsFile table = new RunsFile(campaign, runs, out);
                for (int group = 0; group < campaign.groupCount(); group++) {
                    if (campaign.bisects()) {
                        addBisected(group, journal, table);
                    } else {
                        addGroup(group, journal, table);
                    }
                }
                out.flush();
            });
        }
        CampaignSummary summary = summary();
        report.page(summary, campaign).writeTo(file(ResultFiles.REPORT));
        AtomicFile.write(file(ResultFiles.SUMMARY), Json.pretty(summary));
        return summary;
    }

    private void addGroup(int index, Journal journal, RunsFile table) throws IOException {
        int first = campaign.run(index, 0, 0);
        Scenario scenario = runs.get(first).scenario();
        GroupTally tally = new GroupTally(new Judge(
                campaign, campaign.limitsOf(campaign.group(index)), ExpectKeys.anyIn(scenario), this::command));
        for (int run = first; run < first + campaign.seeds().count(); run++) {
            if (journal.has(run)) {
                RunResult result = journal.get(run);
                table.add(result);
                tally.add(result);
                note(result);
                rank(result);
            }
        }
        List<GroupTally.Envelope> envelopes = tally.envelopes();
        double scoredFromS = scenario.get(Keys.SCORE_FROM);
        groups.add(tally.result(
                campaign,
                campaign.group(index),
                envelopes.stream().filter(at -> at.timeS() >= scoredFromS).toList()));
        report.add(campaign.group(index).label(), scoredFromS, envelopes);
    }

    /** Runs at different values of the key have no statistics in common. */
    private void addBisected(int index, Journal journal, RunsFile table) throws IOException {
        int[] flown = campaign.runsOf(index).filter(journal::has).toArray();
        int failed = 0;
        for (int run : flown) {
            RunResult result = journal.get(run);
            table.add(result);
            note(result);
            failed += result.status() == RunResult.Status.OK ? 0 : 1;
        }
        groups.add(new Bisection(campaign, runs, index, journal).result(flown.length, failed, this::command));
    }

    private void note(RunResult result) {
        result.data()
                .forEach((role, description) ->
                        data.computeIfAbsent(role, unused -> new TreeSet<>()).add(description));
        if (result.status() != RunResult.Status.OK) {
            list(failures, result);
        }
    }

    private void rank(RunResult result) {
        if (result.status() != RunResult.Status.OK) {
            return;
        }
        faults.add(result);
        if (result.find(Metric.UNRECOVERED).orElse(0.0) > 0) {
            list(unrecovered, result);
        }
        worst.add(result);
        worst.sort(Comparator.comparingDouble(
                each -> -each.find(Metric.POSITION_RMS_M).orElse(0.0)));
        worst.subList(Math.min(WORST, worst.size()), worst.size()).clear();
    }

    private static void list(List<RunResult> listed, RunResult result) {
        if (listed.size() < MAX_LISTED) {
            listed.add(result);
        }
    }

    private CampaignSummary summary() {
        int planned = groups.stream().mapToInt(group -> group.runs().planned()).sum();
        int flown = groups.stream().mapToInt(group -> group.runs().flown()).sum();
        int failed = groups.stream().mapToInt(group -> group.runs().failed()).sum();
        return new CampaignSummary(
                Campaign.FORMAT,
                campaign.name(),
                flown == planned,
                new CampaignSummary.Counts(planned, flown, failed),
                groups.stream().flatMap(group -> group.expectations().stream()).allMatch(CampaignSummary.Check::met),
                groups,
                faults.result(),
                notable(worst),
                notable(unrecovered),
                notable(failures),
                data,
                manifest.files(),
                manifest.platform());
    }

    private List<CampaignSummary.Notable> notable(List<RunResult> results) {
        return results.stream()
                .map(result -> new CampaignSummary.Notable(
                        result.run(),
                        campaign.labelOf(result.run()),
                        campaign.seedOf(result.run()),
                        result.status(),
                        result.cause(),
                        result.find(Metric.POSITION_RMS_M).orElse(null),
                        command(result.run())))
                .toList();
    }

    private String command(int run) {
        return runs.command(run, file(ResultFiles.SCENARIO));
    }

    private Path file(String name) {
        return folder.path().resolve(name);
    }
}
