package dev.gradnav.ground.campaign;

import static java.util.Objects.requireNonNull;

import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.scenario.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A campaign's verdict in words, for the terminal and for the top of the report. */
public record CampaignFindings(CampaignSummary summary) {
    private static final int MAX_LINES = 40;

    String headline() {
        CampaignSummary.Counts runs = summary.runs();
        String count = runs.flown() + (summary.complete() ? "" : " of " + runs.planned()) + " runs";
        return summary.groups().size() > 1
                ? count + " in " + summary.groups().size() + " groups"
                : count
                        + summary.groups()
                                .get(0)
                                .find(Metric.POSITION_RMS_M, Statistic.MEDIAN)
                                .map(median -> ", median position error " + Figures.number(median.value()) + " m RMS")
                                .orElse("");
    }

    /** What a reviewer should look into. */
    List<String> concerns() {
        List<String> concerns = new ArrayList<>();
        summary.groups().forEach(group -> concerns.addAll(concerns(group)));
        if (!summary.complete() && bisects()) {
            concerns.add("The bisection is not finished. Repeat the command.");
        } else if (!summary.complete()) {
            concerns.add("Runs are missing, and a group's limits are judged only when it is whole. Repeat"
                    + " the command, or merge the shards.");
        }
        if (summary.runs().failed() > 0) {
            concerns.add(failedRuns());
        }
        if (!summary.unrecovered().isEmpty()) {
            concerns.add("Some runs were not seen to recover from their faults.");
        }
        return concerns;
    }

    private static List<String> concerns(CampaignSummary.Group group) {
        List<CampaignSummary.Check> unmet =
                group.expectations().stream().filter(each -> !each.met()).toList();
        String name = group.label() + ": ";
        Threshold threshold = group.bisect();
        if (threshold == null) {
            return unmet.stream()
                    .map(each -> "FAILED: " + name + failure(group, each) + repeat(each))
                    .toList();
        }
        ThresholdFindings found = new ThresholdFindings(threshold);
        List<String> said = new ArrayList<>(found.caveats());
        Threshold.Outcome outcome = threshold.interval().outcome();
        if (outcome != Threshold.Outcome.BRACKETED && outcome != Threshold.Outcome.UNFINISHED) {
            said.add(0, found.answer());
        }
        return said.isEmpty()
                ? List.of()
                : List.of((unmet.isEmpty() ? "" : "FAILED: ") + name + String.join(" ", said));
    }

    private boolean bisects() {
        return summary.groups().get(0).bisect() != null;
    }

    /** A table of what the bisections found, with its columns lined up. */
    private List<String> thresholds() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                Stream.concat(Stream.of(""), ThresholdFindings.HEADING.stream()).toList());
        summary.groups().stream()
                .limit(MAX_LINES)
                .forEach(group -> rows.add(Stream.concat(
                                Stream.of(group.label()),
                                new ThresholdFindings(requireNonNull(group.bisect())).cells().stream())
                        .toList()));
        String format = IntStream.range(0, rows.get(0).size())
                .map(column ->
                        rows.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max))
                .mapToObj(width -> "  %-" + width + "s")
                .collect(Collectors.joining());
        return rows.stream()
                .map(row -> String.format(Locale.ROOT, format, row.toArray()).stripTrailing())
                .toList();
    }

    /** The lines that a command prints. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(summary.name() + ": " + headline()));
        List<CampaignSummary.Group> scored = summary.groups().stream()
                .filter(group -> !group.statistics().isEmpty())
                .limit(MAX_LINES)
                .toList();
        String row = "  %-"
                + scored.stream()
                        .mapToInt(group -> group.label().length())
                        .max()
                        .orElse(1) + "s  %-26s  %-8s  %-13s  %s";
        if (!scored.isEmpty()) {
            lines.add(String.format(
                    Locale.ROOT, row, "", "median, m (95% interval)", "p95, m", "velocity, m/s", "mean NEES"));
        }
        scored.forEach(group -> lines.add(String.format(
                Locale.ROOT,
                row,
                group.label(),
                withInterval(group.find(Metric.POSITION_RMS_M, Statistic.MEDIAN)),
                value(group, Metric.POSITION_RMS_M, Statistic.P95),
                value(group, Metric.VELOCITY_RMS_M_S, Statistic.MEDIAN),
                value(group, Metric.MEAN_NEES, Statistic.MEAN))));
        if (bisects()) {
            lines.addAll(thresholds());
        }
        long limits = summary.groups().stream()
                .mapToLong(group -> group.expectations().size())
                .sum();
        if (limits > 0 && !bisects() && summary.expectationsMet()) {
            lines.add("  expect    all " + limits + " met");
        }
        List<String> concerns = concerns();
        concerns.stream().limit(MAX_LINES).forEach(concern -> lines.add("  check     " + concern));
        if (concerns.size() > MAX_LINES) {
            lines.add("  check     The report has " + (concerns.size() - MAX_LINES) + " more.");
        }
        return lines;
    }

    /** What a failed limit wanted and got, and the runs that are to blame. */
    static String failure(CampaignSummary.Group group, CampaignSummary.Check check) {
        CampaignSummary.Blame blame = check.blame();
        if (blame == null) {
            return Findings.failure(check.plain());
        }
        String causes = blame.causes().entrySet().stream()
                .map(cause -> cause.getKey() + (cause.getValue() < blame.runs() ? " in " + cause.getValue() : ""))
                .collect(Collectors.joining(", "));
        return Findings.failure(check.plain()) + " In " + blame.runs() + " of "
                + Figures.count(group.runs().flown(), "run") + " (" + seeds(blame.seeds(), blame.runs()) + ")"
                + (causes.isEmpty() ? "" : ": " + causes) + ".";
    }

    /** Such as "seeds 1, 4 and 20 more". */
    static String seeds(List<Long> first, int count) {
        return (count == 1 ? "seed " : "seeds ") + some(first.stream().map(String::valueOf), count, ", ");
    }

    private static String some(Stream<String> first, int count, String separator) {
        return first.limit(Judge.MAX_SEEDS).collect(Collectors.joining(separator))
                + (count > Judge.MAX_SEEDS ? " and " + (count - Judge.MAX_SEEDS) + " more" : "");
    }

    private static String repeat(CampaignSummary.Check check) {
        CampaignSummary.Blame blame = check.blame();
        return blame == null ? "" : " To repeat seed " + blame.seed() + ": " + blame.command();
    }

    private String failedRuns() {
        CampaignSummary.Notable first = summary.failures().get(0);
        Stream<String> names = summary.failures().stream()
                .map(run ->
                        (summary.groups().size() > 1 || bisects() ? run.group() + ", " : "") + "seed " + run.seed());
        return "Runs that failed, and are left out of the statistics: "
                + summary.runs().failed() + " (" + some(names, summary.runs().failed(), "; ") + "). The first: "
                + first.cause() + ". To repeat it: " + first.command();
    }

    static String value(CampaignSummary.Group group, Metric metric, Statistic statistic) {
        return group.find(metric, statistic)
                .map(found -> Figures.number(found.value()))
                .orElse("");
    }

    static String withInterval(Optional<Interval> estimate) {
        return withInterval(estimate, Figures::number);
    }

    static String withInterval(Optional<Interval> estimate, Function<Double, String> format) {
        return estimate.map(found -> format.apply(found.value())
                        + (found.low() == null && found.high() == null
                                ? ""
                                : " ("
                                        + Optional.ofNullable(found.low())
                                                .map(format)
                                                .orElse("?") + " to "
                                        + Optional.ofNullable(found.high())
                                                .map(format)
                                                .orElse("?") + ")"))
                .orElse("");
    }
}
