package dev.gradnav.ground.scenario;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.packet.EventKind;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The keys under {@code expect}: a limit for each {@link Metric}, and the events that must or must not occur. */
public final class ExpectKeys {
    static final KeyList LIST = new KeyList();

    private static final Map<Metric, Key<Bounds>> LIMITS = declareLimits();

    public static final Key<List<EventKind>> EVENTS = events("expect.events");
    public static final Key<List<EventKind>> NO_EVENTS = events("expect.no_events");

    private ExpectKeys() {}

    /** The metrics that have a key, in the order that a run's summary lists their limits. */
    public static List<Metric> metrics() {
        return List.copyOf(LIMITS.keySet());
    }

    public static Key<Bounds> limit(Metric metric) {
        return requireNonNull(LIMITS.get(metric));
    }

    /** Whether a scenario expects anything. */
    public static boolean anyIn(Scenario scenario) {
        return LIST.keys().stream().anyMatch(scenario::states);
    }

    /** Whether a scenario has a limit that only a real clock can check. */
    public static boolean needClock(Scenario scenario) {
        return metrics().stream().anyMatch(metric -> metric.needsClock() && scenario.states(limit(metric)));
    }

    private static Map<Metric, Key<Bounds>> declareLimits() {
        Map<Metric, Key<Bounds>> limits = new LinkedHashMap<>();
        // Scripts may read these from a summary by their place.
        Stream<Metric> first = Stream.of(
                Metric.POSITION_RMS_M,
                Metric.VELOCITY_RMS_M_S,
                Metric.MEAN_NEES,
                Metric.DEADLINE_MISSES,
                Metric.MISLEADING_SHARE,
                Metric.DETECTION_S,
                Metric.RECOVERY_S,
                Metric.LEAST_EFFECT_M);
        Stream.concat(first, Arrays.stream(Metric.values()))
                .distinct()
                .filter(metric -> metric != Metric.EXPECTATIONS_FAILED)
                .forEachOrdered(metric ->
                        limits.put(metric, LIST.optional("expect." + metric.label(), Bounds.inScenario(metric))));
        return limits;
    }

    private static Key<List<EventKind>> events(String path) {
        return LIST.optional(path, ValueType.choice(EventKind.class).list(0, 100));
    }
}
