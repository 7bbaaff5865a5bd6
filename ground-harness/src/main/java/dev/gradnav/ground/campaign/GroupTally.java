package dev.gradnav.ground.campaign;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.scenario.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;

/** Gathers the results of one group. */
final class GroupTally {
    /** The envelopes come from a group's first runs, which bounds their memory. */
    private static final int MAX_TRACKS = 2000;

    private static final int AXES = 3;

    /**
     * The spread of the position error over time.
     *
     * @param nees the mean over the runs, between the ends of its chi-square band
     */
    record Envelope(
            double timeS,
            double p5,
            double median,
            double p95,
            double max,
            double sigma,
            double nees,
            double neesLow,
            double neesHigh) {}

    private final Map<Metric, DoubleStream.Builder> values = new EnumMap<>(Metric.class);
    private final SortedMap<Integer, List<RunResult.Sample>> samples = new TreeMap<>();
    private final Judge judge;
    private int flown;
    private int failed;

    GroupTally(Judge judge) {
        this.judge = judge;
    }

    void add(RunResult result) {
        judge.add(result);
        failed += result.status() == RunResult.Status.OK ? 0 : 1;
        for (Metric metric : Metric.values()) {
            result.find(metric)
                    .ifPresent(value -> values.computeIfAbsent(metric, unused -> DoubleStream.builder())
                            .add(value));
        }
        if (flown++ < MAX_TRACKS) {
            result.track()
                    .forEach(sample -> samples.computeIfAbsent(sample.point(), unused -> new ArrayList<>())
                            .add(sample));
        }
    }

    List<Envelope> envelopes() {
        Map<Integer, double[]> bands = new HashMap<>();
        return samples.values().stream()
                .map(all -> {
                    double[] errors = all.stream()
                            .mapToDouble(RunResult.Sample::errorM)
                            .sorted()
                            .toArray();
                    double[] band = bands.computeIfAbsent(all.size(), GroupTally::neesBand);
                    return new Envelope(
                            all.get(0).timeS(),
                            Interval.interpolate(errors, 0.05),
                            Interval.interpolate(errors, 0.5),
                            Interval.interpolate(errors, 0.95),
                            errors[errors.length - 1],
                            Interval.interpolate(
                                    all.stream()
                                            .mapToDouble(RunResult.Sample::sigmaM)
                                            .sorted()
                                            .toArray(),
                                    0.5),
                            all.stream().mapToDouble(RunResult.Sample::nees).sum() / all.size(),
                            band[0],
                            band[1]);
                })
                .toList();
    }

    /** Ends the tally. Limits are judged only once every run is in. */
    CampaignSummary.Group result(Campaign campaign, Campaign.Group group, List<Envelope> scored) {
        Map<String, Map<String, Interval>> statistics = new LinkedHashMap<>();
        values.forEach((metric, builder) -> {
            double[] sorted = builder.build().sorted().toArray();
            Map<String, Interval> byName = new LinkedHashMap<>();
            Arrays.stream(Statistic.values())
                    .forEach(statistic -> byName.put(Field.label(statistic), statistic.of(sorted)));
            statistics.put(metric.label(), byName);
        });
        int planned = campaign.seeds().count();
        return new CampaignSummary.Group(
                group.label(),
                group.of().name(),
                group.values(),
                new CampaignSummary.Counts(planned, flown, failed),
                statistics,
                consistency(scored),
                flown == planned ? judge.checks() : List.of(),
                null);
    }

    /**
     * For an honest filter, the sum of the position's NEES over n independent runs is chi-square with 3n degrees of
     * freedom.
     */
    private static double[] neesBand(int runs) {
        ChiSquaredDistribution sum = new ChiSquaredDistribution(AXES * runs);
        return DoubleStream.of(Interval.TAIL, 1 - Interval.TAIL)
                .map(share -> sum.inverseCumulativeProbability(share) / runs)
                .toArray();
    }

    private static CampaignSummary.@Nullable Consistency consistency(List<Envelope> scored) {
        if (scored.isEmpty()) {
            return null;
        }
        ToDoubleFunction<Predicate<Envelope>> share =
                test -> (double) scored.stream().filter(test).count() / scored.size();
        Envelope last = scored.get(scored.size() - 1);
        return new CampaignSummary.Consistency(
                last.neesLow(),
                last.neesHigh(),
                share.applyAsDouble(at -> at.nees() < at.neesLow()),
                share.applyAsDouble(at -> at.nees() >= at.neesLow() && at.nees() <= at.neesHigh()),
                share.applyAsDouble(at -> at.nees() > at.neesHigh()));
    }
}
