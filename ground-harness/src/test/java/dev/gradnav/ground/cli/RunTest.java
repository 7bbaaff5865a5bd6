package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Whole flights, through the command line. */
class RunTest {
    @TempDir
    Path temp;

    /** A trace makes the simulator, the flight and the scoring take turns on one thread. */
    @Test
    void overlappedOrInTurnARunGivesTheSameFiles() throws IOException {
        Path scenario = Cli.shortScenario(temp);
        String[] rates = {"sensors.period_s=1", "flight.period_s=1"};
        Cli.fly(scenario, temp.resolve("overlapped"), rates);
        Cli.run(
                        "run",
                        scenario,
                        "--set",
                        rates[0],
                        "--set",
                        rates[1],
                        "--trace",
                        temp.resolve("trace.json"),
                        "--out",
                        temp.resolve("turns"))
                .succeeded();

        for (String name : List.of("estimate.oem", "truth.oem", "scenario.yaml")) {
            assertThat(temp.resolve("overlapped").resolve(name))
                    .isNotEmptyFile()
                    .hasSameBinaryContentAs(temp.resolve("turns").resolve(name));
        }
        assertThat(Cli.summary(temp.resolve("overlapped")).get("accuracy"))
                .isEqualTo(Cli.summary(temp.resolve("turns")).get("accuracy"));
    }

    @Test
    void aRunWithAManoeuvreIsScoredAgainstAnOrbitFile() throws IOException {
        String error = "accuracy.position_rms_m.total";
        double flownM = Cli.number(
                Cli.fly(
                        Cli.shortScenario(temp),
                        temp.resolve("burn"),
                        "faults=[{target: spacecraft, kind: maneuver, at_s: 600}]"),
                error);
        Path truth = Files.copy(temp.resolve("burn/truth.oem"), temp.resolve("truth.oem"));
        Cli.run("score", temp.resolve("burn"), "--truth", truth).succeeded();
        assertThat(Cli.number(Cli.summary(temp.resolve("burn")), error)).isCloseTo(flownM, within(1e-3));
        Cli.run(
                        "run",
                        Cli.shortScenario(temp),
                        "--set",
                        "truth.orbit.file=" + truth,
                        "--set",
                        "sensors.recorded=" + temp.resolve("burn"),
                        "--out",
                        temp.resolve("burn"))
                .refused("is an input of this run");
    }

    @Test
    void theBaselineFliesAndItsFilesAgree() throws IOException {
        Path out = temp.resolve("run");
        JsonNode summary = Cli.fly(Cli.BASELINE, out);
        assertThat(Cli.number(summary, "accuracy.position_rms_m.total")).isBetween(10.0, 100.0);
        assertThat(Cli.number(summary, "accuracy.mean_nees")).isBetween(0.5, 6.0);
        assertThat(Cli.number(summary, "measurements.stars_per_orbit")).isBetween(160.0, 230.0);
        assertThat(Cli.number(summary, "timing.frames")).isEqualTo(2161);
        assertThat(Cli.number(summary, "packets.accepted"))
                .isEqualTo(3 * 2161)
                .isEqualTo(Cli.number(summary, "packets.received"));
        assertThat(Files.readAllLines(out.resolve("epochs.csv"))).hasSize(1 + 2161);

        List<TimeStampedPVCoordinates> estimate = readOem(out.resolve("estimate.oem"));
        List<TimeStampedPVCoordinates> truth = readOem(out.resolve("truth.oem"));
        double crossSquares = 0;
        double velocitySquares = 0;
        for (int i = 720; i < 2161; i++) {
            assertThat(estimate.get(i).getDate()).isEqualTo(truth.get(i).getDate());
            PVCoordinates miss = new PVCoordinates(truth.get(i), estimate.get(i));
            crossSquares += Math.pow(
                    miss.getPosition().dotProduct(truth.get(i).getMomentum().normalize()), 2);
            velocitySquares += miss.getVelocity().getNormSq();
        }
        assertThat(Cli.number(summary, "accuracy.position_rms_m.cross"))
                .isCloseTo(Math.sqrt(crossSquares / 1441), within(1e-5));
        assertThat(Cli.number(summary, "accuracy.velocity_rms_m_s.total"))
                .isCloseTo(Math.sqrt(velocitySquares / 1441), within(1e-8));
    }

    @Test
    void withoutNoiseTheErrorFallsBelowADecimetre() throws IOException {
        JsonNode summary = Cli.fly(
                Cli.shortScenario(temp),
                temp.resolve("run"),
                "truth.spacecraft.drag_area_m2=0",
                "truth.sun_and_moon=false",
                "truth.gravity.gradient_degree=120",
                "flight.gravity.gradient_degree=120",
                "sensors={gradiometer: {white_noise_e: 0, drift_e_per_h: 0,"
                        + " periodic_amplitude_e: 0}, star_tracker: {noise_arcsec: 0}, refraction:"
                        + " {noise_arcsec: 0}}");
        assertThat(Cli.number(summary, "accuracy.position_max_m")).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"gradients, along, cross", "refraction, cross, radial"})
    void eachMeasurementAloneHasItsWeakAxis(String measurement, String weak, String strong) throws IOException {
        JsonNode summary = Cli.fly(
                Cli.shortScenario(temp),
                temp.resolve("run"),
                "duration_s=43200",
                "score_from_s=21600",
                "flight.measurements=[" + measurement + "]");
        assertThat(Cli.number(summary, "accuracy.position_rms_m." + weak))
                .isBetween(2 * Cli.number(summary, "accuracy.position_rms_m." + strong), 3000.0);
    }

    @Test
    void theSavedScenarioGivesTheSameBytesAndAnotherSeedDoesNot() throws IOException {
        Cli.fly(Cli.shortScenario(temp), temp.resolve("first"), "seed=7", "name='a: \"b\" # c'");
        Cli.fly(temp.resolve("first/scenario.yaml"), temp.resolve("again"));
        Cli.fly(temp.resolve("first/scenario.yaml"), temp.resolve("other"), "seed=8");
        for (String file : List.of("scenario.yaml", "estimate.oem", "truth.oem")) {
            assertThat(temp.resolve("again").resolve(file))
                    .hasSameBinaryContentAs(temp.resolve("first").resolve(file));
        }
        assertThat(Files.mismatch(temp.resolve("first/estimate.oem"), temp.resolve("other/estimate.oem")))
                .isNotNegative();
    }

    @Test
    void anOemFileServesAsTheTruthAcrossALeapSecond() throws IOException {
        JsonNode first = Cli.fly(Cli.shortScenario(temp), temp.resolve("first"), "start=2016-12-31T23:00:00Z");
        JsonNode second = Cli.fly(
                temp.resolve("short.yaml"),
                temp.resolve("second"),
                "truth.orbit.file=" + temp.resolve("first/truth.oem"),
                "duration_s=null");
        assertThat(Cli.number(second, "timing.frames")).isEqualTo(241);
        assertThat(Cli.number(second, "accuracy.position_rms_m.total"))
                .isCloseTo(Cli.number(first, "accuracy.position_rms_m.total"), within(0.01));
        assertThat(second.at("/data/truth_orbit/files/0/sha256").asText()).hasSize(64);
        Cli.run("run", temp.resolve("second/scenario.yaml"), "--set", "duration_s=9000", "--out", temp.resolve("third"))
                .refused("duration_s", "outside the span");
    }

    @Test
    void sensorsMayRunAtTheirOwnRatesAndPhases() throws IOException {
        JsonNode summary = Cli.fly(
                Cli.shortScenario(temp),
                temp.resolve("run"),
                "sensors.gradiometer={period_s: 7.3, phase_s: 2}",
                "sensors.star_tracker={period_s: 20, phase_s: 11}",
                "sensors.refraction={period_s: 45, phase_s: 0.7, camera_azimuths_deg: [45, -45]}",
                "flight.differencing_interval=20");
        assertThat(Cli.number(summary, "measurements.gradients_used")).isGreaterThan(6 * 950);
        assertThat(Cli.number(summary, "measurements.gradients_rejected")
                        + Cli.number(summary, "measurements.stars_rejected"))
                .isZero();
        assertThat(Cli.number(summary, "accuracy.position_rms_m.total")).isLessThan(100);
    }

    @Test
    void aRunReplacesAnEarlierOneWholeAndKeepsTheUsersFiles() throws IOException {
        Path out = temp.resolve("run");
        Cli.fly(Cli.shortScenario(temp), out);
        Files.writeString(out.resolve("notes.txt"), "mine");
        Cli.run("run", temp.resolve("short.yaml"), "--set", "truth.orbit.semi_major_axis_km=6490", "--out", out)
                .refused("re-enters");
        assertThat(Cli.number(Cli.summary(out), "seed")).isEqualTo(1);
        assertThat(Cli.number(Cli.fly(temp.resolve("short.yaml"), out, "seed=2"), "seed"))
                .isEqualTo(2);
        assertThat(out.resolve("notes.txt")).hasContent("mine");
        assertThat(temp.toFile().list()).containsExactlyInAnyOrder("run", "short.yaml");
    }

    @Test
    void aFolderThatIsNotARunIsLeftAlone() throws IOException {
        Files.writeString(temp.resolve("summary.json"), "{}");
        Cli.run("run", Cli.shortScenario(temp), "--out", temp).refused("not a run folder");
        assertThat(temp.toFile().list()).containsExactlyInAnyOrder("summary.json", "short.yaml");
    }

    private static List<TimeStampedPVCoordinates> readOem(Path file) {
        return new ParserBuilder(World.builtin().context())
                .withMu(Constants.WGS84_EARTH_MU)
                .buildOemParser()
                .parseMessage(new DataSource(file.toFile()))
                .getSegments()
                .get(0)
                .getCoordinates();
    }
}
