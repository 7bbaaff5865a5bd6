package dev.gradnav.ground.orbit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Notices a table that was cut inside its last number, which would otherwise read as a burn in its last step. */
final class LastNumber {
    private static final Pattern FRACTION = Pattern.compile("\\.\\d*(?:[eEdD][-+]?\\d*)?$");
    private static final int TAIL_CHARACTERS = 1 << 15;
    /** Fewer rows may have equally many digits by chance. */
    private static final int LEAST_ROWS = 8;

    private LastNumber() {}

    /** Refuses a text with no line end, whose last row ends in fewer digits than all the rows before it agree on. */
    static void requireWhole(OrbitSource source, String text) {
        if (text.isEmpty() || !String.valueOf(text.charAt(text.length() - 1)).matches("[\\d.]")) {
            return;
        }
        List<String> lines = text.substring(Math.max(0, text.length() - TAIL_CHARACTERS))
                .lines()
                .toList();
        List<Integer> lengths = lines.stream()
                .skip(1)
                .filter(line -> line.matches("[-\\s\"]*\\d.*"))
                .map(LastNumber::fractionLength)
                .toList();
        if (lengths.size() > LEAST_ROWS
                && lengths.stream().limit(lengths.size() - 1L).distinct().count() == 1
                && fractionLength(lines.get(lines.size() - 1)) < lengths.get(0)) {
            throw source.error(
                    text.lines().count(),
                    "its last number has fewer digits than those above it; check that the file is whole,"
                            + " and if it is, end this line");
        }
    }

    private static int fractionLength(String line) {
        Matcher fraction = FRACTION.matcher(line.strip());
        return fraction.find() ? fraction.group().length() : 0;
    }
}
