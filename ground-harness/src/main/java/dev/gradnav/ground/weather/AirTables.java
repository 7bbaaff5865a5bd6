package dev.gradnav.ground.weather;

import dev.gradnav.flight.upload.AirLevels;
import dev.gradnav.flight.upload.Forecast;
import dev.gradnav.flight.upload.GlobeTable;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.sim.weather.AngleProfile;
import dev.gradnav.sim.weather.Climatology;
import dev.gradnav.sim.weather.Geoid;
import dev.gradnav.sim.weather.TracedField;
import dev.gradnav.sim.weather.Weather;
import dev.gradnav.sim.weather.WeatherField;
import java.time.Duration;
import java.time.Instant;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Makes the flight software's tables of the air. */
public final class AirTables {
    /** A forecast is trusted throughout its span, so its times must be at most this far apart. */
    public static final Duration LONGEST_FORECAST_GAP = Duration.ofHours(25);

    private static final double DAY_S = 86400;
    private static final double SEASON_STEP_S = 10 * DAY_S;

    /** Closer times would cost more in rows than they gain. */
    private static final double SHORTEST_STEP_S = 3 * 3600;
    /** A row every 5°. */
    private static final int ZONAL_ROWS = 37;

    /** A row every 2.5°, which is about the length of a ray's path through the air. */
    private static final int FINEST_ROWS = 73;

    /** A row every 10°. A forecast that does not fit even then is given fewer times. */
    private static final int COARSEST_ROWS = 19;

    private static final int ROWS_DROPPED = 6;

    private AirTables() {}

    /** The climatology over a span of GPS time. {@code calendar} gives a time's date. */
    public static Weather climatology(double fromS, double toS, DoubleFunction<Instant> calendar, double wavelengthUm) {
        GlobeTable.Grid grid = seasons(fromS, toS);
        SortedMap<Double, TracedField> fields = new TreeMap<>();
        IntStream.range(0, grid.times())
                .mapToDouble(i -> grid.firstS() + i * grid.stepS())
                .forEach(timeS ->
                        fields.put(timeS, new TracedField(Climatology.at(calendar.apply(timeS)), wavelengthUm)));
        return new Weather(fields);
    }

    /** The table of weather that is the same all round each parallel. */
    public static GlobeTable zonal(Weather weather, double fromS, double toS) {
        return heights(seasons(fromS, toS), weather);
    }

    /** The {@link AirVariability}, times a factor. */
    public static GlobeTable variability(double fromS, double toS, DoubleFunction<Instant> calendar, double factor) {
        return GlobeTable.tabulate(
                seasons(fromS, toS),
                (timeS, latitudeDeg, longitudeDeg) -> byLevel(level -> factor
                        * AirVariability.sigmaM(calendar.apply(timeS), latitudeDeg, AirLevels.nominalHeightM(level))));
    }

    public static GlobeTable geoid(Geoid geoid) {
        return GlobeTable.tabulate(
                new GlobeTable.Grid(0, DAY_S, 1, FINEST_ROWS, 2 * (FINEST_ROWS - 1), 1),
                (timeS, latitudeDeg, longitudeDeg) -> new double[] {geoid.heightM(latitudeDeg, longitudeDeg)});
    }

    /** Sea level on a round Earth. */
    public static GlobeTable noGeoid() {
        return GlobeTable.tabulate(
                new GlobeTable.Grid(0, DAY_S, 1, 2, 1, 1), (timeS, latitudeDeg, longitudeDeg) -> new double[1]);
    }

    /** The finest table of a forecast that there is room for. Its times are evenly spaced over the forecast's. */
    public static Forecast forecast(Weather weather) {
        int times = evenTimes(weather);
        int rows = FINEST_ROWS;
        while (!Forecast.hasRoomFor(grid(weather, times, rows))) {
            if (rows > COARSEST_ROWS) {
                rows -= ROWS_DROPPED;
            } else {
                times--;
            }
        }
        double topM = weather.fields().stream()
                .mapToDouble(traced -> topM(traced.field()))
                .min()
                .orElseThrow();
        try {
            return Forecast.of(heights(grid(weather, times, rows), weather), topM);
        } catch (IllegalArgumentException e) {
            throw new InputException("the forecast is like no real air, since " + e.getMessage() + "; check its files");
        }
    }

    /** Enough evenly spaced times to keep the forecast's shortest step. */
    private static int evenTimes(Weather weather) {
        double[] timesS = weather.timesS();
        double stepS = IntStream.range(1, timesS.length)
                .mapToDouble(i -> timesS[i] - timesS[i - 1])
                .min()
                .orElse(DAY_S);
        return 1 + (int) Math.ceil((weather.lastS() - weather.firstS()) / Math.max(stepS, SHORTEST_STEP_S));
    }

    private static GlobeTable.Grid grid(Weather weather, int times, int rows) {
        double stepS = times == 1 ? DAY_S : (weather.lastS() - weather.firstS()) / (times - 1);
        return new GlobeTable.Grid(weather.firstS(), stepS, times, rows, 2 * (rows - 1), AirLevels.COUNT);
    }

    /** One date serves a run of up to a day. */
    private static GlobeTable.Grid seasons(double fromS, double toS) {
        int steps = toS - fromS <= DAY_S ? 0 : (int) Math.ceil((toS - fromS) / SEASON_STEP_S);
        return new GlobeTable.Grid(
                fromS, steps == 0 ? DAY_S : (toS - fromS) / steps, steps + 1, ZONAL_ROWS, 1, AirLevels.COUNT);
    }

    private static GlobeTable heights(GlobeTable.Grid grid, Weather weather) {
        return GlobeTable.tabulate(grid, (timeS, latitudeDeg, longitudeDeg) -> {
            AngleProfile profile = weather.over(timeS, latitudeDeg, longitudeDeg);
            return byLevel(level -> profile.heightM(AirLevels.angleRad(level)) - AirLevels.nominalHeightM(level));
        });
    }

    private static double[] byLevel(IntToDoubleFunction value) {
        return IntStream.range(0, AirLevels.COUNT).mapToDouble(value).toArray();
    }

    private static double topM(WeatherField field) {
        return IntStream.range(0, field.rows())
                .mapToDouble(row -> field.heightGpm(field.levels() - 1, row, 0))
                .average()
                .orElseThrow();
    }
}
