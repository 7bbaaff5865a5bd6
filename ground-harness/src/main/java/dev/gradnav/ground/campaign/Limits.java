package dev.gradnav.ground.campaign;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.ValueType;
import dev.gradnav.ground.scenario.YamlValue;
import dev.gradnav.ground.score.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An {@code expect} block.
 *
 * @param failedRuns how many runs may fail; null if it does not say
 */
public record Limits(List<Limit> statistics, @Nullable Integer failedRuns) {
    static final Limits NONE = new Limits(List.of(), null);

    private static final String FAILED_RUNS = "failed_runs";
    private static final ValueType<List<Double>> BOUNDS =
            ValueType.number(-1e12, 1e12).list(1, 2);

    /** A limit on one statistic of each group. */
    public record Limit(
            Metric metric, Statistic statistic, @Nullable Double low, double high) {}

    static Limits read(YamlValue block) {
        List<String> known = Stream.concat(Arrays.stream(Metric.values()).map(Metric::label), Stream.of(FAILED_RUNS))
                .toList();
        Map<String, YamlValue> entries = block.section("expect", "{position_rms_m: {median: 60}}", known);
        List<Limit> limits = new ArrayList<>();
        for (Metric metric : Metric.values()) {
            YamlValue stated = entries.get(metric.label());
            if (stated != null && stated.data().isObject()) {
                stated.section(
                                metric.label(),
                                "{median: 60}",
                                Arrays.stream(Statistic.values())
                                        .map(Field::label)
                                        .toList())
                        .forEach((name, bounds) ->
                                limits.add(limit(metric, Statistic.valueOf(name.toUpperCase(Locale.ROOT)), bounds)));
            } else if (stated != null) {
                limits.add(limit(metric, Statistic.MEDIAN, stated));
            }
        }
        YamlValue failed = entries.get(FAILED_RUNS);
        return new Limits(
                limits, failed == null ? null : failed.as(FAILED_RUNS, ValueType.integer(0, Campaign.MAX_RUNS)));
    }

    /** These limits and a case's own, which replace any on the same thing. */
    Limits with(Limits own) {
        Stream<Limit> kept = statistics.stream()
                .filter(limit -> own.statistics.stream()
                        .noneMatch(
                                other -> other.metric() == limit.metric() && other.statistic() == limit.statistic()));
        return new Limits(
                Stream.concat(kept, own.statistics.stream()).toList(),
                own.failedRuns != null ? own.failedRuns : failedRuns);
    }

    /**
     * Leaving out the failed runs would bias the statistics, so with any limit no run may fail unless that is allowed.
     */
    List<Summary.Expectation> check(Map<String, Map<String, Interval>> byMetric, int failed) {
        List<Summary.Expectation> results = new ArrayList<>();
        for (Limit limit : statistics) {
            String statistic = Field.label(limit.statistic());
            Interval found =
                    byMetric.getOrDefault(limit.metric().label(), Map.of()).get(statistic);
            Double low = limit.low();
            results.add(new Summary.Expectation(
                    statistic + " " + limit.metric().label(),
                    (low == null ? "at most " : Decimals.exact(low) + " to ") + Decimals.exact(limit.high()),
                    found == null ? null : found.value(),
                    found != null && found.value() <= limit.high() && (low == null || found.value() >= low)));
        }
        if (failedRuns != null || (!statistics.isEmpty() && failed > 0)) {
            int allowed = Objects.requireNonNullElse(failedRuns, 0);
            results.add(new Summary.Expectation(FAILED_RUNS, "at most " + allowed, (double) failed, failed <= allowed));
        }
        return results;
    }

    private static Limit limit(Metric metric, Statistic statistic, YamlValue stated) {
        List<Double> bounds = stated.as(metric.label(), BOUNDS);
        double high = bounds.get(bounds.size() - 1);
        if (bounds.get(0) > high) {
            throw stated.mustBe(metric.label(), "an upper limit, or [low, high] in that order");
        }
        return new Limit(metric, statistic, bounds.size() == 2 ? bounds.get(0) : null, high);
    }
}
