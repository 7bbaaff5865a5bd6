package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColdStartTest {
    private static final String ERROR = "accuracy.position_rms_m.total";

    @TempDir
    private Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"orbital", "goce"})
    void aColdStartIsLostAndThenFindsTheOrbit(String axes) throws IOException {
        JsonNode summary = Cli.fly(
                Cli.shortScenario(temp),
                temp.resolve("run"),
                "flight.start=cold",
                "score_from_s=5400",
                "truth.instrument_axes=" + axes);
        assertThat(Cli.number(summary, "accuracy.position_max_m")).isLessThan(1000);
        assertThat(Cli.number(summary, "health.events.acquired")).isEqualTo(1);
        assertThat(Cli.number(summary, "health.frames_by_mode.lost")).isBetween(5.0, 20.0);
    }

    /**
     * With unknown biases only the field's anomalies and the wobble show the angle along the track, and slowly. The
     * limit is the 99.9% point of chi-square with three degrees of freedom, since such an error is one draw for a run.
     * These seeds' fixes are far off along the track: a linear correction gives them a NEES of 960 and 27.
     */
    @ParameterizedTest
    @CsvSource({"moon, 4", "mars, 3"})
    void aColdStartOnGradientsAloneClaimsNoMoreThanItKnows(String name, int seed) throws IOException {
        JsonNode summary = Cli.fly(config(name), temp, "flight.start=cold", "seed=" + seed);
        assertThat(Cli.number(summary, "accuracy.mean_nees")).isLessThan(16.3);
        assertThat(Cli.number(summary, "health.misleading_share")).isZero();
    }

    @Test
    void aLostFilterIsFoundByFixes() throws IOException {
        JsonNode summary = Cli.fly(
                Cli.shortScenario(temp),
                temp.resolve("run"),
                "score_from_s=5400",
                "flight.measurements=[gradients]",
                "flight.bias_calibration_error_e=1",
                "flight.initial_state={epoch: 2015-12-05T12:00:00Z, position_m: [0, 0, 7e6],"
                        + " velocity_m_s: [7500, 0, 0], position_sigma_m: 1e6, velocity_sigma_m_s: 1000}");
        assertThat(Cli.number(summary, "health.events.acquired")).isEqualTo(1);
        assertThat(Cli.number(summary, ERROR)).isLessThan(10_000);
    }

    @Test
    void oneEpochCalibratesNineComponentsWithoutNoise() throws IOException {
        assertThat(Cli.number(Cli.fly(config("moon-fix"), temp), ERROR)).isLessThan(1);
        assertThat(calibration().get("values"))
                .extracting(JsonNode::asDouble)
                .zipSatisfy(
                        List.of(1.15, 0.95, 1.05, 0.05, 0.1, -0.2),
                        (found, truth) -> assertThat(found).isCloseTo(truth, within(1e-5)));
        assertThat(Files.readString(temp.resolve("estimate.oem"))).contains("CENTER_NAME = MOON", "REF_FRAME = ICRF");
    }

    @Test
    void aWindowCalibratesThemWithNoise() throws IOException {
        Cli.fly(
                config("moon-fix"),
                temp,
                "duration_s=4000",
                "sensors.gradiometer.white_noise_e=0.1",
                "flight.assumed=null",
                "flight.fix_window_s=3600",
                "flight.start=cold");
        JsonNode found = calibration();
        List<Double> truth = List.of(1.15, 0.95, 1.05, 0.05, 0.1, -0.2);
        for (int k = 0; k < truth.size(); k++) {
            assertThat(found.get("sigmas").get(k).asDouble()).isLessThan(1e-3);
            assertThat(found.get("values").get(k).asDouble())
                    .isCloseTo(
                            truth.get(k), within(4 * found.get("sigmas").get(k).asDouble()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"moon-low", "mars"})
    void anotherBodysTruthCanBeFlownAgainFromItsFile(String name) throws IOException {
        double errorM = Cli.number(Cli.fly(config(name), temp.resolve("first")), ERROR);
        assertThat(errorM).isLessThan(3000);
        String orbit = "truth.orbit={file: " + temp.resolve("first/truth.oem") + "}";
        assertThat(Cli.number(Cli.fly(config(name), temp.resolve("again"), orbit), ERROR))
                .isCloseTo(errorM, withinPercentage(1));
        Cli.run("run", Cli.BASELINE, "--set", orbit, "--out", temp.resolve("earth"))
                .refused("its centre is M");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        moon     | flight.measurements=[refraction]           | only at the Earth
        moon     | sensors.refraction.camera_azimuths_deg=[0] | asks for refraction
        mars     | truth.spacecraft.drag_area_m2=2            | asks for drag
        mars     | flight.gravity.gradient_degree=20          | ends at degree 3
        baseline | sensors.gradiometer.model=unsymmetrised    | set flight.filter to fix
        accelerometers | flight.start=cold                    | needs the position fix
        """)
    void whatCannotBeFlownIsRefused(String name, String assignment, String message) {
        Cli.run("run", config(name), "--set", assignment, "--out", temp).refused(message);
    }

    @Test
    void oneBodysFieldIsNotTakenForAnothers() throws IOException {
        Path mars = Files.writeString(
                temp.resolve("mars.tab"),
                " 3.396E+03, 4.282837E+04, 0.0, 2, 2, 1, 0.0, 0.0\n 2, 0,-8.75E-04, 0.0, 0.0, 0.0\n");
        Cli.run("run", config("moon"), "--set", "flight.gravity.model=" + mars, "--out", temp.resolve("run"))
                .refused("those of Mars", "a model of the Moon");
    }

    /**
     * Two independent lunar models, in two formats, and the built-in constants, agree where the high degrees have
     * faded.
     */
    @ParameterizedTest
    @CsvSource({
        "moon_grgm900c_360.cof.gz, moon",
        "moon_GRGM660PRIM_to150.gfc.gz, moon",
        "mars_gmm3_120_sha.tab.gz, mars"
    })
    void realModelsLoadAndHoldTheBuiltInOnes(String file, String body) throws IOException {
        Path model = Cli.reference("gravity/" + file);
        Path points = Files.writeString(temp.resolve("points.csv"), "x_m,y_m,z_m\n2e6,-2.5e6,2e6\n0,0,-3.7e6\n");
        Path tensors = Files.writeString(
                temp.resolve("tensors.csv"),
                Cli.run("gravity", "eval", model, "--degree", 3, "--points", points)
                        .succeeded()
                        .out());
        List<String> fixes = Cli.run(
                        "gravity", "fix", "builtin", "--body", body, "--tensors", tensors, "--noise-e", 0.0001)
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(fixes.get(2)).endsWith(",good");
        assertThat(Double.parseDouble(fixes.get(1).split(",")[1])).isCloseTo(-2.5e6, within(2.0));
        assertThat(Double.parseDouble(fixes.get(2).split(",")[2])).isCloseTo(-3.7e6, within(2.0));
    }

    private JsonNode calibration() throws IOException {
        return Json.MAPPER.readTree(Cli.run("packets", temp, "--only", "calibration", "--count", 1)
                .succeeded()
                .out());
    }

    private static Path config(String name) {
        return Cli.ROOT.resolve("config/" + name + ".yaml");
    }
}
