package dev.gradnav.ground.campaign;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.scenario.Metric;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Holds some runs to a group's limits and to their scenario's, and notes which runs are to blame for a failure. */
final class Judge {
    static final String SCENARIO_LIMITS = "the scenario's expect block";
    static final int MAX_SEEDS = 10;

    /** The runs that offend against one limit. */
    private final class Offenders {
        private final List<Long> seeds = new ArrayList<>();
        private final Map<String, Integer> causes = new LinkedHashMap<>();
        private int count;
        private int worstRun;
        private double worstExcess = Double.NEGATIVE_INFINITY;

        void add(RunResult result, double excess, List<String> why) {
            if (count++ < MAX_SEEDS) {
                seeds.add(campaign.seedOf(result.run()));
            }
            why.forEach(cause -> causes.merge(cause, 1, Integer::sum));
            if (excess > worstExcess) {
                worstExcess = excess;
                worstRun = result.run();
            }
        }

        CampaignSummary.Check check(String key, String expected, @Nullable Double actual, boolean met) {
            return new CampaignSummary.Check(
                    key,
                    expected,
                    actual,
                    met,
                    met || count == 0
                            ? null
                            : new CampaignSummary.Blame(
                                    count, seeds, causes, campaign.seedOf(worstRun), commands.apply(worstRun)));
        }
    }

    /** The values that one limit is on. */
    private final class Sample {
        private final Limits.Limit limit;
        private final DoubleStream.Builder values = DoubleStream.builder();
        private final Offenders outside = new Offenders();
        private final Offenders unmeasured = new Offenders();

        Sample(Limits.Limit limit) {
            this.limit = limit;
        }

        void add(RunResult result) {
            Optional<Double> value = result.find(limit.metric());
            value.ifPresent(values::add);
            if (value.isEmpty() && result.shouldHave(limit.metric())) {
                unmeasured.add(result, 0, List.of("no value"));
            } else if (value.isPresent() && !limit.bounds().admit(value.get())) {
                outside.add(result, limit.bounds().excess(value.get()), List.of("outside the limit"));
            }
        }

        /** The runs without a value are the likeliest to be the worst, so the others' statistic does not count. */
        CampaignSummary.Check check() {
            double[] sorted = values.build().sorted().toArray();
            if (unmeasured.count > 0 || sorted.length == 0) {
                return unmeasured.check(limit.label(), limit.bounds().inWords(), null, false);
            }
            double actual = limit.statistic().of(sorted).value();
            return outside.check(
                    limit.label(),
                    limit.bounds().inWords(),
                    actual,
                    limit.bounds().admit(actual));
        }
    }

    private final Campaign campaign;
    private final Limits limits;
    private final boolean scenarioExpects;
    private final IntFunction<String> commands;
    private final List<Sample> samples;
    private final Offenders failed = new Offenders();
    private final Offenders unmet = new Offenders();

    /** {@code commands} gives the command that flies a run alone. */
    Judge(Campaign campaign, Limits limits, boolean scenarioExpects, IntFunction<String> commands) {
        this.campaign = campaign;
        this.limits = limits;
        this.scenarioExpects = scenarioExpects;
        this.commands = commands;
        samples = limits.statistics().stream().map(Sample::new).toList();
    }

    void add(RunResult result) {
        if (result.status() != RunResult.Status.OK) {
            failed.add(result, 0, List.of(Field.label(result.status())));
            return;
        }
        samples.forEach(sample -> sample.add(result));
        if (result.find(Metric.EXPECTATIONS_FAILED).orElse(0.0) > 0) {
            unmet.add(result, 0, result.failedKeys());
        }
    }

    /**
     * Ends the tally. Leaving out the failed runs would bias the statistics, so with any limit no run may fail unless
     * that is allowed.
     */
    List<CampaignSummary.Check> checks() {
        List<CampaignSummary.Check> checks =
                new ArrayList<>(samples.stream().map(Sample::check).toList());
        if (limits.failedRuns() != null || (failed.count > 0 && (scenarioExpects || !samples.isEmpty()))) {
            int allowed = Objects.requireNonNullElse(limits.failedRuns(), 0);
            checks.add(failed.check(
                    Limits.FAILED_RUNS, "at most " + allowed, (double) failed.count, failed.count <= allowed));
        }
        if (unmet.count > 0) {
            checks.add(unmet.check(SCENARIO_LIMITS, "no failure in any run", (double) unmet.count, false));
        }
        return checks;
    }
}
