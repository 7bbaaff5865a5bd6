package dev.gradnav.ground.campaign;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.scenario.Bounds;
import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.scenario.ValueType;
import dev.gradnav.ground.scenario.YamlValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An {@code expect} block. A {@link Judge} applies it.
 *
 * @param failedRuns how many runs may fail; null if it does not say
 */
public record Limits(List<Limit> statistics, @Nullable Integer failedRuns) {
    static final Limits NONE = new Limits(List.of(), null);
    static final String FAILED_RUNS = "failed_runs";

    /** A limit on one statistic of each group. */
    public record Limit(
            Metric metric,
            Statistic statistic,
            @Nullable Double low,
            @Nullable Double high) {
        String label() {
            return Field.label(statistic) + " " + metric.label();
        }

        Bounds bounds() {
            return new Bounds(low, high);
        }
    }

    static Limits read(YamlValue block) {
        List<String> known = Stream.concat(Arrays.stream(Metric.values()).map(Metric::label), Stream.of(FAILED_RUNS))
                .toList();
        Map<String, YamlValue> entries = block.section("expect", "{position_rms_m: {median: 60}}", known);
        List<Limit> limits = new ArrayList<>();
        for (Metric metric : Metric.values()) {
            YamlValue stated = entries.get(metric.label());
            if (stated != null && namesStatistics(stated)) {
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

    boolean needClock() {
        return statistics.stream().anyMatch(limit -> limit.metric().needsClock());
    }

    private static boolean namesStatistics(YamlValue stated) {
        return stated.data().isObject()
                && stated.entries().keySet().stream()
                        .noneMatch(name -> Bounds.ENDS.contains(name.toLowerCase(Locale.ROOT)));
    }

    private static Limit limit(Metric metric, Statistic statistic, YamlValue stated) {
        Bounds bounds = stated.as(metric.label(), Bounds.inCampaign(metric));
        return new Limit(metric, statistic, bounds.low(), bounds.high());
    }
}
