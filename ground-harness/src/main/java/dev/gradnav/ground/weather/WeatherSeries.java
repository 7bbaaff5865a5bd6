package dev.gradnav.ground.weather;

import dev.gradnav.sim.weather.TracedField;
import dev.gradnav.sim.weather.Weather;
import dev.gradnav.sim.weather.WeatherField;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fields of weather, in the order of their times, which may stand for other dates than their own.
 *
 * @param shift from a field's own time to the one that it stands for
 */
public record WeatherSeries(List<WeatherField> fields, Duration shift) {
    public WeatherSeries(List<WeatherField> fields) {
        this(fields, Duration.ZERO);
    }

    public Instant first() {
        return fields.get(0).time().plus(shift);
    }

    public Instant last() {
        return fields.get(fields.size() - 1).time().plus(shift);
    }

    public WeatherSeries shifted(Duration by) {
        return new WeatherSeries(fields, shift.plus(by));
    }

    /** This weather on the same days of whichever year puts it nearest to a time. */
    public WeatherSeries inYearOf(Instant time) {
        int years = time.atOffset(ZoneOffset.UTC).getYear()
                - first().atOffset(ZoneOffset.UTC).getYear();
        return IntStream.of(0, years, years - 1, years + 1)
                .mapToObj(by -> shifted(Duration.between(
                        first(), first().atOffset(ZoneOffset.UTC).plusYears(by).toInstant())))
                .min(Comparator.comparing(series -> series.distanceTo(time)))
                .orElseThrow();
    }

    /** Zero for a time within its span. */
    public Duration distanceTo(Instant time) {
        return Collections.max(List.of(Duration.ZERO, Duration.between(time, first()), Duration.between(last(), time)));
    }

    /** The pieces into which it falls where two times are too far apart to interpolate between. */
    public List<WeatherSeries> stretches(Duration longestGap) {
        List<WeatherSeries> stretches = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= fields.size(); to++) {
            if (to == fields.size()
                    || fields.get(to).time().isAfter(fields.get(to - 1).time().plus(longestGap))) {
                stretches.add(new WeatherSeries(fields.subList(from, to), shift));
                from = to;
            }
        }
        return stretches;
    }

    /** Only the fields that bear on a span of time. */
    public WeatherSeries over(Instant from, Instant to) {
        int first = (int) fields.stream()
                .skip(1)
                .filter(field -> !field.time().plus(shift).isAfter(from))
                .count();
        int before = (int) fields.stream()
                .filter(field -> field.time().plus(shift).isBefore(to))
                .count();
        return new WeatherSeries(fields.subList(first, Math.min(fields.size(), Math.max(first, before) + 1)), shift);
    }

    /** Its own times, in words. */
    public String validity() {
        return fields.size() == 1
                ? "the one time " + fields.get(0).time()
                : fields.size() + " times from " + fields.get(0).time() + " to "
                        + fields.get(fields.size() - 1).time();
    }

    public Weather traced(ToDoubleFunction<Instant> gpsSeconds, double wavelengthUm) {
        SortedMap<Double, TracedField> traced = new TreeMap<>();
        fields.forEach(field ->
                traced.put(gpsSeconds.applyAsDouble(field.time().plus(shift)), new TracedField(field, wavelengthUm)));
        return new Weather(traced);
    }
}
