package dev.gradnav.ground.scenario;

import dev.gradnav.ground.format.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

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

    /** The scenario as YAML, with every default filled in and every path resolved. */
    public String toYaml() {
        StringBuilder yaml = new StringBuilder();
        List<String> open = List.of();
        for (Key<?> key : Keys.all()) {
            Optional<String> value = print(key);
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
