package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.format.Dates;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.StarFile;
import dev.gradnav.ground.gravity.GivenConstants;
import dev.gradnav.ground.setup.NamedModel;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.BuiltinStars;
import dev.gradnav.sim.environment.Star;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.utils.Constants;

/** Input files as people save them. */
class SavedFilesTest {
    @TempDir
    Path temp;

    @Test
    void theBuiltInStarsAsACsvFlyTheSame() throws IOException {
        Path file = Files.write(
                temp.resolve("stars.csv"),
                Stream.concat(
                                Stream.of("Number;RA deg;Dec deg;Magnitude"),
                                BuiltinStars.load(6.5).stream()
                                        .map(star -> (star.number() + ";"
                                                        + Math.toDegrees(
                                                                star.direction().getAlpha()) + ";"
                                                        + Math.toDegrees(
                                                                star.direction().getDelta()) + ";" + star.magnitude())
                                                .replace('.', ',')))
                        .toList());
        String error = "accuracy.position_rms_m.total";
        assertThat(Cli.number(
                        Cli.fly(Cli.shortScenario(temp), temp.resolve("mine"), "sensors.refraction.catalogue=" + file),
                        error))
                .isCloseTo(Cli.number(Cli.fly(Cli.shortScenario(temp), temp.resolve("builtin")), error), within(1e-3));
    }

    /** Arcturus moves 2.3 arcseconds a year. The place is SIMBAD's, for J2000. */
    @Test
    void hipparcosStarsMoveToTheDate() {
        Star arcturus =
                StarFile.read(Cli.reference("stars/hip_main_mag6.6.dat.gz"), 0, Instant.parse("2000-01-01T12:00:00Z"))
                        .stream()
                        .filter(star -> star.number() == 69673)
                        .findAny()
                        .orElseThrow();
        assertThat(Vector3D.angle(
                        arcturus.direction(), new Vector3D(Math.toRadians(213.915300), Math.toRadians(19.182409))))
                .isLessThan(0.05 * Constants.ARC_SECONDS_TO_RADIANS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "UTF-16LE ! \uFEFFX_M;Y_M;Z_M~7000000,5;0;0,1~",
                "UTF-16BE ! x_m\ty_m\tz_m~7000000.5\t0\t0.1",
                "windows-1252 ! Mesures d'été~~sep=;~x_m;y_m;z_m~;;~7,0000005E+06;0;1,0D-01~",
                "UTF-8 ! \"z_m\",\"x_m\",\"y_m\",note~ 1e-1 ,\"7000000,5\",0,é~~"
            })
    void pointsAsPeopleSaveThem(String encoding, String text) throws IOException {
        Path saved =
                Files.write(temp.resolve("saved.csv"), text.replace("~", "\r\n").getBytes(encoding));
        assertThat(Cli.run("gravity", "eval", "builtin", "--degree", 2, "--points", saved)
                        .succeeded()
                        .out())
                .contains("\n7000000.5,0,0.1,");
    }

    @Test
    void whatCouldBeReadInTwoWaysIsRefused() throws IOException {
        Cli.run(
                        "gravity",
                        "eval",
                        "builtin",
                        "--points",
                        Files.writeString(temp.resolve("p.csv"), "x_m;y_m;z_m\n7000000,5;1.234;0\n"))
                .refused("p.csv:2", "thousands");
        Cli.run("check", Cli.BASELINE, "--set", "start=05/12/2015").refused("year first or the month named");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2015/12/05 12:00",
                "5 Dec 2015 12:00:00",
                "December 5, 2015, 12:00 UTC",
                "05.12.2015 13:00 +01:00",
                "2015-339T12:00:00.000",
                "20151205T120000Z"
            })
    void aDateThatIsClearIsRead(String text) {
        assertThat(Dates.parse(text)).contains(new CalendarDate(Instant.parse("2015-12-05T12:00:00Z")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2016-12-31T23:59:60.5Z",
                "2016-366T23:59:60.500000000000",
                "2017-01-01 00:59:60.5 +01:00",
                "20161231T235960.5Z"
            })
    void aLeapSecondIsRead(String text) {
        World world = World.builtin();
        CalendarDate date = Dates.read(text, world.utc(), InputException::new);
        // GPS week 1930 began at 2017-01-01T00:00:00 GPS, which is 17 s before the leap second began.
        assertThat(date.gpsSeconds(world)).isEqualTo(1930 * 604800 + 17.5);
        assertThat(date)
                .hasToString("2016-12-31T23:59:60.500Z")
                .isEqualTo(CalendarDate.at(date.gpsSeconds(world), world));
    }

    @Test
    void measurementsGoOnThroughALeapSecond() {
        List<Double> timesS = Cli.run("measurements", "src/test/resources/cases/leap-second.csv")
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .limit(5)
                .map(line -> Double.parseDouble(line.split(",")[0]) - (1930 * 604800 + 17))
                .toList();
        assertThat(timesS).containsExactly(-60.0, -30.0, 0.0, 30.0, 60.0);
    }

    @Test
    void aSecond60ThatNeverWasIsRefused() throws IOException {
        Cli.run("check", Cli.shortScenario(temp), "--set", "start=2015-12-31T23:59:60Z")
                .refused("start", "no known leap second");
        assertThat(Dates.parse("2016-12-31T12:00:60Z")).isEmpty();
    }

    /** Each is the same field: C20 unnormalised is √5 times larger, and C22 √(5/12) times. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "earth_gravity_constant 3.986004415D+14~radius 6378136.3~max_degree 2~errors"
                        + " no~end_of_head~gfc 0 0 1.0D0 0~gfc 2 0 -4.84D-04 0~gfc 2 2 2.4d-06 0",
                "gravity_constant 3.986004415e14~radius 6378136.3~max_degree 2~errors no~norm"
                        + " unnormalized~end_of_head~gfc 2 0 -1.0822569011098982e-3 0~gfc 2 2"
                        + " 1.5491933384829668e-6 0",
                "6378.1363, 398600.4415, 0, 2, 2, 0, 0, 0~2, 0, -1.0822569011098982e-3, 0, 0,"
                        + " 0~2, 2, 1.5491933384829668e-6, 0, 0, 0"
            })
    void gravityFilesInEachDress(String text) throws IOException {
        Path file = Files.writeString(
                temp.resolve("field"),
                (text.contains("gfc") ? "product_type gravity_field~" : "")
                                .concat(text)
                                .replace("~", "\r\n") + "\r\n");
        GravityModel model = NamedModel.load(file.toString(), Body.EARTH, 2, new GivenConstants(Optional.empty(), ""))
                .model();
        assertThat(new double[] {model.gm() / 1e20, model.c(2, 0), model.c(2, 2)})
                .containsExactly(new double[] {3.986004415e-6, -4.84e-4, 2.4e-6}, within(1e-18));
    }

    @Test
    void aTableThatDoesNotSayThatItIsUnnormalisedIsCaught() throws IOException {
        Path file = Files.writeString(
                temp.resolve("field"), "3.986004415e14 6378136.3\n2 0 -1.0826e-3 0\n2 2 1.57e-6 -9e-7\n");
        Cli.run("gravity", "eval", file, "--points", Cli.ROOT.resolve("config/points.csv"))
                .refused("unnormalised");
    }

    @Test
    void aDifferenceInTideSystemIsReported() {
        Cli check = Cli.run(
                "check",
                Cli.BASELINE,
                "--set",
                "truth.gravity={gradient_degree: 120, model: " + Cli.reference("gravity/GGM05S.gfc.gz") + "}",
                "--set",
                "flight.gravity.model=" + Cli.reference("gravity/EGM2008_120.gfc.gz"));
        assertThat(check.succeeded().err()).contains("zero_tide", "tide_free");
    }

    @Test
    void theLocaleAndTheTimeZoneChangeNothing() throws IOException {
        Cli.fly(Cli.shortScenario(temp), temp.resolve("here"));
        try (Child abroad = new Child(
                temp,
                Map.of(
                        "JAVA_TOOL_OPTIONS",
                        "-Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Kathmandu"
                                + " -Dfile.encoding=ISO-8859-9"),
                Stream.of(
                        "-cp",
                        System.getProperty("java.class.path"),
                        GradNav.class.getName(),
                        "run",
                        Cli.shortScenario(temp),
                        "--out",
                        temp.resolve("there")))) {
            abroad.succeeds();
        }
        for (String name : List.of("scenario.yaml", "estimate.oem")) {
            assertThat(temp.resolve("there/" + name)).hasSameBinaryContentAs(temp.resolve("here/" + name));
        }
    }

    @Test
    void anEmptyScenarioIsTheBaselineAndSaysSo() throws IOException {
        Cli check =
                Cli.run("check", Files.createFile(temp.resolve("empty.yaml"))).succeeded();
        assertThat(check.out()).contains("2161 frames");
        assertThat(check.err()).contains("empty.yaml states no key");
    }

    @Test
    void whatIsBeyondALimitIsRefused() throws IOException {
        Cli.run("check", Files.writeString(temp.resolve("deep.yaml"), "faults: " + "[".repeat(10_000)))
                .refused("nests more than");
        Cli.run("check", Files.writeString(temp.resolve("big.yaml"), "#".repeat(2 << 20)))
                .refused("limit of 1 MB");
        Cli.run(
                        "gravity",
                        "eval",
                        "builtin",
                        "--points",
                        Files.writeString(temp.resolve("line.csv"), "x".repeat(2 << 20)))
                .refused("no line names");
    }
}
