package dev.gradnav.sim.fault;

import java.util.List;
import java.util.Optional;

/** One of a fault kind's own keys, with its default. */
public sealed interface Parameter {
    String name();

    Object defaultValue();

    /** A value in the type that a {@link Fault} holds. Empty if it is of another type, or out of range. */
    Optional<?> accept(Object value);

    /** A number. */
    record Real(String name, double fallback, double minimum, double maximum) implements Parameter {
        @Override
        public Double defaultValue() {
            return fallback;
        }

        @Override
        public Optional<Double> accept(Object value) {
            return number(value, minimum, maximum);
        }
    }

    /** A whole number from zero. */
    record Whole(String name, int fallback, int maximum) implements Parameter {
        @Override
        public Integer defaultValue() {
            return fallback;
        }

        @Override
        public Optional<Integer> accept(Object value) {
            return number(value, 0, maximum).filter(real -> real % 1 == 0).map(Double::intValue);
        }
    }

    /** Three numbers, each of at most the given size. */
    record Triple(String name, List<Double> fallback, double maximum) implements Parameter {
        @Override
        public List<Double> defaultValue() {
            return fallback;
        }

        @Override
        public Optional<List<Double>> accept(Object value) {
            List<?> items = value instanceof List<?> list && list.size() == 3 ? list : List.of();
            return Optional.of(items.stream()
                            .flatMap(item -> number(item, -maximum, maximum).stream())
                            .toList())
                    .filter(numbers -> numbers.size() == 3);
        }
    }

    /** One of some words. The first is the default. */
    record Word(String name, List<String> words) implements Parameter {
        @Override
        public String defaultValue() {
            return words.get(0);
        }

        @Override
        public Optional<String> accept(Object value) {
            return words.stream().filter(value::equals).findAny();
        }
    }

    private static Optional<Double> number(Object value, double minimum, double maximum) {
        return value instanceof Number number && number.doubleValue() >= minimum && number.doubleValue() <= maximum
                ? Optional.of(number.doubleValue())
                : Optional.empty();
    }

    static Parameter probability(double fallback) {
        return new Real("probability", fallback, 0, 1);
    }

    static Parameter signed(String name, double fallback, double maximum) {
        return new Real(name, fallback, -maximum, maximum);
    }

    static Parameter word(String name, String... words) {
        return new Word(name, List.of(words));
    }
}
