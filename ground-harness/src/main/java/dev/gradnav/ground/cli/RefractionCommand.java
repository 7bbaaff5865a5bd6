package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.format.CsvTable;
import dev.gradnav.ground.format.Dates;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.weather.WeatherFiles;
import dev.gradnav.sim.weather.AngleProfile;
import dev.gradnav.sim.weather.BuiltinWeather;
import dev.gradnav.sim.weather.Climatology;
import dev.gradnav.sim.weather.TracedField;
import dev.gradnav.sim.weather.Weather;
import dev.gradnav.sim.weather.WeatherField;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav refraction}. */
@Command(
        name = "refraction",
        description = "Trace starlight through weather.",
        footer = {"%nExample:", RefractionCommand.EXAMPLE})
final class RefractionCommand {
    static final String EXAMPLE = "  gradnav refraction eval builtin --points config/rays.csv";

    private static final List<String> COLUMNS = List.of("lat_deg", "lon_deg", "height_m");
    private static final String BUILTIN = "builtin";
    private static final String CLIMATOLOGY = "climatology";
    private static final double SHORTEST_WAVELENGTH_UM = 0.3;
    private static final double LONGEST_WAVELENGTH_UM = 2;

    private record Ray(double latitudeDeg, double longitudeDeg, double heightM) {}

    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Command(
            name = "eval",
            description = "Print the refraction angle of rays that graze the Earth at given places, as CSV.",
            footer = {"%nExample:", EXAMPLE})
    int eval(
            @Parameters(
                            paramLabel = "WEATHER",
                            arity = "1..*",
                            description = "builtin, climatology, or GRIB2 or netCDF files.")
                    List<String> sources,
            @Option(
                            names = "--points",
                            paramLabel = "POINTS.csv",
                            required = true,
                            description = "A CSV with the columns lat_deg, lon_deg and height_m, the ray's apparent"
                                    + " height above sea level.")
                    Path file,
            @Option(
                            names = "--wavelength-um",
                            paramLabel = "UM",
                            defaultValue = "0.7",
                            description = "Of the light, in micrometres. Default: ${DEFAULT-VALUE}.")
                    double wavelengthUm,
            @Option(
                            names = "--time",
                            paramLabel = "UTC",
                            description = "A time within the weather's span, or the climatology's date. Default: the"
                                    + " weather's first time, or the built-in weather's date.")
                    Optional<String> typedTime) {
        Converters.requireWithin("--wavelength-um", wavelengthUm, SHORTEST_WAVELENGTH_UM, LONGEST_WAVELENGTH_UM);
        Optional<Instant> asked = typedTime.map(RefractionCommand::instant);
        List<Ray> rays = new ArrayList<>();
        CsvTable.read(file, COLUMNS, row -> rays.add(ray(row)));
        List<WeatherField> fields = fields(sources, asked);
        Instant time = asked.orElse(fields.get(0).time());
        requireWithinSpan(time, fields);
        if (asked.isEmpty() && (fields.size() > 1 || names(sources, CLIMATOLOGY))) {
            gradnav.operator().note("the angles are for " + time + "; --time chooses another time");
        }
        SortedMap<Double, TracedField> traced = new TreeMap<>();
        fields.forEach(field -> traced.put(seconds(field.time()), new TracedField(field, wavelengthUm)));
        Weather weather = new Weather(traced);
        gradnav.out().print(String.join(",", COLUMNS) + ",angle_rad\n");
        for (Ray ray : rays) {
            double angleRad = weather.over(seconds(time), ray.latitudeDeg(), ray.longitudeDeg())
                    .angleRad(ray.heightM());
            gradnav.out()
                    .print(DoubleStream.of(ray.latitudeDeg(), ray.longitudeDeg(), ray.heightM(), angleRad)
                            .mapToObj(Decimals::exact)
                            .collect(Collectors.joining(",", "", "\n")));
        }
        return 0;
    }

    private static List<WeatherField> fields(List<String> sources, Optional<Instant> asked) {
        if (sources.size() > 1 && (names(sources, BUILTIN) || names(sources, CLIMATOLOGY))) {
            throw new InputException("builtin and climatology stand alone; give one of them, or only files");
        }
        if (names(sources, BUILTIN)) {
            return List.of(BuiltinWeather.load());
        }
        return names(sources, CLIMATOLOGY)
                ? List.of(Climatology.at(asked.orElse(BuiltinWeather.TIME)))
                : WeatherFiles.read(sources.stream().map(Path::of).toList());
    }

    private static boolean names(List<String> sources, String word) {
        return sources.stream().anyMatch(word::equalsIgnoreCase);
    }

    private static void requireWithinSpan(Instant time, List<WeatherField> fields) {
        Instant first = fields.get(0).time();
        Instant last = fields.get(fields.size() - 1).time();
        if (time.isBefore(first) || time.isAfter(last)) {
            throw new InputException("--time is " + time + ", but the weather is "
                    + (fields.size() == 1
                            ? "for " + first + " alone; leave --time out"
                            : "from " + first + " to " + last + "; give a time in that span"));
        }
    }

    /** Reanalyses go back further than the dates of a flight, so ISO 8601 is read for any year of four digits. */
    private static Instant instant(String text) {
        try {
            return Dates.parse(text)
                    .map(CalendarDate::instant)
                    .orElseGet(() -> Instant.parse(text.matches("\\d{4}-.*") ? text : ""));
        } catch (DateTimeParseException e) {
            throw new InputException("--time is '" + text + "', but must be a UTC date such as 2015-12-05T12:00:00Z");
        }
    }

    private static double seconds(Instant time) {
        return (double) time.toEpochMilli() / 1000;
    }

    private static Ray ray(CsvTable.Row row) {
        return new Ray(
                within(row, "lat_deg", -90, 90, "degrees"),
                within(row, "lon_deg", -360, 360, "degrees"),
                within(row, "height_m", AngleProfile.LOWEST_M, AngleProfile.HIGHEST_M, "metres"));
    }

    private static double within(CsvTable.Row row, String column, double least, double most, String unit) {
        double value = row.number(column);
        if (!(value >= least && value <= most)) {
            throw row.error(column + " is " + Decimals.exact(value) + "; give " + unit + " from "
                    + Decimals.exact(least) + " to " + Decimals.exact(most));
        }
        return value;
    }
}
