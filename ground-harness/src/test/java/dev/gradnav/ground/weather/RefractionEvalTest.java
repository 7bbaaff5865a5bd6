package dev.gradnav.ground.weather;

import static dev.gradnav.ground.weather.SyntheticWeather.VARIED;
import static dev.gradnav.ground.weather.SyntheticWeather.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import dev.gradnav.ground.Cli;
import dev.gradnav.sim.weather.TracedField;
import dev.gradnav.sim.weather.WeatherField;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file lays the same air out, it gives the angles of that air as it is traced without a file. */
class RefractionEvalTest {
    static final Instant TIME = Instant.parse("2020-01-15T00:00:00Z");
    /** Files that ecCodes and the netCDF library wrote, by the script beside them. */
    static final Path SAMPLES = Path.of("src/test/resources/weather");

    /** On the grid of every file but the Gaussian one. */
    private static final double[][] RAYS = {{0, 0, 20e3}, {60, 90, 30e3}, {-30, -120, 40e3}, {-90, 330, 25e3}};

    private static final double[] EXPECTED_RAD = traced(0);

    @TempDir
    Path temp;

    private Path points;

    @BeforeEach
    void writePoints() throws IOException {
        points = Files.write(
                temp.resolve("points.csv"),
                Stream.concat(
                                Stream.of("lat_deg,lon_deg,height_m"),
                                Arrays.stream(RAYS).map(ray -> ray[0] + "," + ray[1] + "," + ray[2]))
                        .toList());
    }

    static Stream<Named<Consumer<NetcdfSample>>> layouts() {
        return Stream.of(
                named("north first, top first", file -> {
                    file.latitudesDeg = steps(90, -90, 10);
                    file.pressuresPa = Arrays.stream(file.pressuresPa).sorted().toArray();
                }),
                named("dimensions reversed", file -> file.dimensions = "longitude latitude level time"),
                named("the date line at both ends", file -> file.longitudesDeg = steps(-180, 180, 10)),
                named("Pa, Celsius and geopotential", file -> {
                    file.levelUnits = "Pa";
                    file.levelUnitPa = 1;
                    file.temperatureUnits = "degC";
                    file.storedTemperature = kelvin -> kelvin - 273.15;
                    file.heightName = "z";
                    file.heightUnits = "m**2 s**-2";
                    file.storedHeight = gpm -> gpm * 9.80665;
                }),
                named("packed, in records", file -> {
                    file.packed = true;
                    file.unlimitedTime = true;
                }),
                named("a forecast", file -> {
                    file.times = List.of(TIME.minusSeconds(6 * 3600));
                    file.leadHours = 6;
                }));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void theLayoutMakesNoDifference(Consumer<NetcdfSample> layout) throws IOException {
        NetcdfSample sample = new NetcdfSample(List.of(TIME), VARIED);
        layout.accept(sample);
        assertAngles(eval(sample.write(temp.resolve("weather.nc")), "--time", TIME), EXPECTED_RAD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deflate.nc", "simple.grib2", "jpeg.grib2"})
    void theFormatAndGzipMakeNoDifferenceAndNoFileIsLeftBeside(String name) throws IOException {
        Path plain = Files.copy(SAMPLES.resolve(name), temp.resolve(name));
        Path zipped = temp.resolve("download");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            Files.copy(plain, out);
        }
        Cli run = eval(plain, "--time", TIME);
        assertAngles(run, EXPECTED_RAD);
        assertThat(eval(zipped)).isEqualTo(run);
        try (Stream<Path> left = Files.list(temp)) {
            assertThat(left).containsExactlyInAnyOrder(points, plain, zipped);
        }
    }

    /** The latitude's sine is the greatest root of the Legendre polynomial of degree 6. */
    @Test
    void aGaussianGridHasItsOwnLatitudes() {
        WeatherField field =
                WeatherFiles.read(List.of(SAMPLES.resolve("gaussian.grib2"))).get(0);
        assertThat(field.latitudeDeg(5)).isCloseTo(Math.toDegrees(Math.asin(0.9324695142)), within(1e-3));
        for (int row = 0; row < field.rows(); row++) {
            assertThat(field.temperatureK(3, row, 2))
                    .isCloseTo(VARIED.temperatureK(field.latitudeDeg(row), 60, 10_000), within(1e-3));
        }
    }

    @Test
    void aFineGridIsThinnedAndLevelsOfNoUseAreLeftOut() throws IOException {
        NetcdfSample sample = new NetcdfSample(List.of(TIME), VARIED);
        sample.latitudesDeg = steps(-90, 90, 0.25);
        sample.longitudesDeg = steps(0, 240, 120);
        sample.pressuresPa = new double[] {50_000, 30_000, 10_000, 3000, 1000, 1, 0.5};
        WeatherField field = WeatherFiles.read(List.of(sample.write(temp.resolve("fine.nc"))))
                .get(0);
        assertThat(field.rows()).isEqualTo(181);
        assertThat(IntStream.range(0, field.levels()).mapToDouble(field::pressurePa))
                .containsExactly(30_000.0, 10_000.0, 3000.0, 1000.0, 1.0);
        assertThat(field.temperatureK(1, 100, 1)).isCloseTo(VARIED.temperatureK(10, 120, 10_000), within(1e-3));
    }

    @Test
    void timesMayShareAFileOrBeSpreadOverFiles() throws IOException {
        Instant later = TIME.plusSeconds(8 * 3600);
        NetcdfSample both = new NetcdfSample(List.of(TIME, later), VARIED);
        both.warmingK = 6;
        Path whole = both.write(temp.resolve("both.nc"));
        NetcdfSample part = new NetcdfSample(List.of(later), warmer(6));
        part.heightName = "";
        Path temperature = part.write(temp.resolve("t.nc"));
        part.heightName = "hgt";
        part.temperatureName = "";
        Path height = part.write(temp.resolve("hgt.nc"));
        Path earlier = SAMPLES.resolve("simple.grib2");

        double[] laterRad = traced(6);
        double[] betweenRad = new double[RAYS.length];
        Arrays.setAll(betweenRad, i -> Math.pow(EXPECTED_RAD[i], 0.75) * Math.pow(laterRad[i], 0.25));
        assertAngles(eval(whole, "--time", "2020-01-15 02:00"), betweenRad);
        assertAngles(eval(height, earlier, temperature, "--time", "2020-01-15 02:00"), betweenRad);
        Cli first = eval(whole);
        assertAngles(first, EXPECTED_RAD);
        assertThat(first.err()).contains(TIME.toString(), "--time");
        eval(whole, "--time", "2020-01-15 09:00").refused("from " + TIME + " to " + later);
    }

    /** Older files of the NCEP/NCAR reanalysis count from a Julian date, and 1948 begins at their hour 17,067,072. */
    @Test
    void anOriginBeforeTheGregorianCalendarIsJulian() throws IOException {
        Instant stored = Instant.parse("1900-01-01T00:00:00Z").plusSeconds(17_067_072L * 3600);
        NetcdfSample sample = new NetcdfSample(List.of(stored), VARIED);
        sample.timeUnits = "hours since 1-1-1 00:00:0.0";
        eval(sample.write(temp.resolve("air.nc")), "--time", "1948-01-01T00:00:00Z")
                .succeeded();
    }

    @Test
    void theBuiltInWeatherIsNearTheClimatologyAndBlueLightBendsMore() {
        Cli red = eval("builtin");
        assertThat(red.out()).startsWith("lat_deg,lon_deg,height_m,angle_rad\n0,0,20000,");
        double[] redRad = anglesRad(red);
        double[] blueRad = anglesRad(eval("builtin", "--wavelength-um", 0.5));
        double[] usualRad = anglesRad(eval("climatology"));
        assertThat(blueRad[2] / redRad[2]).isCloseTo(1.0115, within(3e-4));
        for (int i = 0; i < RAYS.length; i++) {
            assertThat(redRad[i]).isCloseTo(usualRad[i], withinPercentage(15));
        }
    }

    static double[] anglesRad(Cli run) {
        return run.succeeded()
                .out()
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
    }

    private Cli eval(Object... args) {
        return Cli.run(Stream.concat(Stream.of("refraction", "eval", "--points", points), Arrays.stream(args))
                .toArray());
    }

    /** Packing in 16 bits accounts for the tolerance. */
    private static void assertAngles(Cli run, double[] expectedRad) {
        double[] anglesRad = anglesRad(run);
        assertThat(anglesRad).hasSameSizeAs(expectedRad);
        for (int i = 0; i < anglesRad.length; i++) {
            assertThat(anglesRad[i]).as("ray %d", i).isCloseTo(expectedRad[i], withinPercentage(0.03));
        }
    }

    private static SyntheticWeather.Air warmer(double byK) {
        return (lat, lon, pa) -> VARIED.temperatureK(lat, lon, pa) + byK;
    }

    private static double[] traced(double warmerK) {
        TracedField field = new TracedField(SyntheticWeather.field(TIME, warmer(warmerK)), 0.7);
        return Arrays.stream(RAYS)
                .mapToDouble(ray -> field.over(ray[0], ray[1]).angleRad(ray[2]))
                .toArray();
    }
}
