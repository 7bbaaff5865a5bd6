package dev.gradnav.sim.fault;

import java.util.List;

/** One of a fault kind's own keys, with its default. */
public sealed interface Parameter {
    String name();

    /** A number. */
    record Real(String name, double fallback, double minimum, double maximum) implements Parameter {}

    /** A whole number from zero. */
    record Whole(String name, int fallback, int maximum) implements Parameter {}

    /** Three numbers, each of at most the given size. */
    record Triple(String name, List<Double> fallback, double maximum) implements Parameter {}

    /** One of some words. The first is the default. */
    record Word(String name, List<String> words) implements Parameter {}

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
