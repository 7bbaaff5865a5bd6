package dev.gradnav.ground.weather;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.sim.weather.WeatherField;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The slices of one time, gathered from any number of files. */
final class Snapshot {
    /** The levels must reach from the lowest ray, at 15 km, to 31 km. */
    private static final double BOTTOM_PA = 15_000;

    private static final double TOP_PA = 1000;
    /** The most that the pressures of two neighbours in that span may differ by, as a factor. */
    private static final double WIDEST_RATIO = 3.5;

    private static final String REMEDY =
            "; get temperature and geopotential or its height on every pressure level from 300 hPa upwards";

    private final Slice first;
    private final NavigableMap<Double, Slice> temperatures = new TreeMap<>(Comparator.reverseOrder());
    private final NavigableMap<Double, Slice> heights = new TreeMap<>(Comparator.reverseOrder());

    Snapshot(Slice first) {
        this.first = first;
    }

    /** The file that first gave this time. */
    Path file() {
        return first.label().file();
    }

    Set<Double> pressuresPa() {
        return temperatures.keySet();
    }

    void add(Slice slice) {
        Slice.Label label = slice.label();
        Slice earlier = (label.quantity() == Quantity.TEMPERATURE ? temperatures : heights)
                .putIfAbsent(label.pressurePa(), slice);
        if (earlier != null && !earlier.agreesWith(slice)) {
            throw label.error("differs from that for the same time in "
                    + earlier.label().file() + "; give one forecast, or one ensemble member, for each time");
        }
        if (!slice.grid().matches(first.grid())) {
            throw label.error("is on another grid than the rest of that time in " + file() + "; get all on one grid");
        }
    }

    /** Refuses a snapshot that is not complete. */
    WeatherField field() {
        requireCounterparts(heights, temperatures, Quantity.TEMPERATURE);
        requireCounterparts(temperatures, heights, Quantity.HEIGHT);
        double[] pressuresPa =
                pressuresPa().stream().mapToDouble(Double::doubleValue).toArray();
        requireSpan(pressuresPa);
        List<Slice> kelvins = List.copyOf(temperatures.values());
        List<Slice> metres = List.copyOf(heights.values());
        for (int level = 1; level < metres.size(); level++) {
            if (!metres.get(level).exceeds(metres.get(level - 1))) {
                throw metres.get(level).label().error("is not everywhere above the level below; check the levels");
            }
        }
        double[] longitudesDeg = first.grid().longitudesDeg();
        return new WeatherField(
                first.label().time(),
                pressuresPa,
                first.grid().latitudesDeg(),
                longitudesDeg,
                (level, row, column) -> kelvins.get(level).at(row * longitudesDeg.length + column),
                (level, row, column) -> metres.get(level).at(row * longitudesDeg.length + column));
    }

    private void requireCounterparts(
            NavigableMap<Double, Slice> given, NavigableMap<Double, Slice> others, Quantity other) {
        if (others.isEmpty()) {
            throw error("has no " + other.label() + " on pressure levels", "");
        }
        given.forEach((pressurePa, slice) -> {
            if (!others.containsKey(pressurePa)) {
                throw slice.label().error("has no " + other.label() + " with it, so a file may be cut short" + REMEDY);
            }
        });
    }

    private void requireSpan(double[] pressuresPa) {
        double topPa = pressuresPa[pressuresPa.length - 1];
        if (topPa > TOP_PA) {
            throw error("stops too low, with its top at " + Slice.level(topPa), ", and must reach 10 hPa");
        }
        if (pressuresPa[0] < BOTTOM_PA) {
            throw error(
                    "has no level below " + Slice.level(pressuresPa[0]),
                    ", so it may be cut short: it must reach down to 150 hPa");
        }
        for (int i = 1; i < pressuresPa.length && pressuresPa[i - 1] > TOP_PA; i++) {
            if (pressuresPa[i - 1] > WIDEST_RATIO * pressuresPa[i]) {
                throw error(
                        "has no level between " + Slice.level(pressuresPa[i - 1]) + " and "
                                + Slice.level(pressuresPa[i]),
                        "");
            }
        }
    }

    private InputException error(String problem, String consequence) {
        return new InputException(file(), problem + " for " + first.label().time() + consequence + REMEDY);
    }
}
