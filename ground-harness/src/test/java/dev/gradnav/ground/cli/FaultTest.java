package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.Parameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FaultTest {
    @TempDir
    static Path shared;

    @TempDir
    Path temp;

    private static double faultFreeM;

    @BeforeAll
    static void flyWithoutFaults() throws IOException {
        JsonNode summary =
                Cli.fly(Cli.BASELINE, shared, "expect={no_events: [sensor_failed, diverged], position_rms_m: 100}");
        faultFreeM = Cli.number(summary, "accuracy.position_rms_m.total");
    }

    /** Each scenario's expect block holds the assertions: its event, its recovery and its integrity. */
    @ParameterizedTest
    @MethodSource("dev.gradnav.ground.scenario.Sensors#faultKinds()")
    void eachKindHasAScenarioThatMeetsItsExpectations(FaultKind kind) throws IOException {
        Path scenario = Cli.ROOT.resolve("config/faults/" + kind.target().name() + "-" + kind.label() + ".yaml");
        JsonNode summary = kind.target().equals(FaultTarget.SPACECRAFT)
                ? Cli.fly(scenario, temp)
                : Cli.fly(scenario, temp, sharedOrbit());
        assertThat(summary.get("expectations")).hasSizeGreaterThanOrEqualTo(3);
        assertThat(summary.at("/faults/0/kind").asText()).isEqualTo(kind.label());
        assertThat(Cli.ROOT.resolve("docs/faults.md"))
                .content()
                .contains("| " + kind.target().name() + " | `" + kind.label() + "` |");
    }

    @ParameterizedTest
    @CsvSource({"gradiometer, spike", "star_tracker, spike", "refraction, misidentified_star", "link, drop"})
    void scatteredBadDataCostLittle(String target, String kind) throws IOException {
        JsonNode summary = Cli.fly(
                Cli.BASELINE, temp, sharedOrbit(), "faults=[{target: " + target + ", kind: " + kind + ", at_s: 0}]");
        assertThat(Cli.number(summary, "accuracy.position_rms_m.total")).isLessThan(1.5 * faultFreeM);
        assertThat(summary.at("/faults/0/detected").asBoolean()).isTrue();
    }

    @Test
    void signFlipsDuplicatesReorderingAndBitFlipsChangeNoBit() throws IOException {
        Path scenario = Files.writeString(
                temp.resolve("s.yaml"), Cli.SHORT + "sensors: {period_s: 7, star_tracker: {phase_s: 2}}\n");
        Cli.fly(scenario, temp.resolve("clean"));
        JsonNode summary = Cli.fly(scenario, temp.resolve("faulty"), """
                faults=[{target: star_tracker, kind: sign_flip, at_s: 0}, {target: link, kind: duplicate, at_s: 0},
                  {target: link, kind: reorder, at_s: 0}, {target: flight, kind: bit_flip, at_s: 900, bit: 62},
                  {target: flight, kind: bit_flip, at_s: 2000, for_s: 300, in: covariance, element: 2, bit: 63}]""");
        assertThat(Cli.number(summary, "packets.rejected_by_cause.duplicate")).isPositive();
        assertThat(Cli.number(summary, "health.events.state_restored")).isPositive();
        assertThat(Cli.solutions(temp.resolve("faulty"))).isEqualTo(Cli.solutions(temp.resolve("clean")));
    }

    @Test
    void aFilterThatIsSureOfAWrongStateRecovers() throws IOException {
        JsonNode summary = Cli.fly(
                Cli.BASELINE,
                temp,
                sharedOrbit(),
                "flight.initial_state={epoch: 2015-12-05T12:00:00Z, position_m: [-3400000, -640000, 5690000],"
                        + " velocity_m_s: [3223, -6924, 1162], position_sigma_m: 1, velocity_sigma_m_s: 0.001}");
        assertThat(Cli.number(summary, "health.filter_resets")).isPositive();
        assertThat(Cli.number(summary, "accuracy.position_rms_m.total")).isLessThan(2 * faultFreeM);
    }

    /** Runs of the random campaign in which the filter once stayed too sure of itself. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
     real-sky | 3300 | {target: gradiometer, kind: noise_growth, at_s: 24626.7, for_s: 455.7, factor: 27.8}
     real-sky | 3385 | {target: refraction, kind: density_error, at_s: 23739, for_s: 5391, fraction: 0.18}, \
     {target: star_tracker, kind: stuck, at_s: 26082, for_s: 1409}
     baseline | 4361 | {target: spacecraft, kind: maneuver, at_s: 33509.7, delta_v_m_s: [-1.19, 0.289, 0.834]}
     baseline | 5243 | {target: gradiometer, kind: stuck, at_s: 38338.8, for_s: 2139.9}, \
     {target: star_tracker, kind: misalignment, at_s: 31916.4, for_s: 523, size_arcsec: 40.5}
     baseline | 2244 | {target: spacecraft, kind: maneuver, at_s: 35868, delta_v_m_s: [-0.37, -0.13, 0.92]}, \
     {target: gradiometer, kind: bias_step, at_s: 35351, for_s: 959, size_e: 20.5, component: xz}
     """)
    void whatWasLearnedDuringAFaultDoesNotMisleadAfterIt(String scenario, int seed, String faults) throws IOException {
        JsonNode summary = Cli.fly(
                Cli.ROOT.resolve("config/" + scenario + ".yaml"),
                temp,
                "seed=" + seed,
                "flight.filter=augmented",
                "flight.guess_error.drawn=true",
                "faults=[" + faults + "]");
        assertThat(Cli.number(summary, "health.misleading_after_faults")).isZero();
    }

    @Test
    void coastsThroughAnOrbitWithNoSensor() throws IOException {
        String outages = Stream.of("gradiometer", "star_tracker", "refraction")
                .map(target -> "{target: " + target + ", kind: outage, at_s: 28800, for_s: 5431}")
                .collect(Collectors.joining(", ", "faults=[", "]"));
        JsonNode summary = Cli.fly(
                Cli.BASELINE,
                temp,
                sharedOrbit(),
                outages,
                "expect={recovery_s: 10860, detection_s: 200, misleading_share: 0}");
        assertThat(Cli.number(summary, "health.frames_by_mode.coasting")).isBetween(170.0, 181.0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyThreeFaultsOfAnySizeLeaveSoundNumbersAndReplay(int seed) throws IOException {
        Random random = new Random(seed);
        String faults =
                Stream.generate(() -> randomFault(random)).limit(3).collect(Collectors.joining(", ", "faults=[", "]"));
        Cli.fly(
                Cli.shortScenario(temp),
                temp.resolve("run"),
                faults,
                "duration_s=21600",
                "seed=" + seed,
                "truth.orbit.semi_major_axis_km=6900");
        List<String> solutions = Cli.solutions(temp.resolve("run"));
        assertThat(Cli.run("packets", temp.resolve("run"), "--only", "invalid")
                        .succeeded()
                        .out())
                .as(faults)
                .doesNotContain("not_finite");
        for (String line : solutions) {
            JsonNode covariance = Json.MAPPER.readTree(line).get("covariance");
            assertThat(IntStream.range(0, 6)
                            .mapToDouble(i -> covariance
                                    .get(SolutionPacket.covarianceIndex(i, i))
                                    .asDouble()))
                    .as(faults)
                    .allMatch(variance -> variance > 0);
        }
        assertThat(Cli.summary(temp.resolve("run")).get("complete").asBoolean())
                .as(faults)
                .isTrue();
        assertThat(faults.contains("stage_exception")
                        || !Cli.summary(temp.resolve("run"))
                                .at("/health/events")
                                .has("stage_failed"))
                .as(faults)
                .isTrue();
        Cli.run("replay", temp.resolve("run"), "--out", temp.resolve("again")).succeeded();
        assertThat(Cli.solutions(temp.resolve("again"))).as(faults).isEqualTo(solutions);
    }

    @Test
    void aFailedExpectationSetsTheExitStatus() throws IOException {
        Cli cli = Cli.run(
                "run",
                Cli.shortScenario(temp),
                "--out",
                temp.resolve("run"),
                "--set",
                "expect={position_rms_m: 0.1, events: [diverged], velocity_rms_m_s: 9}");
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out())
                .contains("FAILED: expect.position_rms_m", "FAILED: expect.events")
                .doesNotContain("FAILED: expect.velocity");
        Cli.run("score", temp.resolve("run"), "--set", "expect=null").succeeded();
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("gradnav.faultSeeds", 12));
    }

    private static String sharedOrbit() {
        return "truth.orbit.file=" + shared.resolve("truth.oem");
    }

    /** Each number is its default, or anything up to its limit, evenly on a logarithmic scale. */
    private static String randomFault(Random random) {
        List<FaultKind> kinds = Sensors.faultKinds(new ScenarioReader(Cli.BASELINE).scenario());
        FaultKind kind = kinds.get(random.nextInt(kinds.size()));
        StringBuilder fault = new StringBuilder("{target: " + kind.target().name() + ", kind: " + kind.label()
                + ", at_s: " + random.nextInt(14000) + ", for_s: " + random.nextInt(1, 7000));
        for (Parameter parameter : kind.parameters()) {
            if (parameter instanceof Parameter.Real real
                    && !kind.target().equals(FaultTarget.SPACECRAFT)
                    && random.nextBoolean()) {
                fault.append(", ")
                        .append(real.name())
                        .append(": ")
                        .append(Math.max(real.minimum(), real.maximum() * Math.pow(10, -random.nextDouble(4))));
            } else if (parameter instanceof Parameter.Word word) {
                fault.append(", ")
                        .append(word.name())
                        .append(": ")
                        .append(word.words().get(random.nextInt(word.words().size())));
            }
        }
        return fault + "}";
    }
}
