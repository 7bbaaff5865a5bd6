package dev.gradnav.ground.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Declares keys, and remembers them in that order. */
final class KeyList {
    private final List<Key<?>> keys = new ArrayList<>();

    /** The keys of several lists, with those of each section brought together. */
    static List<Key<?>> merged(KeyList... lists) {
        return bySection(Stream.of(lists).flatMap(list -> list.keys.stream()).toList(), 0)
                .toList();
    }

    <T> Key<T> key(String path, ValueType<T> type, T baseline) {
        return derived(path, type, s -> baseline);
    }

    /** A key whose default follows other keys. */
    <T> Key<T> derived(String path, ValueType<T> type, Function<Scenario, T> fallback) {
        return add(new Key<>(path, type, fallback.andThen(Optional::of)));
    }

    <T> Key<T> optional(String path, ValueType<T> type) {
        return add(new Key<>(path, type, s -> Optional.empty()));
    }

    /** What the flight software is told of a size or a switch, which is the simulator's unless it is stated. */
    <T> Key<T> assumed(String name, Key<T> simulated) {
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
