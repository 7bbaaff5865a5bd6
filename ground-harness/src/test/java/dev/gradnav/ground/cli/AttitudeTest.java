package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.measurement.Measurements;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttitudeTest {
    private static final String SLEWS =
            "truth.attitude.slews=[{at_s: 900, for_s: 120, angle_deg: 60, axis: [1, 0, 0], every_s: 1800}]";
    private static final String TRACKER = "sensors.star_tracker.mounting=[0.5, 0.5, -0.5, 0.5]";
    private static final String AUGMENTED = "flight.filter=augmented";

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void write() throws IOException {
        scenario = Cli.shortScenario(folder);
    }

    @Test
    void mountingsChangeNeitherTheFlightNorItsMeasurements() throws IOException {
        String exact = "sensors.star_tracker.noise_arcsec=0";
        JsonNode aligned = Cli.fly(scenario, folder.resolve("a"), exact, "truth.instrument_axes=skewed");
        JsonNode mounted = Cli.fly(scenario, folder.resolve("b"), exact, "truth.instrument_axes=skewed", TRACKER);
        assertThat(Cli.number(mounted, "accuracy.position_rms_m.total"))
                .isCloseTo(Cli.number(aligned, "accuracy.position_rms_m.total"), within(0.01));
        Quaternion first = attitudeIn(folder.resolve("a"));
        assertThat(Math.abs(attitudeIn(folder.resolve("b")).dot(first))).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flight.filter=differenced", "sensors.star_tracker.phase_s=13", "flight.start=cold"})
    void slewsWithMisalignedSensorsLeaveTheModeNominalAndTheCovarianceHonest(String variant) throws IOException {
        JsonNode summary = Cli.fly(
                scenario,
                folder.resolve("run"),
                SLEWS,
                TRACKER,
                AUGMENTED,
                "sensors.star_tracker.misalignment_arcsec=20",
                "sensors.refraction.misalignment_arcsec=10",
                variant);
        assertThat(Cli.number(summary, "health.nominal_share")).isGreaterThan(0.95);
        assertThat(Cli.number(summary, "accuracy.mean_nees")).isLessThan(7.8);
    }

    @Test
    void batchSolvesARunWithSlewsAndMountings() throws IOException {
        Cli.fly(
                scenario,
                folder.resolve("run"),
                SLEWS,
                TRACKER,
                AUGMENTED,
                "sensors.refraction.misalignment_arcsec=10");
        Cli.run("batch", folder.resolve("run"), "--out", folder.resolve("batch"))
                .succeeded();
        JsonNode summary = Cli.summary(folder.resolve("batch"));
        assertThat(Cli.number(summary, "accuracy.position_rms_m.total")).isLessThan(300);
        assertThat(Cli.number(summary, "accuracy.mean_nees")).isLessThan(7.8);
    }

    @Test
    void accelerometersPointedAtTheSunStayHonest() throws IOException {
        JsonNode summary = Cli.fly(
                scenario,
                folder.resolve("run"),
                AUGMENTED,
                "truth.attitude.pointing=sun",
                "sensors.gradiometer.model=accelerometers");
        assertThat(Cli.number(summary, "health.false_alarms")).isZero();
        assertThat(Cli.number(summary, "accuracy.mean_nees")).isLessThan(7.8);
    }

    @Test
    void aFileOfTheInertialAxesFliesAsAnInertialHoldDoes() throws IOException {
        Path file = Files.writeString(folder.resolve("still.aem"), """
                CCSDS_AEM_VERS = 2.0
                META_START
                REF_FRAME_A = ICRF
                REF_FRAME_B = SC_BODY_1
                TIME_SYSTEM = UTC
                START_TIME = 2015-12-05T12:00:00
                STOP_TIME = 2015-12-05T14:00:00
                ATTITUDE_TYPE = QUATERNION
                META_STOP
                DATA_START
                2015-12-05T12:00:00 0 0 0 1
                2015-12-05T13:00:00 0 0 0 -1
                2015-12-05T14:00:00 0 0 0 1
                DATA_STOP
                """);
        JsonNode followed = Cli.fly(scenario, folder.resolve("a"), "truth.attitude.file=" + file);
        JsonNode held = Cli.fly(
                scenario, folder.resolve("b"), "truth.attitude.pointing=inertial", "truth.pointing_wobble_deg=0");
        assertThat(followed.get("accuracy")).isEqualTo(held.get("accuracy"));
        assertThat(Cli.number(followed, "health.nominal_share")).isEqualTo(1);
        assertThat(followed.get("data").has("truth_attitude")).isTrue();
        assertThat(Cli.run("check", folder.resolve("a/scenario.yaml"), "--set", "duration_s=7300")
                        .err())
                .contains("still.aem", "has no attitude from");
    }

    @Test
    void aFixThatCannotTellTheAntipodeGivesNoPosition() throws IOException {
        JsonNode summary = Cli.fly(
                scenario,
                folder.resolve("run"),
                "duration_s=600",
                "score_from_s=0",
                "flight.filter=fix",
                "flight.start=cold",
                "truth.attitude.pointing=inertial",
                "flight.assumed.attitude.upright=false");
        assertThat(Cli.number(summary, "health.nominal_share")).isZero();
    }

    @Test
    void checkSaysThatACameraMissesTheLimb() {
        assertThat(Cli.run("check", scenario, "--set", "sensors.refraction.camera_mountings=[[1, 0, 0, 0]]")
                        .succeeded()
                        .out())
                .contains("no star", "let it face the limb");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "truth.attitude.pointing=sun|flight.start=cold|antipode",
                "truth.attitude.pointing=file|seed=1|name an AEM",
                "truth.attitude.offset=[1, 1, 0, 0]|seed=1|of unit length",
                "truth.instrument_axes=goce|sensors.gradiometer.mounting=[1, 0, 0, 0]|cannot go with",
                "sensors.refraction.camera_mountings=[[1, 0, 0, "
                        + "0]]|sensors.refraction.camera_azimuths_deg=[0]|cannot go",
                "truth.attitude.pointing=sun|flight.measure_drag=true|body that turns",
                "truth.attitude.slews=[{at_s: 0, for_s: 9, angle_deg: 1, axis: [0, 0, 0]}]|seed=1|axis has no length",
                "truth.attitude.slews=[{at_s: 0, for_s: 9, angle_deg: 1, axis: [0, 0, 1], every_s: "
                        + "5}]|seed=1|repeats before",
                "truth.attitude.slews=[{at_s: 9000, for_s: 9, angle_deg: 1, axis: [0, 0, 1]}]|seed=1|after the run",
                "truth.attitude.slews=[{at_s: 0, for_s: 9, angle_deg: 1, axis: [0, 0, 1], every_s: 20},"
                        + " {at_s: 45, for_s: 9, angle_deg: 1, axis: [0, 1, 0]}]|seed=1|before the one at 40 s"
            })
    void itRefusesWhatCannotBeFlown(String one, String other, String message) {
        Cli check = Cli.run("check", scenario, "--set", one, "--set", other);
        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err()).contains(message);
    }

    private static Quaternion attitudeIn(Path run) {
        return Measurements.read(List.of(run), World.builtin(), 0, CucTime.END_S)
                .gradients()
                .get(7)
                .attitude();
    }
}
