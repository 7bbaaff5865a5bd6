package dev.gradnav.ground.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orekit.time.TimeScale;

/** Dates as people write them. Those that could be read in two ways are not read. */
public final class Dates {
    /** What a good date is, as it reads after "must be". */
    public static final String EXPECTED =
            "a UTC date from 1981 to 2099 with the year first or the month named, such as 2015-12-05T12:00:00Z";

    /** What is wrong with a date that does not exist in its time scale, as it reads after the date. */
    public static final String NO_LEAP_SECOND = "has a second 60 where there is no known leap second; correct it";

    private static final Pattern SECOND_60 = Pattern.compile("(?<=\\d:\\d\\d:|[Tt ]\\d{4})60(?!\\d)");
    private static final Pattern BEYOND_NANOSECONDS = Pattern.compile("(?<=\\.\\d{9})\\d+");
    private static final LocalTime LAST_SECOND = LocalTime.of(23, 59, 59);

    private static final List<DateTimeFormatter> FORMS = Stream.of(
                    "uuuu-M-d",
                    "uuuu/M/d",
                    "uuuu.M.d",
                    "uuuuMMdd",
                    "uuuu-DDD",
                    "d.M.uuuu",
                    "d MMM uuuu",
                    "d MMMM uuuu",
                    "d-MMM-uuuu",
                    "uuuu-MMM-d",
                    "MMM d[,] uuuu",
                    "MMMM d[,] uuuu")
            .map(Dates::withTime)
            .toList();

    private Dates() {}

    /** A date, and perhaps a time, in UTC unless it says otherwise. */
    public static Optional<CalendarDate> parse(String text) {
        String plain = text.replaceAll("[\\s\\u00A0\\u202F]+", " ").strip().replaceFirst("(?i) ?(UTC|GMT)$", "Z");
        String inNanoseconds = BEYOND_NANOSECONDS.matcher(plain).replaceFirst("");
        String ordinary = SECOND_60.matcher(inNanoseconds).replaceFirst("59");
        boolean leap = !ordinary.equals(inNanoseconds);
        return FORMS.stream()
                .flatMap(form -> parse(ordinary, form).stream())
                .findFirst()
                .filter(instant ->
                        !leap || !LocalTime.ofInstant(instant, ZoneOffset.UTC).isBefore(LAST_SECOND))
                .map(instant -> new CalendarDate(instant, leap));
    }

    /**
     * A date that a time scale has. {@code error} is given what is wrong with any other text, as it reads after that.
     */
    public static CalendarDate read(String text, TimeScale scale, Function<String, InputException> error) {
        CalendarDate date = parse(text).orElseThrow(() -> error.apply("is '" + text + "', but must be " + EXPECTED));
        if (!date.existsIn(scale)) {
            throw error.apply(NO_LEAP_SECOND);
        }
        return date;
    }

    private static Optional<Instant> parse(String text, DateTimeFormatter form) {
        try {
            TemporalAccessor parsed = form.parse(text);
            LocalTime time = Objects.requireNonNullElse(parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT);
            ZoneOffset offset = Objects.requireNonNullElse(parsed.query(TemporalQueries.offset()), ZoneOffset.UTC);
            return Optional.of(LocalDate.from(parsed))
                    .filter(day -> day.getYear() > 1980 && day.getYear() < 2100)
                    .map(day -> day.atTime(time).toInstant(offset));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static DateTimeFormatter withTime(String day) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(day + "[[,]['T'][ ][HHmmss][H:mm[:ss]]")
                .optionalStart()
                .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
                .optionalEnd()
                .appendPattern("[ ][XXX][X]]")
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
    }
}
