package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GnssTest {
    private static final String GNSS = "flight.measurements=[gradients, refraction, gnss]";

    @TempDir
    Path temp;

    @Test
    void whatGnssTaughtOutlastsIt() throws IOException {
        Path scenario = Cli.ROOT.resolve("config/gnss-lost.yaml");
        JsonNode lost = Cli.fly(scenario, temp.resolve("lost"));
        JsonNode never = Cli.fly(
                scenario, temp.resolve("never"), "flight.measurements=[gradients]", "faults=null", "expect=null");
        assertThat(Cli.number(lost, "accuracy.position_rms_m.total"))
                .isLessThan(Cli.number(never, "accuracy.position_rms_m.total") / 4);
        Cli.run("replay", temp.resolve("lost"), "--out", temp.resolve("again")).succeeded();
        assertThat(Cli.solutions(temp.resolve("again"))).isEqualTo(Cli.solutions(temp.resolve("lost")));
    }

    /** The fixes creep too slowly to fail their gate, so only the stars and the gradients can show it. */
    @Test
    void aSlowSpoofIsExposedAndShedWithoutATrace() throws IOException {
        JsonNode spoofed = Cli.fly(
                Cli.BASELINE,
                temp.resolve("spoofed"),
                GNSS,
                "flight.filter=augmented",
                "expect=null",
                "score_from_s=57600",
                "faults=[{target: gnss, kind: spoof, at_s: 21600, rate_m_s: 0.01}]");
        JsonNode without =
                Cli.fly(Cli.BASELINE, temp.resolve("without"), "flight.filter=augmented", "score_from_s=57600");
        assertThat(Cli.number(spoofed, "health.events.source_withdrawn")).isEqualTo(1);
        assertThat(Cli.number(spoofed, "accuracy.position_rms_m.total"))
                .isCloseTo(
                        Cli.number(without, "accuracy.position_rms_m.total"),
                        org.assertj.core.api.Assertions.within(0.01));
    }

    @Test
    void aFaultOfTheStarsDoesNotCostSoundGnss() throws IOException {
        JsonNode summary = Cli.fly(
                Cli.BASELINE,
                temp,
                GNSS,
                "flight.filter=augmented",
                "duration_s=36000",
                "score_from_s=12000",
                "faults=[{target: refraction, kind: density_error, at_s: 12000}]");
        assertThat(Cli.number(summary, "accuracy.position_max_m")).isLessThan(15);
        assertThat(Cli.number(summary, "health.filter_resets")).isZero();
    }

    @Test
    void eitherFilterFollowsTheFixesToTheirOwnError() throws IOException {
        for (String filter : List.of("augmented", "differenced")) {
            JsonNode summary = Cli.fly(
                    Cli.shortScenario(temp),
                    temp.resolve(filter),
                    GNSS,
                    "flight.filter=" + filter,
                    "sensors.gnss={period_s: 7, phase_s: 3}");
            assertThat(Cli.number(summary, "accuracy.position_rms_m.total")).isBetween(0.5, 8.0);
            assertThat(Cli.number(summary, "health.false_alarms")).isZero();
        }
    }

    /** The burn looks like a jump of the fixes, and no other sensor can say that it is not one. */
    @Test
    void gnssAloneFindsTheOrbitAgainAfterABurn() throws IOException {
        JsonNode summary = Cli.fly(
                Cli.shortScenario(temp),
                temp.resolve("burn"),
                "flight.measurements=[gnss]",
                "flight.filter=augmented",
                "duration_s=14400",
                "score_from_s=12600",
                "faults=[{target: spacecraft, kind: maneuver, at_s: 3600, delta_v_m_s: [0, 5, 0]}]");
        assertThat(Cli.number(summary, "accuracy.position_rms_m.total")).isLessThan(10);
    }

    @Test
    void theControlCommandsOfferGnss() {
        assertThat(Cli.run("command", "inhibit", "--help").succeeded().out()).contains("gnss");
    }

    @Test
    void whatWouldBeIgnoredIsRefused() {
        Cli.run("check", Cli.BASELINE, "--set", "sensors.gnss.noise_m=5").refused("gnss is not flown");
        Cli.run("check", Cli.ROOT.resolve("config/moon.yaml"), "--set", "flight.measurements=[gradients, gnss]")
                .refused("only at the Earth");
    }
}
