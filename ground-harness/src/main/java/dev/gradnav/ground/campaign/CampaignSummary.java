package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.score.Summary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The content of a campaign's {@code summary.json}. docs/campaigns.md describes each field. */
public record CampaignSummary(
        int format,
        String name,
        boolean complete,
        Counts runs,
        boolean expectationsMet,
        List<Group> groups,
        List<FaultRow> faults,
        List<Notable> worst,
        List<Notable> unrecovered,
        List<Notable> failures,
        Map<String, Set<String>> data,
        Map<String, String> files,
        Summary.Platform platform) {

    /** Runs by their fate. Those that failed are among those flown. */
    public record Counts(int planned, int flown, int failed) {}

    /**
     * One case at one point of the sweep.
     *
     * @param statistics by metric, and then by statistic. A group that is bisected has none
     * @param bisect null unless it is
     */
    public record Group(
            String label,
            @JsonProperty("case") String caseName,
            Map<String, String> sweep,
            Counts runs,
            Map<String, Map<String, Interval>> statistics,
            @Nullable Consistency consistency,
            List<Check> expectations,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Threshold bisect) {

        Optional<Interval> find(Metric metric, Statistic statistic) {
            return Optional.ofNullable(
                    statistics.getOrDefault(metric.label(), Map.of()).get(Field.label(statistic)));
        }
    }

    /** One limit of a group. {@code blame} is null if it was met, or if no run in particular failed it. */
    public record Check(
            String key,
            String expected,
            @Nullable Double actual,
            boolean met,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Blame blame) {
        Summary.Expectation plain() {
            return new Summary.Expectation(key, expected, actual, met);
        }
    }

    /**
     * The runs behind a failed limit.
     *
     * @param seeds of the first few
     * @param causes the number of runs for each cause, such as a key that they failed
     * @param command flies the run of {@code seed}, which is the worst of them or else the first
     */
    public record Blame(int runs, List<Long> seeds, Map<String, Integer> causes, long seed, String command) {}

    /**
     * The 95% band of the NEES averaged over the runs, and the share of the scored times that lie below, in and above
     * it.
     */
    public record Consistency(double low, double high, double shareBelow, double shareWithin, double shareAbove) {}

    /** What came of one kind of fault, in the runs that had it. */
    public record FaultRow(
            String target,
            String kind,
            int injected,
            Interval detectionRate,
            @Nullable Interval detectionMedianS,
            @Nullable Double detectionMaxS,
            @Nullable Interval recoveryRate,
            @Nullable Interval peakErrorMedianM,
            long falseAlarms) {}

    /** A run to look into, and the command that flies it alone. */
    public record Notable(
            int run,
            String group,
            long seed,
            RunResult.Status status,
            String cause,
            @Nullable Double positionRmsM,
            String command) {}
}
