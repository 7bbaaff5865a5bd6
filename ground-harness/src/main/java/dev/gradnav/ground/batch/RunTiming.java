package dev.gradnav.ground.batch;

import dev.gradnav.flight.upload.Vehicle;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.measurement.Announcements.Correlation;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.VehicleKeys;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The latencies and the clock's data sheet that a run was flown with. They say what its time tags mean, so they hold
 * for its recording under any scenario that is silent on them.
 *
 * @param flown the run's own scenario
 */
record RunTiming(Scenario flown) {
    private static final List<Keys.Timing> SENSORS = List.of(Keys.GRADIOMETER, Keys.STAR_TRACKER, Keys.REFRACTION);

    private static final List<Key<Double>> KEYS = Stream.concat(
                    SENSORS.stream().map(Keys.Timing::assumedLatency),
                    Stream.of(
                            VehicleKeys.ASSUMED_CLOCK_OFFSET,
                            VehicleKeys.ASSUMED_CLOCK_RATE,
                            VehicleKeys.ASSUMED_CLOCK_WALK))
            .toList();

    /** Another scenario, with the run's value for each of these that it does not state. */
    Scenario inheritedBy(Scenario other, Consumer<String> notes) {
        List<Key<Double>> taken = KEYS.stream()
                .filter(key -> flown.get(key) > 0 && !decides(other, key))
                .toList();
        Scenario scenario = other;
        for (Key<Double> key : taken) {
            scenario = scenario.with(key, flown.get(key));
            if (SENSORS.stream().anyMatch(sensor -> sensor.assumedLatency().equals(key))
                    && flown.get(key) > scenario.get(Keys.LATE_WINDOW)) {
                // A scenario is refused if a latency is longer than its flight would keep samples.
                scenario = scenario.with(Keys.LATE_WINDOW, flown.get(key));
            }
        }
        if (!taken.isEmpty()) {
            notes.accept("the scenario does not state these, so they are the run's: "
                    + taken.stream()
                            .map(key -> key + "=" + Decimals.exact(flown.get(key)))
                            .collect(Collectors.joining(", ")));
        }
        return scenario;
    }

    /** A note, if a scenario reads the time tags otherwise than the flight did. */
    Optional<String> differences(Scenario used) {
        return KEYS.stream()
                .filter(key -> !used.get(key).equals(flown.get(key)))
                .map(key -> key + " is " + Decimals.exact(used.get(key)) + " and not " + Decimals.exact(flown.get(key)))
                .reduce((some, next) -> some + ", " + next)
                .map(all -> "the time tags are read otherwise than in the flight: " + all);
    }

    /** A warning, if there are correlations but no error of the clock for them to measure. */
    static Optional<String> unusedCorrelations(List<Correlation> correlations, Vehicle.Clock sheet) {
        return correlations.stream()
                .map(one -> Math.abs(one.offsetS()))
                .max(Double::compare)
                .filter(largestS -> sheet.isPerfect())
                .map(largestS -> "warning: flight.assumed.clock is perfect, which leaves out the run's "
                        + Figures.count(correlations.size(), "time correlation") + ". The clock was up to "
                        + Figures.number(largestS) + " s off, and the orbit will be as far off in time; give "
                        + VehicleKeys.ASSUMED_CLOCK_OFFSET + " and " + VehicleKeys.ASSUMED_CLOCK_RATE);
    }

    /** An assumed latency follows the sensor's own, and the wander of the clock's rate follows the assumed rate. */
    private static boolean decides(Scenario scenario, Key<Double> key) {
        return scenario.states(key)
                || (key.equals(VehicleKeys.ASSUMED_CLOCK_WALK) && scenario.states(VehicleKeys.ASSUMED_CLOCK_RATE))
                || SENSORS.stream()
                        .anyMatch(sensor -> sensor.assumedLatency().equals(key) && scenario.states(sensor.latency()));
    }
}
