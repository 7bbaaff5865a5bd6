package dev.gradnav.ground.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Declares keys, and remembers them in that order. */
public final class KeyList {
    static final ValueType<Double> PERIOD = ValueType.number(0.001, 3600);

    private final List<Key<?>> keys = new ArrayList<>();

    /** The keys of several lists, with those of each section brought together. */
    static List<Key<?>> merged(Stream<List<Key<?>>> lists) {
        return bySection(lists.<Key<?>>flatMap(List::stream).toList(), 0).toList();
    }

    public List<Key<?>> keys() {
        return List.copyOf(keys);
    }

    /**
     * The keys {@code sensors.NAME.period_s}, which follows {@code sensors.period_s}, {@code phase_s} and
     * {@code latency_s}.
     */
    public Keys.Timing timing(String name) {
        Key<Double> period = derived("sensors." + name + ".period_s", PERIOD, s -> s.get(Keys.SENSOR_PERIOD));
        Key<Double> phase = key("sensors." + name + ".phase_s", ValueType.number(0, 3600), 0.0);
        Key<Double> latency = key("sensors." + name + ".latency_s", ValueType.number(0, 60), 0.0);
        return new Keys.Timing(name, period, phase, latency, assumed(name + ".latency_s", latency));
    }

    public <T> Key<T> key(String path, ValueType<T> type, T baseline) {
        return derived(path, type, s -> baseline);
    }

    /** A key whose default follows other keys. */
    public <T> Key<T> derived(String path, ValueType<T> type, Function<Scenario, T> fallback) {
        return add(new Key<>(path, type, fallback.andThen(Optional::of)));
    }

    public <T> Key<T> optional(String path, ValueType<T> type) {
        return add(new Key<>(path, type, s -> Optional.empty()));
    }

    /** What the flight software is told of a size or a switch, which is the simulator's unless it is stated. */
    public <T> Key<T> assumed(String name, Key<T> simulated) {
        return derived("flight.assumed." + name, simulated.type(), s -> s.get(simulated));
    }

    <T> Key<T> add(Key<T> key) {
        keys.add(key);
        return key;
    }

    private static Stream<Key<?>> bySection(List<Key<?>> keys, int depth) {
        return keys.size() == 1
                ? keys.stream()
                : keys.stream()
                        .collect(Collectors.groupingBy(
                                key -> key.path().split("\\.", -1)[depth], LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .flatMap(section -> bySection(section, depth + 1));
    }
}
