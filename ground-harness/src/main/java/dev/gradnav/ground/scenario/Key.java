package dev.gradnav.ground.scenario;

import java.util.Optional;
import java.util.function.Function;

/**
 * A key of the scenario.
 *
 * @param fallback its value when the scenario leaves it out, if it has one then
 */
public record Key<T>(String path, ValueType<T> type, Function<Scenario, Optional<T>> fallback) {
    @Override
    public String toString() {
        return path;
    }
}
