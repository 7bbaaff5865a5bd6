package dev.gradnav.ground.setup;

import dev.gradnav.flight.aiding.refraction.air.AirProfile;
import dev.gradnav.flight.upload.Atmosphere;
import dev.gradnav.flight.upload.Forecast;
import dev.gradnav.flight.upload.GlobeTable;
import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.scenario.AirSource;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.ground.weather.AirTables;
import dev.gradnav.ground.weather.WeatherFiles;
import dev.gradnav.ground.weather.WeatherSeries;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.weather.BuiltinWeather;
import dev.gradnav.sim.weather.Climatology;
import dev.gradnav.sim.weather.Geoid;
import dev.gradnav.sim.weather.Weather;
import dev.gradnav.sim.weather.WeatherField;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds the air at the limb that a scenario describes: the simulator's weather, and the flight software's tables. */
public final class AirSetup {
    /** The role of the simulator's weather among the data used. */
    private static final String WEATHER = "weather";

    private static final Duration SAME_SEASON = Duration.ofDays(5);

    private static final double HALF_YEAR_S = 183 * 86400;
    /** Monthly fields may be interpolated. */
    private static final Duration LONGEST_WEATHER_GAP = Duration.ofDays(32);
    /** Weather from before GPS time starts a run on the same day of this year. */
    private static final Instant LATER_YEAR = Instant.parse("2015-07-02T00:00:00Z");

    private static final Instant GPS_EPOCH = Instant.parse("1980-01-07T00:00:00Z");

    private final Inputs inputs;
    private final Scenario scenario;
    private final World world;
    private final Instant start;
    private final Instant end;

    private final double endS;

    public AirSetup(Inputs inputs) {
        this(inputs, inputs.endS());
    }

    /** For air up to a GPS time. */
    AirSetup(Inputs inputs, double endS) {
        this.endS = endS;
        this.inputs = inputs;
        scenario = inputs.scenario();
        world = inputs.world();
        start = scenario.get(Keys.START).instant();
        end = world.instant(endS);
    }

    /** The weather that a run was flown under, unless its files have gone or changed since. */
    public static Optional<Weather> weatherOfRun(Scenario scenario, Map<String, DataUsed> used) {
        if (!SkyKeys.hasWeather(scenario) || !scenario.paths().stream().allMatch(Files::exists)) {
            return Optional.empty();
        }
        try {
            Inputs inputs = new Inputs(scenario.without(Keys.RECORDED), note -> {});
            return new AirSetup(inputs)
                    .weather()
                    .filter(weather -> !used.containsKey(WEATHER)
                            || Objects.equals(used.get(WEATHER), inputs.used().get(WEATHER)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A scenario that starts at its weather's first time, unless it has a start. */
    static Scenario withStart(Scenario stated, Shared shared) {
        if (stated.states(Keys.START) || stated.get(SkyKeys.WEATHER).files().isEmpty()) {
            return stated;
        }
        WeatherSeries weather = read(stated, SkyKeys.WEATHER, shared);
        return stated.withDefault(
                Keys.START,
                new CalendarDate(
                        (weather.first().isBefore(GPS_EPOCH) ? weather.inYearOf(LATER_YEAR) : weather).first()));
    }

    /** Refuses keys that would have no effect. */
    static void requireSense(Scenario scenario) {
        boolean onBoard = !scenario.get(SkyKeys.ATMOSPHERE).equals(AirSource.LAW);
        if (scenario.get(Keys.BODY) != Body.EARTH && (onBoard || SkyKeys.hasWeather(scenario))) {
            throw scenario.error(
                    SkyKeys.hasWeather(scenario) ? SkyKeys.WEATHER : SkyKeys.ATMOSPHERE,
                    "is the Earth's air, but the run is at "
                            + scenario.get(Keys.BODY).title() + "; leave it out");
        }
        if (!onBoard
                && !SkyKeys.hasWeather(scenario)
                && scenario.get(SkyKeys.WAVELENGTH) != SkyKeys.USUAL_WAVELENGTH_UM) {
            throw scenario.error(
                    SkyKeys.WAVELENGTH,
                    "has no effect on the refraction law, which is for 0.7; give " + SkyKeys.WEATHER);
        }
        for (Key<Double> key :
                List.of(SkyKeys.ASSUMED_WAVELENGTH, SkyKeys.ASSUMED_GRAVITY_WAVES, SkyKeys.ASSUMED_VARIABILITY)) {
            if (!onBoard && !scenario.find(key).equals(scenario.without(key).find(key))) {
                throw scenario.error(key, "has no effect on the refraction law; give " + SkyKeys.ATMOSPHERE);
            }
        }
    }

    /** The simulator's weather. Empty for the refraction law. */
    public Optional<Weather> weather() {
        AirSource source = scenario.get(SkyKeys.WEATHER);
        double wavelengthUm = scenario.get(SkyKeys.WAVELENGTH);
        if (source.equals(AirSource.LAW)) {
            return Optional.empty();
        }
        if (source.equals(AirSource.CLIMATOLOGY)) {
            inputs.use(WEATHER, Climatology.DESCRIPTION, List.of());
            return Optional.of(climatology(wavelengthUm));
        }
        WeatherSeries inYear = truthInYear();
        noteLeftOut(SkyKeys.WEATHER, inYear, LONGEST_WEATHER_GAP);
        double apartS = (double) Math.max(
                inYear.distanceTo(start).toSeconds(), inYear.distanceTo(end).toSeconds());
        if (apartS > (double) SAME_SEASON.toSeconds()) {
            inputs.note("warning: the weather is for " + inYear.validity() + ", up to "
                    + inDays(Math.min(apartS, HALF_YEAR_S))
                    + " from the run's day of the year; it is used, but its season is not the run's");
        }
        WeatherSeries placed = inYear.shifted(shiftOntoRun(inYear));
        inputs.use(
                WEATHER,
                (source.equals(AirSource.BUILTIN) ? BuiltinWeather.DESCRIPTION : "from files") + "; "
                        + placed.validity() + coverage(placed),
                source.files());
        return Optional.of(inputs.share(
                Weather.class,
                List.of(source, wavelengthUm, end),
                () -> placed.over(start, end).traced(world::gpsSeconds, wavelengthUm)));
    }

    public Geoid geoid() {
        return inputs.shared().get(Geoid.class, Body.EARTH, Geoid::new);
    }

    /** The flight software's tables. Empty for the refraction law. */
    Optional<Atmosphere> atmosphere() {
        AirSource source = scenario.get(SkyKeys.ATMOSPHERE);
        if (SkyKeys.hasWeather(scenario)) {
            noteWhatIsShared();
        }
        if (source.equals(AirSource.LAW)) {
            return Optional.empty();
        }
        double wavelengthUm = scenario.get(SkyKeys.ASSUMED_WAVELENGTH);
        inputs.use("flight_atmosphere", Climatology.DESCRIPTION, List.of());
        return Optional.of(new Atmosphere(
                scenario.get(SkyKeys.ASSUMED_OBLATE_LIMB)
                        ? inputs.share(GlobeTable.class, List.of(), () -> AirTables.geoid(geoid()))
                        : AirTables.noGeoid(),
                AirTables.zonal(climatology(wavelengthUm), inputs.startS(), endS),
                AirTables.variability(inputs.startS(), endS, world::instant, scenario.get(SkyKeys.ASSUMED_VARIABILITY)),
                scenario.get(SkyKeys.ASSUMED_GRAVITY_WAVES),
                source.files().isEmpty() ? Optional.empty() : Optional.of(forecast(source, wavelengthUm))));
    }

    /** Where the simulator's weather is moved to other dates, a forecast moves with it, and so keeps its age. */
    private Forecast forecast(AirSource source, double wavelengthUm) {
        AirSource truth = scenario.get(SkyKeys.WEATHER);
        Duration shift = truth.files().isEmpty() && !truth.equals(AirSource.BUILTIN)
                ? Duration.ZERO
                : truthInYear().shift().plus(shiftOntoRun(truthInYear()));
        WeatherSeries placed = nearestToStart(
                read(SkyKeys.ATMOSPHERE).shifted(shift).stretches(AirTables.LONGEST_FORECAST_GAP).stream());
        noteLeftOut(SkyKeys.ATMOSPHERE, placed, AirTables.LONGEST_FORECAST_GAP);
        double ageS = (double) Math.max(
                placed.distanceTo(start).toSeconds(), placed.distanceTo(end).toSeconds());
        if (ageS >= AirProfile.EXPIRED_S) {
            inputs.note("warning: the forecast is for " + placed.validity() + ", up to " + inDays(ageS)
                    + " from the time of the air that is flown through; beyond " + inDays(AirProfile.EXPIRED_S)
                    + " the climatology takes its place");
        }
        Forecast forecast = inputs.share(
                Forecast.class,
                List.of(source, wavelengthUm, placed.shift(), end),
                () -> AirTables.forecast(placed.over(start, end).traced(world::gpsSeconds, wavelengthUm)));
        inputs.use(
                "flight_atmosphere",
                "a forecast for " + placed.validity() + ", in a table of " + forecast.length() + " bytes",
                source.files());
        return forecast;
    }

    private Weather climatology(double wavelengthUm) {
        return inputs.share(
                Weather.class,
                List.of(wavelengthUm, end),
                () -> AirTables.climatology(inputs.startS(), endS, world::instant, wavelengthUm));
    }

    private WeatherSeries truthInYear() {
        return nearestToStart(
                read(SkyKeys.WEATHER).stretches(LONGEST_WEATHER_GAP).stream().map(stretch -> stretch.inYearOf(start)));
    }

    private WeatherSeries nearestToStart(Stream<WeatherSeries> stretches) {
        return stretches
                .min(Comparator.comparing((WeatherSeries stretch) -> stretch.distanceTo(start))
                        .thenComparing(stretch -> stretch.shift().abs()))
                .orElseThrow();
    }

    private void noteLeftOut(Key<AirSource> key, WeatherSeries used, Duration longestGap) {
        if (used.fields().size() < read(key).fields().size()) {
            inputs.note("warning: " + key + " has times that are more than " + longestGap.toHours()
                    + " hours apart, which are not interpolated; the run uses only " + used.validity());
        }
    }

    /** Weather that misses the run altogether is moved to begin with it. */
    private Duration shiftOntoRun(WeatherSeries weather) {
        return weather.last().isBefore(start) || weather.first().isAfter(end)
                ? Duration.between(weather.first(), start)
                : Duration.ZERO;
    }

    private String coverage(WeatherSeries placed) {
        if (placed.fields().size() == 1) {
            return " stands for the whole run";
        }
        return (placed.shift().isZero() ? "" : ", moved to begin at " + placed.first())
                + (placed.first().isAfter(start) || placed.last().isBefore(end)
                        ? "; the first and the last stand for the run beyond them"
                        : "");
    }

    private void noteWhatIsShared() {
        AirSource truth = scenario.get(SkyKeys.WEATHER);
        AirSource flight = scenario.get(SkyKeys.ATMOSPHERE);
        if (flight.equals(AirSource.LAW)) {
            inputs.note("warning: " + SkyKeys.ATMOSPHERE + " is the law, which real weather puts hundreds of metres"
                    + " out; set it to climatology");
        } else if (flight.equals(truth) || flight.files().stream().anyMatch(truth.files()::contains)) {
            inputs.note("warning: the flight software has the simulator's own air, so the error will be smaller than"
                    + " in any real flight");
        }
    }

    private WeatherSeries read(Key<AirSource> key) {
        return read(scenario, key, inputs.shared());
    }

    private static WeatherSeries read(Scenario scenario, Key<AirSource> key, Shared shared) {
        List<Path> files = scenario.get(key).files();
        files.forEach(file -> Inputs.existing(scenario, key, file));
        return shared.get(WeatherSeries.class, files, () -> {
            List<WeatherField> fields = files.isEmpty() ? List.of(BuiltinWeather.load()) : WeatherFiles.read(files);
            return new WeatherSeries(fields);
        });
    }

    private static String inDays(double seconds) {
        return Decimals.fixed(seconds / 86400, 0) + " days";
    }
}
