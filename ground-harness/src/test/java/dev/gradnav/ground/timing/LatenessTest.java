package dev.gradnav.ground.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.TimelinePacket;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.Json;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatenessTest {
    private static final String TEN_HZ = """
            duration_s: 40
            score_from_s: 0
            truth: {gravity: {orbit_degree: 12, gradient_degree: 30}}
            sensors: {period_s: 0.1}
            flight: {period_s: 0.1, differencing_interval: 100, gravity: {gradient_degree: 30, dynamics_degree: 12}}
            """;

    @TempDir
    Path temp;

    /** Of 401 frames, 100 wait 0.1 to 10 s. The fifth longest of those is the 99th percentile. */
    @Test
    void skippedFramesCountInTheLatency() throws IOException {
        JsonNode summary =
                Cli.fly(scenario(), temp.resolve("run"), "faults=[{target: flight, kind: stall, at_s: 20, for_s: 10}]");
        assertThat(Cli.number(summary, "timing.latency_us.p99")).isBetween(9.5e6, 11e6);
        summary =
                Cli.fly(scenario(), temp.resolve("run"), "faults=[{target: flight, kind: stall, at_s: 30, for_s: 20}]");
        assertThat(Cli.number(summary, "timing.frames_skipped")).isEqualTo(101);
        assertThat(Cli.number(summary, "timing.latency_us.max")).isGreaterThan(10e6);
    }

    @Test
    void aPauseIsTakenOutOfTheSpansThatItFellInto() {
        Packet packet = new Packet()
                .begin(TimelinePacket.LAYOUT, 0)
                .set(TimelinePacket.RELEASE, 1000)
                .set(TimelinePacket.WOKE, 50);
        double[][] stages = {{60, 62, 2}, {65, 565, 100}, {570, 580, 10}};
        for (int stage = 0; stage < 3; stage++) {
            packet.set(TimelinePacket.BEGAN, stage, stages[stage][0])
                    .set(TimelinePacket.ENDED, stage, stages[stage][1])
                    .set(TimelinePacket.CPU, stage, stages[stage][2]);
        }
        List<Pause> pauses = List.of(
                new Pause("before", 980, 1020), new Pause("within", 1100, 1400), new Pause("after", 1600, 1700));
        assertThat(Timeline.of(packet).split(pauses).values())
                .containsExactly(30.0, 18.0, 2.0, 100.0, 10.0, 320.0, 100.0);
    }

    @Test
    void theLogHasACollectionOnTheFramesClock() {
        PauseLog log = PauseLog.start().orElseThrow();
        double fromUs = System.nanoTime() / 1e3;
        ManagementFactory.getMemoryMXBean().gc();
        double toUs = System.nanoTime() / 1e3;
        assertThat(log.stop().orElseThrow())
                .anyMatch(
                        pause -> pause.cause().contains("Collect") && pause.fromUs() > fromUs && pause.fromUs() < toUs);
    }

    @Test
    void everyMissIsExplainedAndTraced() throws IOException {
        Path out = temp.resolve("run");
        Path trace = temp.resolve("traces/trace.json");
        Cli.run("run", scenario(), "--set", "flight.deadline_ms=0.001", "--trace", trace, "--out", out)
                .succeeded();
        assertThat(Files.readAllLines(out.resolve("late_frames.csv")).stream()
                        .skip(1)
                        .map(row -> Stream.of(row.split(","))
                                .mapToDouble(Double::parseDouble)
                                .toArray()))
                .hasSize(401)
                .allSatisfy(row -> assertThat(Arrays.stream(row).skip(2).sum()).isCloseTo(row[1], within(0.5)));
        assertThat(out.resolve("report.html")).content().contains("Late frames", "class=\"timeline\"");
        assertThat(Json.MAPPER
                        .readTree(trace.toFile())
                        .get("traceEvents")
                        .valueStream()
                        .filter(event -> event.get("name").asText().equals("navigate")))
                .hasSize(401)
                .allMatch(event ->
                        event.get("ph").asText().equals("X") && event.get("dur").asDouble() > 0);
        assertThat(Cli.summary(out).at("/machine/jvm_options").toString()).contains("-Xmx");
        Path mine = Files.writeString(temp.resolve("mine.json"), "{}");
        for (Path taken : List.of(temp, mine, out.resolve("recording.bin"))) {
            Cli.run("run", scenario(), "--trace", taken, "--out", out).refused("--trace");
        }
        Path fresh = temp.resolve("fresh");
        for (Path taken : List.of(fresh, fresh.resolve("summary.json"))) {
            Cli.run("run", scenario(), "--trace", taken, "--out", fresh).refused("--trace");
        }
        Path both = temp.resolve("both.xml");
        Cli.run("run", scenario(), "--trace", both, "--junit", both, "--out", fresh)
                .refused("--trace");
        assertThat(mine).hasContent("{}");
        Cli.run("run", scenario(), "--pin", "1;2", "--out", out).refused("--pin");
        Cli.run("run", scenario(), "--pin", 9999, "--out", out).refused("--pin");
    }

    /** Any frame takes more than a microsecond. */
    @Test
    void aSlowProcessorShedsWork() throws IOException {
        Path out = temp.resolve("run");
        Cli.run(
                        "run",
                        scenario(),
                        "--pace",
                        1,
                        "--out",
                        out,
                        "--set",
                        "duration_s=2",
                        "--set",
                        "flight.slowdown=1000",
                        "--set",
                        "flight.deadline_ms=1")
                .succeeded();
        assertThat(Cli.number(Cli.summary(out), "timing.compute_us.p50")).isGreaterThan(1000);
        assertThat(Cli.number(Cli.summary(out), "timing.frames_shed.prediction_only"))
                .isPositive();
    }

    @Test
    void theBenchmarkOfAScenarioReachesEachHardCase() throws IOException {
        Cli.run("bench", Cli.shortScenario(temp), "--quick", "--set", "duration_s=18000", "--out", temp.resolve("fit"))
                .succeeded();
        JsonNode fit = Json.MAPPER.readTree(temp.resolve("fit/fit.json").toFile());
        assertThat(fit.get("not_flown")).isEmpty();
        Map<String, String> events = fit.get("cases")
                .valueStream()
                .collect(Collectors.toMap(
                        each -> each.get("name").asText(),
                        each -> each.get("events").toString()));
        assertThat(events.get("recovery")).contains("diverged", "stage_failed", "state_restored");
        assertThat(events.get("stall")).contains("frames_skipped");
        assertThat(events.get("cold_start")).contains("acquired");
        assertThat(events.get("burn")).contains("burn_started", "burn_detected");
        assertThat(events.get("late_packets")).doesNotContain("packet_rejected");
        assertThat(events.get("full_exposures")).doesNotContain("packet_rejected");
        double worstUs = fit.findValues("worst_us").stream()
                .mapToDouble(JsonNode::asDouble)
                .max()
                .orElseThrow();
        assertThat(Cli.number(fit, "slowest_factor")).isEqualTo(50_000 / worstUs);
        Cli.run("bench", "--set", "seed=1").refused("name one");
    }

    private Path scenario() throws IOException {
        return Files.writeString(temp.resolve("fast.yaml"), TEN_HZ);
    }
}
