package dev.gradnav.ground.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.JUnitFile;
import dev.gradnav.ground.format.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rig scores flight software from outside. */
class RigTest {
    /** 2015-12-05T12:00:00Z, with 17 leap seconds. */
    private static final double START_S = 1_133_352_017;

    @TempDir
    Path temp;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Cli.shortScenario(temp);
        out = temp.resolve("scored");
    }

    @Test
    void signedLockstepOverTcpGivesTheFilesOfOneProcessAtBothEnds() throws IOException {
        Files.writeString(
                scenario,
                Cli.SHORT + "faults: [{target: link, kind: corrupt, at_s: 600, for_s: 3000, probability: 0.2}]\n");
        Path key = Files.writeString(temp.resolve("key"), "0123456789abcdef0123\n");
        JsonNode direct = Cli.fly(scenario, temp.resolve("direct"));
        try (Child flight = new Child(
                temp,
                "flight",
                scenario,
                "--listen",
                "tcp://127.0.0.1:0",
                "--key-file",
                key,
                "--require-signed-sync",
                "--out",
                temp.resolve("flight"))) {
            String address = flight.awaitLog("listening on (\\S+),");
            assertThat(Cli.run("sensors", scenario, "--to", address, "--wait", 0)
                            .status())
                    .isEqualTo(3);
            assertThat(Cli.run("command", "pause", "--to", address).out()).contains("not_permitted");
            Cli.run("sensors", scenario, "--to", address, "--key-file", key, "--out", out)
                    .succeeded();
            flight.succeeds();
        }
        assertThat(out.resolve("estimate.oem"))
                .hasSameBinaryContentAs(temp.resolve("direct/estimate.oem"))
                .hasSameBinaryContentAs(temp.resolve("flight/estimate.oem"));
        assertThat(Cli.summary(out).get("accuracy")).isEqualTo(direct.get("accuracy"));
        assertThat(Cli.summary(out).get("measurements")).isEqualTo(direct.get("measurements"));
        JsonNode flown = Cli.summary(temp.resolve("flight"));
        assertThat(Cli.number(flown, "link.counts.damaged")).isPositive();
        assertThat(Cli.number(flown, "link.counts.refused_syncs")).isPositive();
        assertThat(Cli.number(flown, "packets.accepted")).isEqualTo(Cli.number(direct, "packets.accepted"));
    }

    @Test
    void aWrongStandInFailsAndWhatItDoesNotSendIsNotMeasured() throws IOException {
        Files.writeString(
                scenario, Cli.SHORT + "expect: {position_rms_m: 1000, mean_nees: 6, no_events: [diverged]}\n");
        try (StandIn standIn = new StandIn(START_S, 30, 240)) {
            Cli scored = Cli.run("sensors", scenario, "--to", standIn.port(), "--out", out);
            assertThat(scored.status()).as(scored.err()).isEqualTo(1);
            assertThat(scored.out()).contains("bounds    not measured", "compute not measured");
        }
        JsonNode summary = Cli.summary(out);
        assertThat(Cli.number(summary, "accuracy.position_rms_m.total")).isGreaterThan(1e6);
        assertThat(Cli.number(summary, "timing.frames")).isEqualTo(241);
        assertThat(summary.get("expectations").findValuesAsText("met")).containsExactly("false", "false", "false");
        assertThat(List.of(
                        "/accuracy/mean_nees",
                        "/measurements",
                        "/packets",
                        "/timing/compute_us",
                        "/health/events",
                        "/health/misleading_share"))
                .allMatch(field -> summary.requiredAt(field).isNull());
        assertThat(Cli.run("score", out).status()).isEqualTo(1);
        JsonNode again = Cli.summary(out);
        assertThat(List.of("timing", "link", "health", "measurements"))
                .allMatch(part -> again.get(part).equals(summary.get(part)));
    }

    @Test
    void softwareThatFallsSilentKeepsItsFolderButNothingThereKeepsTheEarlierOne() throws IOException {
        int port;
        try (StandIn standIn = new StandIn(START_S, 30, 100)) {
            port = standIn.port();
            assertThat(Cli.run(
                                    "sensors",
                                    scenario,
                                    "--to",
                                    port,
                                    "--out",
                                    out,
                                    "--wait",
                                    2,
                                    "--junit",
                                    temp.resolve("a.xml"))
                            .status())
                    .isEqualTo(3);
        }
        assertThat(JUnitFile.cases(temp.resolve("a.xml")).get("seed 1")).startsWith("error: ");
        assertThat(Cli.run("sensors", scenario, "--to", port, "--out", out, "--wait", 0)
                        .err())
                .contains("no answer");
        assertThat(Cli.number(Cli.summary(out), "timing.frames")).isEqualTo(101);
        assertThat(Cli.number(Cli.summary(out), "timing.frames_skipped")).isPositive();
        assertThat(Cli.summary(out).get("complete").asBoolean()).isFalse();
    }

    @Test
    void softwareThatStopsSolvingInAPacedRunFails() throws IOException {
        try (StandIn standIn = new StandIn(START_S, 30, 0)) {
            Cli scored = Cli.run(
                    "sensors",
                    scenario,
                    "--to",
                    standIn.port(),
                    "--pace",
                    1e4,
                    "--out",
                    out,
                    "--set",
                    "expect.position_rms_m=1e8");
            assertThat(scored.status()).isEqualTo(3);
            assertThat(scored.err()).contains("stopped after frame 0 of 240");
        }
    }

    @Test
    @Tag("c")
    void theExampleInCIsScoredAloneAndInACampaign() throws IOException {
        Path program = temp.resolve("a flight; program");
        try (Child compiler = Child.program(
                temp, Map.of(), Stream.of("cc", "-std=c99", "-O2", "-o", program, "docs/examples/flight.c", "-lm"))) {
            compiler.succeeds();
        }
        Cli.run("sensors", Cli.BASELINE, "--out", out, "--", program, "{port}", "{upload}")
                .succeeded();
        assertThat(Cli.number(Cli.summary(out), "accuracy.position_rms_m.total"))
                .isLessThan(500);
        assertThat(Cli.number(Cli.summary(out), "accuracy.mean_nees")).isBetween(0.35, 7.8);
        Path campaign = Files.writeString(temp.resolve("campaign.yaml"), """
                scenario: short.yaml
                seeds: [1, 2]
                flight_program: ["./a flight; program", "{port}", "{upload}"]
                """);
        Cli.run("campaign", campaign, "--out", temp.resolve("runs")).succeeded();
        assertThat(Cli.number(Cli.summary(temp.resolve("runs")), "runs.failed")).isZero();
        Cli.run("sensors", scenario, "--out", out, "--", temp.resolve("missing"))
                .refused("cannot start");
        assertThat(Cli.run("sensors", scenario, "--out", out, "--", program).err())
                .contains("ended early");
    }

    @Test
    void aBareEphemerisGetsTheScoreOfItsRun() throws IOException {
        JsonNode run = Cli.fly(scenario, out);
        Path estimate = out.resolve("estimate.oem");
        Path truth = out.resolve("truth.oem");
        JsonNode score = Json.MAPPER.readTree(
                Cli.run("score", estimate, "--truth", truth, "--set", "score_from_s=3600", "--json")
                        .succeeded()
                        .out());
        for (String field :
                List.of("frames", "position_rms_m.along", "position_rms_m.total", "velocity_rms_m_s.total")) {
            assertThat(Cli.number(score, "accuracy." + field))
                    .isCloseTo(Cli.number(run, "accuracy." + field), withinPercentage(0.01));
        }
        assertThat(Cli.run("score", estimate, "--truth", truth, "--set", "expect.position_rms_m=1")
                        .status())
                .isEqualTo(1);
        Cli.run("score", estimate).refused("--truth");
        Cli.run("score", estimate, "--truth", truth, "--set", "expect.mean_nees=3")
                .refused("no meaning");
        Cli.run("score", estimate, "--truth", truth, "--set", "score_from_s=9000")
                .refused("no epoch");
    }

    /** Each 30 s bring a gradient of 62 bytes, an attitude of 46, at least 16 for the stars, and three markers. */
    @Test
    void checkRefusesALineThatIsTooSlow() {
        assertThat(Cli.run("check", scenario, "--to", "serial:ttyS0:9600")
                        .succeeded()
                        .out())
                .contains("of 9600 baud");
        Cli.run("check", scenario, "--to", "serial:ttyS0:40").refused("cannot fit");
        Cli.run("check", scenario, "--listen", "serial:ttyS0:9600", "--pace", 300)
                .refused("cannot fit");
        Cli.run("flight", scenario, "--listen", "serial:" + temp.resolve("none") + ":9600", "--out", out)
                .refused("no such device");
        Cli.run("sensors", scenario, "--to", "serial:ttyS0").refused("serial:DEVICE:BAUD");
    }
}
