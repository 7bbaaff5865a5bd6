package dev.gradnav.ground.gravity;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stretch of time, from its start up to its end. Gravity models name no time scale, and a minute is nothing to them.
 */
public record Span(Instant from, Instant to) {
    static final Span ALWAYS = new Span(Instant.MIN, Instant.MAX);

    private static final Pattern DATE = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:\\.(\\d{0,4})0*)?");

    boolean contains(Instant time) {
        return !time.isBefore(from) && time.isBefore(to);
    }

    static boolean looksLikeDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    /** Reads yyyymmdd.hhmm, or yyyymmdd for its noon. EIGEN-6S4 has a minute 60, so the minutes are only added. */
    static Optional<Instant> date(String cell) {
        Matcher date = DATE.matcher(cell);
        if (!date.matches()) {
            return Optional.empty();
        }
        int hhmm = date.group(4) == null ? 1200 : Integer.parseInt((date.group(4) + "0000").substring(0, 4));
        try {
            return Optional.of(LocalDate.of(
                            Integer.parseInt(date.group(1)),
                            Integer.parseInt(date.group(2)),
                            Integer.parseInt(date.group(3)))
                    .atStartOfDay(ZoneOffset.UTC)
                    .toInstant()
                    .plus(Duration.ofHours(hhmm / 100).plusMinutes(hhmm % 100)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    static Instant date(Line line, int index) {
        return date(line.cell(index)).orElseThrow(() -> line.wrong(index, "the date", "yyyymmdd or yyyymmdd.hhmm"));
    }

    /** A midnight is shown as its day alone. */
    static String show(Instant time) {
        return time.toString().replace("T00:00:00Z", "");
    }

    @Override
    public String toString() {
        return show(from) + " to " + show(to);
    }
}
