package dev.gradnav.ground.report;

import dev.gradnav.ground.format.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers as the reports and the terminal show them. */
public final class Figures {
    private Figures() {}

    public static String number(double value) {
        return Decimals.significant(value, 3);
    }

    /** A count with its noun, whose plural takes an s. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A row of a table. */
    public static List<String> numbers(String name, double... values) {
        return Stream.concat(Stream.of(name), Arrays.stream(values).mapToObj(Figures::number))
                .toList();
    }

    public static String percent(double share) {
        return Decimals.fixed(100 * share, 1) + "%";
    }

    /** A value with its unit, exactly if it is whole, or some words in place of a missing one. */
    public static String orElse(@Nullable Double value, String unit, String otherwise) {
        return value == null ? otherwise : (value % 1 == 0 ? Decimals.exact(value) : number(value)) + unit;
    }
}
