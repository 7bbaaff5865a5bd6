package dev.gradnav.ground.scenario;

import dev.gradnav.ground.format.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An immutable scenario: the values that the user stated, each with where it came from, over the defaults. */
public final class Scenario {
    /** A stated value, and the file and line or the option that stated it. */
    record Setting(Object value, String origin) {}

    private final String source;
    private final Map<Key<?>, Setting> stated;

    Scenario(String source, Map<Key<?>, Setting> stated) {
        this.source = source;
        this.stated = Map.copyOf(stated);
    }

    public <T> T get(Key<T> key) {
        return find(key)
                .orElseThrow(
                        () -> error(key, "is missing; it must be " + key.type().expected()));
    }

    @SuppressWarnings("unchecked") // A key is only ever stored with a value of its own type.
    public <T> Optional<T> find(Key<T> key) {
        Setting setting = stated.get(key);
        return setting == null ? key.fallback().apply(this) : Optional.of((T) setting.value());
    }

    public boolean states(Key<?> key) {
        return stated.containsKey(key);
    }

    /** This scenario, with a value for a key unless it states one. */
    public <T> Scenario withDefault(Key<T> key, T value) {
        Map<Key<?>, Setting> more = new HashMap<>(stated);
        more.putIfAbsent(key, new Setting(value, source));
        return new Scenario(source, more);
    }

    /** This scenario, with a key set. */
    public <T> Scenario with(Key<T> key, T value) {
        return without(key).withDefault(key, value);
    }

    /** This scenario, with a key back at its default. */
    public Scenario without(Key<?> key) {
        Map<Key<?>, Setting> fewer = new HashMap<>(stated);
        fewer.remove(key);
        return new Scenario(source, fewer);
    }

    /** An error that names a key and where its value came from. The problem reads on from the key's name. */
    public InputException error(Key<?> key, String problem) {
        Setting setting = stated.get(key);
        return new InputException((setting == null ? source : setting.origin()) + ": " + key + " " + problem);
    }

    /** Refuses any difference from another scenario, but in the keys that may change. */
    public void requireSameExcept(Scenario other, Predicate<Key<?>> mayChange, String reason) {
        for (Key<?> key : Keys.all()) {
            if (!mayChange.test(key) && !find(key).equals(other.find(key))) {
                throw error(key, "cannot be changed: " + reason);
            }
        }
    }

    /** A key's value as YAML, if it has one. */
    public <T> Optional<String> print(Key<T> key) {
        return find(key).map(key.type().printer());
    }

    /** The files and folders that it names. */
    public List<Path> paths() {
        return Keys.all().stream()
                .flatMap(key -> Optional.ofNullable(stated.get(key)).stream())
                .map(Setting::value)
                .map(value -> value instanceof AirSource air ? air.files() : value)
                .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                .flatMap(value -> Stream.ofNullable(value instanceof GravitySource model ? model.file() : value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .distinct()
                .toList();
    }

    /** This scenario, with each of its {@link #paths} somewhere else. */
    public Scenario relocated(UnaryOperator<Path> move) {
        Map<Key<?>, Setting> moved = new HashMap<>(stated);
        moved.replaceAll((key, setting) -> new Setting(relocated(setting.value(), move), setting.origin()));
        return new Scenario(source, moved);
    }

    private static Object relocated(Object value, UnaryOperator<Path> move) {
        if (value instanceof GravitySource model && model.file() != null) {
            return new GravitySource(move.apply(model.file()));
        }
        if (value instanceof AirSource air) {
            return new AirSource(air.kind(), air.files().stream().map(move).toList());
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> relocated(item, move)).toList();
        }
        return value instanceof Path path ? move.apply(path) : value;
    }

    /** The {@code KEY=VALUE} assignments that turn another scenario into this one, in an order that works. */
    public List<String> changesFrom(Scenario other) {
        Stream<String> removed = Keys.all().stream()
                .filter(key -> other.states(key) && !states(key))
                .map(key -> key + "=null");
        Stream<String> changed = Keys.all().stream()
                .filter(key -> states(key) && !(other.states(key) && find(key).equals(other.find(key))))
                .map(key -> key + "=" + printOnOneLine(key));
        return Stream.concat(removed, changed).toList();
    }

    public String printOnOneLine(Key<?> key) {
        return print(key).orElse("").replace("[\n  ", "[").replace("\n  ", " ");
    }

    /**
     * The scenario as YAML, with every default filled in and every path resolved. A sensor that is not flown has only
     * its stated keys.
     */
    public String toYaml() {
        List<Key<?>> unused = Sensors.notFlown(this).stream()
                .<Key<?>>flatMap(sensor -> sensor.keys().stream())
                .toList();
        return toYaml(key -> states(key) || !unused.contains(key));
    }

    /** Only what was stated, so that the defaults still follow any later change. */
    public String toStatedYaml() {
        List<Key<?>> orbit = OrbitForm.isStated(this) ? OrbitForm.of(this).keys() : List.of();
        return toYaml(key -> states(key) || orbit.contains(key));
    }

    private String toYaml(Predicate<Key<?>> wanted) {
        StringBuilder yaml = new StringBuilder();
        List<String> open = List.of();
        for (Key<?> key : Keys.all()) {
            Optional<String> value = wanted.test(key) ? print(key) : Optional.empty();
            if (value.isPresent()) {
                List<String> path = List.of(key.path().split("\\."));
                int depth = 0;
                while (depth < open.size() && open.get(depth).equals(path.get(depth))) {
                    depth++;
                }
                for (; depth < path.size(); depth++) {
                    yaml.append("  ".repeat(depth))
                            .append(path.get(depth))
                            .append(depth < path.size() - 1 ? ":\n" : ": " + value.get() + "\n");
                }
                open = path;
            }
        }
        return yaml.toString();
    }
}
