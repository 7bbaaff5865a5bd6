package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.scenario.ExpectKeys;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Checks a run against the {@code expect} block of its scenario. What could not be measured fails. */
final class Expectations {
    private final Scenario scenario;
    private final List<Summary.Expectation> results = new ArrayList<>();

    private Expectations(Scenario scenario, Function<Metric, Optional<Double>> measured) {
        this.scenario = scenario;
        ExpectKeys.metrics().forEach(metric -> limit(metric, measured.apply(metric)));
    }

    /** A run's summary, with its expectations checked. {@code effectM} is how far its faults changed its error. */
    static Summary judge(Scenario scenario, Summary run, Optional<Double> effectM) {
        RunMetrics metrics = new RunMetrics(run, effectM);
        // A scenario limits the recovery from every fault that ends, and a campaign that from the last.
        Optional<Double> recoveryS = RunMetrics.longest(
                run.faults().stream().filter(fault -> fault.endS() != null).toList(),
                fault -> Optional.ofNullable(fault.recoveryS()));
        Expectations all =
                new Expectations(scenario, metric -> metric == Metric.RECOVERY_S ? recoveryS : metrics.find(metric));
        all.events(ExpectKeys.EVENTS, run.health(), true);
        all.events(ExpectKeys.NO_EVENTS, run.health(), false);
        return run.withExpectations(List.copyOf(all.results));
    }

    /** Checks an ephemeris, which has only its errors. */
    static List<Summary.Expectation> check(Scenario scenario, Summary.Accuracy accuracy) {
        return List.copyOf(new Expectations(scenario, new RunMetrics(accuracy)::find).results);
    }

    private void limit(Metric metric, Optional<Double> actual) {
        scenario.find(ExpectKeys.limit(metric))
                .ifPresent(bounds -> results.add(new Summary.Expectation(
                        ExpectKeys.limit(metric).path(),
                        bounds.inWords(),
                        actual.orElse(null),
                        actual.filter(bounds::admit).isPresent())));
    }

    private void events(Key<List<EventKind>> key, Summary.Health health, boolean wanted) {
        for (EventKind kind : scenario.find(key).orElse(List.of())) {
            Optional<Double> count = Optional.ofNullable(health.events())
                    .map(counts -> (double) counts.getOrDefault(Field.label(kind), 0L));
            results.add(new Summary.Expectation(
                    key.path(),
                    (wanted ? "some " : "no ") + Field.label(kind),
                    count.orElse(null),
                    count.filter(found -> (found > 0) == wanted).isPresent()));
        }
    }
}
