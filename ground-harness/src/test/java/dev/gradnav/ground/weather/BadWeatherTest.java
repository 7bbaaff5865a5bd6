package dev.gradnav.ground.weather;

import static dev.gradnav.ground.weather.RefractionEvalTest.SAMPLES;
import static dev.gradnav.ground.weather.RefractionEvalTest.TIME;
import static dev.gradnav.ground.weather.SyntheticWeather.VARIED;
import static dev.gradnav.ground.weather.SyntheticWeather.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code refraction eval} cannot use gets exit status 2 and the cause. */
class BadWeatherTest {
    private static final Path POINTS = Cli.ROOT.resolve("config/rays.csv");

    @TempDir
    Path temp;

    static Stream<Arguments> flaws() {
        return Stream.of(
                flaw("is regional", file -> file.latitudesDeg = steps(0, 90, 10)),
                flaw("is regional", file -> file.longitudesDeg = steps(-60, 60, 10)),
                flaw("has no temperature", file -> file.temperatureName = ""),
                flaw("has no geopotential height", file -> file.heightName = ""),
                flaw("stops too low, with its top at 20 hPa", file -> file.pressuresPa = hpa(300, 100, 50, 20)),
                flaw("must reach down to 150 hPa", file -> file.pressuresPa = hpa(100, 50, 20, 10)),
                flaw("no level between 100 hPa and 10 hPa", file -> file.pressuresPa = hpa(300, 100, 10)),
                flaw("is on model levels", file -> file.levelUnits = "sigma_level"),
                flaw("give it in kelvin", file -> file.storedTemperature = kelvin -> kelvin - 273.15),
                flaw("check its units", file -> file.storedHeight = gpm -> gpm * 9.80665),
                flaw("has missing values", file -> file.storedHeight = gpm -> gpm > 47e3 ? 9.96921e36 : gpm),
                flaw("has missing values", file -> {
                    file.packed = true;
                    file.storedTemperature = kelvin -> kelvin > 250 ? Double.NaN : kelvin;
                }),
                flaw("one ensemble member", file -> {
                    file.times = List.of(TIME, TIME);
                    file.warmingK = 1;
                }),
                flaw("states no time", file -> file.timeUnits = ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("flaws")
    void aFlawedField(String cause, Consumer<NetcdfSample> flaw) throws IOException {
        NetcdfSample sample = new NetcdfSample(List.of(TIME), VARIED);
        flaw.accept(sample);
        eval(sample.write(temp.resolve("flawed.nc"))).refused("flawed.nc", cause);
    }

    /** Sets one octet of the first message. Sections and octets are numbered as in the WMO's Manual on Codes. */
    @ParameterizedTest
    @CsvSource({
        "simple.grib2, 0, 8, 1, is GRIB1",
        "simple.grib2, 3, 14, 30, regional or unsupported grid (template 3.30)",
        "simple.grib2, 3, 11, 2, reduced grid",
        "simple.grib2, 3, 60, 5, is regional",
        "simple.grib2, 5, 11, 42, unsupported packing (template 5.42)",
        "simple.grib2, 5, 20, 32, unsupported packing (32 bits",
        "jpeg.grib2, 5, 20, 28, unsupported packing (28 bits",
        "jpeg.grib2, 5, 20, 1, JPEG 2000 that is longer than its values",
        "simple.grib2, 7, 3, 99, is damaged"
    })
    void aGribMessageOfAnotherKind(String name, int section, int octet, byte value, String cause) throws IOException {
        byte[] content = sample(name);
        content[sectionStart(content, section) + octet - 1] = value;
        eval(content).refused(cause);
    }

    @Test
    void aFileThatIsCutShortAnywhere() throws IOException {
        NetcdfSample classic = new NetcdfSample(List.of(TIME), VARIED);
        byte[] fixed = Files.readAllBytes(classic.write(temp.resolve("fixed.nc")));
        classic.unlimitedTime = true;
        byte[] records = Files.readAllBytes(classic.write(temp.resolve("records.nc")));
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(fixed);
        }
        for (byte[] whole :
                List.of(fixed, records, zipped.toByteArray(), sample("deflate.nc"), sample("simple.grib2"))) {
            for (int length : new int[] {0, 3, 10, 200, whole.length / 2 + 2, whole.length - 1}) {
                eval(Arrays.copyOf(whole, length)).refused("is cut short");
            }
        }
    }

    /** The sample has a temperature and then a height for each level, from the lowest. */
    @Test
    void gribThatIsCutBetweenMessages() throws IOException {
        byte[] whole = sample("simple.grib2");
        int[] ends = new int[28];
        for (int i = 0, at = 0; i < ends.length; i++) {
            at += (int) ByteBuffer.wrap(whole).getLong(at + 8);
            ends[i] = at;
        }
        eval(Arrays.copyOf(whole, ends[26])).refused("at 1 hPa", "may be cut short");
        eval(Arrays.copyOf(whole, ends[15])).refused("stops too low");

        ByteBuffer twoTimes =
                ByteBuffer.allocate(whole.length + ends[25]).put(whole).put(whole, 0, ends[25]);
        int hour = sectionStart(whole, 1) + 16;
        for (int i = 0; i < 26; i++) {
            twoTimes.put(whole.length + (i == 0 ? 0 : ends[i - 1]) + hour, (byte) 6);
        }
        eval(twoTimes.array()).refused("other levels for 2020-01-15T06:00:00Z", "may be cut short");
    }

    @Test
    void somethingElseThanWeatherThatCanBeRead() throws IOException {
        eval(bytes("<html>No GRIB file was found</html>")).refused("is not a weather file");
        eval(bytes("PK\003\004data_stream-oper.nc")).refused("is a zip archive");
        eval(bytes("CDF\005\0\0\0\0")).refused("CDF-5", "nccopy");
        eval(SAMPLES.resolve("lzf.nc")).refused("unsupported compression", "nccopy");
        eval(temp).refused("is a folder");
        eval(temp.resolve("absent.nc")).refused("absent.nc");
        eval("builtin", SAMPLES.resolve("deflate.nc")).refused("stand alone");
    }

    /** In a process of its own, because the decoders keep the standard streams that they first see. */
    @Test
    void theDecodersPrintNothingOfTheirOwn() throws IOException {
        byte[] jpeg = sample("jpeg.grib2");
        int endOfCodestream = (int) ByteBuffer.wrap(jpeg).getLong(8) - 6;
        Arrays.fill(jpeg, endOfCodestream, endOfCodestream + 2, (byte) 0);
        Path damaged = Files.write(temp.resolve("damaged.grib2"), jpeg);
        assertOneLine("is damaged", SAMPLES.resolve("deflate.nc").toAbsolutePath(), damaged);
        assertOneLine("unsupported compression", SAMPLES.resolve("szip.nc").toAbsolutePath());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat_deg,lon_deg          | 0,0           | height_m
            lat,lon,height           | 0,0,30000     | start the file with lat_deg,lon_deg,height_m
            lat_deg,lon_deg,height_m | 91,0,30000    | lat_deg is 91
            lat_deg,lon_deg,height_m | 0,400,30000   | lon_deg is 400
            lat_deg,lon_deg,height_m | 0,0,30        | give metres from 15000 to 55000
            lat_deg,lon_deg,height_m | 0,0,55001     | height_m is 55001
            lat_deg,lon_deg,height_m | 0,NaN,30000   | lon_deg is
            lat_deg,lon_deg,height_m | 0,0           | height_m is ''
            """)
    void badPoints(String header, String row, String cause) throws IOException {
        Path points = Files.write(temp.resolve("points.csv"), List.of(header, row));
        Cli.run("refraction", "eval", "builtin", "--points", points).refused("points.csv", cause);
    }

    @Test
    void badOptions() {
        eval("builtin", "--wavelength-um", 700).refused("--wavelength-um", "0.3");
        eval("builtin", "--wavelength-um", "NaN").refused("--wavelength-um");
        eval("builtin", "--time", "noon").refused("--time is 'noon'");
        eval("builtin", "--time", "2020-01-15").refused("2011-01-15T12:00:00Z alone");
    }

    private void assertOneLine(String cause, Path... files) throws IOException {
        Object[] args = Stream.concat(Stream.of("refraction", "eval", "--points", POINTS), Arrays.stream(files))
                .toArray();
        try (Child child = new Child(temp, args)) {
            assertThat(child.awaitExit()).as(child.log()).isEqualTo(2);
            assertThat(child.log().lines().filter(line -> !line.matches("WARNING: Using incubator.*|Picked up .*")))
                    .singleElement()
                    .asString()
                    .contains(cause);
        }
    }

    private Cli eval(byte[] content) throws IOException {
        return eval(Files.write(temp.resolve("download"), content));
    }

    private static Cli eval(Object... args) {
        return Cli.run(Stream.concat(Stream.of("refraction", "eval", "--points", POINTS), Arrays.stream(args))
                .toArray());
    }

    private static int sectionStart(byte[] grib, int number) {
        int at = number == 0 ? 0 : 16;
        while (number > 0 && grib[at + 4] != number) {
            at += ByteBuffer.wrap(grib).getInt(at);
        }
        return at;
    }

    private static Arguments flaw(String cause, Consumer<NetcdfSample> flaw) {
        return Arguments.of(cause, flaw);
    }

    private static double[] hpa(double... levels) {
        return Arrays.stream(levels).map(level -> 100 * level).toArray();
    }

    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(SAMPLES.resolve(name));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
