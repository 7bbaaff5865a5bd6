package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict names the cause that a test put in, and its remedy works. */
class AdviceTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path temp;

    @Test
    void aSunlitLimbIsNamedWithAnAzimuthThatSeesStars() throws IOException {
        Path scenario = CASES.resolve("dawn-dusk.yaml");
        String forecast = Cli.run("check", scenario).succeeded().out();
        assertThat(forecast).contains("will see no star", "always sunlit");
        assertThat(advice(Cli.fly(scenario, temp.resolve("blind"))))
                .contains("No star came from camera 0", "always sunlit", "would see about");

        Matcher remedy =
                Pattern.compile("azimuth (\\d+) deg would see about (\\d+)").matcher(forecast);
        assertThat(remedy.find()).isTrue();
        JsonNode mended = Cli.fly(
                scenario,
                temp.resolve("mended"),
                "sensors.refraction.camera_azimuths_deg=[0, " + remedy.group(1) + "]");
        assertThat(Cli.number(mended, "measurements.stars_per_orbit"))
                .isCloseTo(Double.parseDouble(remedy.group(2)), withinPercentage(25));
        assertThat(advice(mended)).contains("camera 0").doesNotContain("camera 1");
    }

    @Test
    void heavyDragIsNamedUnlessTheFilterAllowsForIt() throws IOException {
        Path scenario = CASES.resolve("high-drag.yaml");
        assertThat(advice(Cli.fly(scenario, temp.resolve("run")))).isEmpty();
        // With recovery on, the drag is taken for one burn after another, which keeps the NEES within its band.

        assertThat(advice(Cli.fly(
                        scenario,
                        temp.resolve("run"),
                        "flight.process_noise_follows_drag=false",
                        "flight.recovery=false")))
                .contains("does not cover the error", "drag of about", "flight.filter=augmented");
        assertThat(advice(Cli.fly(scenario, temp.resolve("run"), "flight.filter=augmented")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flight.assumed.refraction.noise_arcsec=0.1 | flight.assumed.refraction.noise_arcsec is below
            flight={process_noise_m2_s3: 1, assumed: {gradiometer.white_noise_e: 9, refraction.noise_arcsec: 30}} \
            | white_noise_e is above
            flight.assumed.gradiometer.white_noise_e=0.003 | white_noise_e is below
            sensors.refraction.magnitude_limit=-2 | no star crosses the limb
            faults=[{target: gradiometer, kind: outage, at_s: 0}] | injected gradiometer outage
            faults=[{target: refraction, kind: outage, at_s: 0}] | injected refraction outage
            flight.differencing_interval=1000 | shorter than one differencing interval
            """)
    void theCauseIsNamed(String assignment, String cause) throws IOException {
        assertThat(advice(Cli.fly(Cli.shortScenario(temp), temp.resolve("run"), assignment)))
                .contains(cause);
    }

    @Test
    void aSoundRunGetsNone() throws IOException {
        assertThat(advice(Cli.fly(Cli.shortScenario(temp), temp.resolve("run"))))
                .isEmpty();
    }

    private static String advice(JsonNode summary) {
        List<String> lines = new ArrayList<>();
        summary.required("advice").forEach(line -> lines.add(line.asText()));
        return String.join("\n", lines);
    }
}
