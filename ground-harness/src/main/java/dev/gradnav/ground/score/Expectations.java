package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks a run against the {@code expect} block of its scenario. What could not be measured fails. */
final class Expectations {
    private final Scenario scenario;
    private final List<Summary.Expectation> results = new ArrayList<>();

    private Expectations(Scenario scenario) {
        this.scenario = scenario;
    }

    static List<Summary.Expectation> check(
            Scenario scenario,
            Optional<Summary.Accuracy> accuracy,
            Summary.Timing timing,
            Summary.Health health,
            List<Summary.FaultResponse> faults,
            Optional<Double> effectM) {
        Expectations all = ofAccuracy(scenario, accuracy);
        all.atMost(Keys.EXPECT_MISSES, Optional.of((double) timing.deadlineMisses()));
        all.atMost(Keys.EXPECT_MISLEADING, Optional.ofNullable(health.misleadingShare()));
        all.atMost(
                Keys.EXPECT_DETECTION,
                worst(faults.stream()
                        .map(fault -> Optional.ofNullable(fault.detectionS()))
                        .toList()));
        all.atMost(
                Keys.EXPECT_RECOVERY,
                worst(faults.stream()
                        .filter(fault -> fault.endS() != null)
                        .map(fault -> Optional.ofNullable(fault.recoveryS()))
                        .toList()));
        all.atLeast(Keys.EXPECT_EFFECT, effectM);
        all.events(Keys.EXPECT_EVENTS, health, true);
        all.events(Keys.EXPECT_NO_EVENTS, health, false);
        return List.copyOf(all.results);
    }

    /** Checks only the limits on the errors. */
    static List<Summary.Expectation> check(Scenario scenario, Optional<Summary.Accuracy> accuracy) {
        return List.copyOf(ofAccuracy(scenario, accuracy).results);
    }

    private static Expectations ofAccuracy(Scenario scenario, Optional<Summary.Accuracy> accuracy) {
        Expectations all = new Expectations(scenario);
        all.atMost(
                Keys.EXPECT_POSITION,
                accuracy.map(scored -> scored.positionRmsM().total()));
        all.atMost(
                Keys.EXPECT_VELOCITY,
                accuracy.map(scored -> scored.velocityRms().total()));
        all.atMost(Keys.EXPECT_NEES, accuracy.map(Summary.Accuracy::meanNees));
        return all;
    }

    private static Optional<Double> worst(List<Optional<Double>> times) {
        return times.stream().allMatch(Optional::isPresent)
                ? Optional.of(times.stream().mapToDouble(Optional::get).max().orElse(0))
                : Optional.empty();
    }

    private void atMost(Key<Double> key, Optional<Double> actual) {
        scenario.find(key)
                .ifPresent(limit -> results.add(new Summary.Expectation(
                        key.path(),
                        "at most " + Decimals.exact(limit),
                        actual.orElse(null),
                        actual.filter(value -> value <= limit).isPresent())));
    }

    private void atLeast(Key<Double> key, Optional<Double> actual) {
        scenario.find(key)
                .ifPresent(limit -> results.add(new Summary.Expectation(
                        key.path(),
                        "at least " + Decimals.exact(limit),
                        actual.orElse(null),
                        actual.filter(value -> value >= limit).isPresent())));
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
