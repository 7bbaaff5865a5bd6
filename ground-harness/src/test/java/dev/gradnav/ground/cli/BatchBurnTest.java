package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.setup.VehicleSetup;
import dev.gradnav.ground.stored.StoredRun;
import dev.gradnav.sim.truth.Disturbance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each estimate is held against the burn that the simulator's thrusters really flew, and Orekit's orbit. */
class BatchBurnTest {
    private static final String SCENARIO = """
            duration_s: 21600
            truth: {gravity: {orbit_degree: 12, gradient_degree: 12}, spacecraft: {drag_area_m2: 0}}
            sensors: {period_s: 60}
            flight:
              period_s: 60
              gravity: {gradient_degree: 12, dynamics_degree: 12}
              assumed: {kaula: 0}
              guess_error: {position_m: 1000, velocity_m_s: 1}
            """;

    /** An impulse and a short burn that share a segment, and then a long one. */
    private static final String BURNS = "burns=[{at_s: 6010, delta_v_m_s: [0, 10, 0]},"
            + " {at_s: 6100, for_s: 45, delta_v_m_s: [1, 0, -1]}, {at_s: 10000, for_s: 6000, delta_v_m_s: [0, -5, 1]}]";

    @TempDir
    static Path shared;

    @TempDir
    Path temp;

    private static Path scenario;
    private static Path run;

    @BeforeAll
    static void flyThreeBurns() throws IOException {
        scenario = Files.writeString(shared.resolve("s.yaml"), SCENARIO);
        run = shared.resolve("run");
        Cli.fly(scenario, run, BURNS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--method iterated",
                "--method hybrid",
                "--method unscented",
                "--forces none",
                "--method unscented --forces none --segment 86400"
            })
    void eachBurnIsEstimated(String options) throws IOException {
        Cli batch = solve(run, options.split(" "));
        requireAsFlown(run, 0, 3);
        // The plan alone gives 0.2 and 0.1 m/s.
        assertThat(Cli.number(summary(), "burns.0.sigma_m_s.1")).isLessThan(0.05);
        assertThat(Cli.number(summary(), "burns.2.sigma_m_s.1")).isLessThan(0.02);
        assertThat(batch.out()).contains("at 6010 s: radial", "at 10000 s for 6000 s: radial");
        assertThat(temp.resolve("out/report.html")).content().contains("at 6100 s for 45");
    }

    @Test
    void anArcMayBeginOrEndWithinABurn() throws IOException {
        Cli late = solve(run, "--from", "12000");
        assertThat(late.out()).contains("of it in the arc");
        assertThat(late.err())
                .contains("at 6010 s (2015-12-05T13:40:10Z), at 6100 s (2015-12-05T13:41:40Z) are outside");
        requireAsFlown(run, 2, 1);
        assertThat(Cli.number(summary(), "burns.0.share_in_arc")).isCloseTo(4000.0 / 6000, within(1e-9));
        solve(run, "--to", "13200");
        requireAsFlown(run, 0, 3);
        assertThat(Cli.number(summary(), "burns.2.share_in_arc")).isCloseTo(3200.0 / 6000, within(1e-9));
    }

    @Test
    void filesTakeTheScenariosBurns() throws IOException {
        Cli measurements = Cli.run("measurements", run).succeeded();
        assertThat(measurements.err()).contains("holds burns");
        Path csv = Files.writeString(temp.resolve("m.csv"), measurements.out());
        String truth = run.resolve("truth.oem").toString();
        solve(csv, "--scenario", scenario.toString(), "--set", BURNS, "--reference", truth);
        requireAsFlown(run, 0, 3);
    }

    @Test
    void aPlanMayGoOnAfterTheMeasurements() throws IOException {
        String longer = BURNS.replace("=[", "=[{at_s: 43200, delta_v_m_s: [0, 1, 0]}, ");
        String note = "the burn at 43200 s (2015-12-06T00:00:00Z) is outside the arc";
        assertThat(solve(run, "--set", longer).err()).contains(note).doesNotContain("drops");

        Path csv = Files.writeString(
                temp.resolve("m.csv"), Cli.run("measurements", run).out());
        Path open = Files.writeString(
                temp.resolve("s.yaml"),
                SCENARIO.replace("duration_s: 21600", "faults: [{target: link, kind: drop, at_s: 50000}]"));
        assertThat(solve(csv, "--scenario", "" + open, "--set", longer, "--reference", run + "/truth.oem")
                        .err())
                .contains(note);
        requireAsFlown(run, 0, 3);
    }

    @Test
    void anOperatorsBurnsGiveWayOnlyToAnOption() throws IOException {
        Path commanded = temp.resolve("commanded");
        Cli.fly(scenario, commanded, "duration_s=10800", "burns=[{at_s: 0, delta_v_m_s: [0, 0.5, 0]}]");
        // An operator's command is in the recording, but not in the scenario.
        Path saved = commanded.resolve("scenario.yaml");
        Files.writeString(saved, Files.readString(saved).replaceFirst("(?s)\nburns: .*?}]", "\nburns: []"));

        Path out = temp.resolve("out");
        assertThat(Cli.run("batch", commanded, "--scenario", scenario, "--out", out)
                        .err())
                .contains("are kept, in place of the scenario's burns: the burn at 0 s (0.5 m/s)");
        assertThat(Cli.number(summary(), "burns.0.at_s")).isZero();
        assertThat(Cli.run("batch", commanded, "--set", "burns=[]", "--out", out)
                        .err())
                .contains("that drops the burn at 0 s (0.5 m/s)");
        assertThat(summary().has("burns")).isFalse();
    }

    @Test
    void theAdviceForDetectedBurnsCanBeFollowed() throws IOException {
        Path mixed = temp.resolve("mixed");
        Cli.fly(
                scenario,
                mixed,
                "duration_s=32400",
                "flight.filter=augmented",
                "burns=[{at_s: 3000, for_s: 60, delta_v_m_s: [0, 1, 0]}, {at_s: 27000, delta_v_m_s: [0, 1, 0]}]",
                "faults=[{target: spacecraft, kind: maneuver, at_s: 15000, delta_v_m_s: [0, 0.5, 0]},"
                        + " {target: spacecraft, kind: maneuver, at_s: 27000, delta_v_m_s: [0, -1, 0]}]");
        String said = Cli.run("batch", mixed, "--out", temp.resolve("out")).err();
        assertThat(said).contains("the burn at 27000 s (1 m/s), which probably never fired");
        String advice = said.replaceFirst("(?s).*--set '(.*?)'.*", "$1");
        assertThat(advice).startsWith("burns=[{at_s: 3000, for_s: 60, delta_v_m_s: [0, 1, 0], size_error: 0.02,");

        assertThat(solve(mixed, "--set", advice).err()).contains("that drops the burn at 27000 s");
        assertThat(summary().get("burns")).hasSize(2);
    }

    @Test
    void aFineFirstGuessIsCarriedThroughTheBurnsBeforeTheArc() throws IOException {
        Path csv = Files.writeString(
                temp.resolve("m.csv"), Cli.run("measurements", run).succeeded().out());
        String[] first = Files.readAllLines(run.resolve("truth.oem")).stream()
                .filter(line -> line.startsWith("2015-"))
                .findFirst()
                .orElseThrow()
                .split("\\s+");
        List<Double> state = Arrays.stream(first)
                .skip(1)
                .map(km -> 1000 * Double.parseDouble(km))
                .toList();
        String guess = "flight.initial_state={epoch: 2015-12-05T12:00:00Z, position_m: " + state.subList(0, 3)
                + ", velocity_m_s: " + state.subList(3, 6) + ", position_sigma_m: 1, velocity_sigma_m_s: 0.001}";
        Path plain = Files.writeString(temp.resolve("s.yaml"), SCENARIO.replaceFirst(" *guess_error.*\n", ""));
        String truth = run.resolve("truth.oem").toString();
        solve(csv, "--scenario", "" + plain, "--set", BURNS, "--set", guess, "--from", "9000", "--reference", truth);
        requireAsFlown(run, 2, 1);
    }

    @Test
    void thereMayBeMoreBurnsThanTheFlightHoldsAtOnce() throws IOException {
        Path many = temp.resolve("many");
        Cli.fly(
                scenario,
                many,
                IntStream.range(0, 70)
                        .mapToObj(i -> "{at_s: " + 290 * i + ", delta_v_m_s: [0, 0.05, 0]}")
                        .collect(Collectors.joining(", ", "burns=[", "]")));
        assertThat(solve(many).out()).contains("and 60 more");
        requireAsFlown(many, 0, 70);
        Cli.run("batch", many, "--segment", "86400", "--out", temp.resolve("one"))
                .refused("70 burns", "--segment");
    }

    @Test
    void anUnannouncedBurnIsAMisfitUntilItIsGiven() throws IOException {
        Path hidden = temp.resolve("hidden");
        Cli.fly(
                scenario,
                hidden,
                "flight.filter=augmented",
                "faults=[{target: spacecraft, kind: maneuver, at_s: 9000, delta_v_m_s: [0, 0.3, 0]}]");
        Cli batch = Cli.run("batch", hidden, "--out", temp.resolve("out"));
        assertThat(batch.status()).isEqualTo(3);
        assertThat(batch.err()).contains("residuals do not fit", "the scenario's burns", "the flight detected a burn");

        solve(hidden, "--set", "burns=[{at_s: 9000, delta_v_m_s: [0, 0.25, 0], size_error: 0.3}]");
        assertThat(Cli.number(summary(), "burns.0.delta_v_m_s.1")).isCloseTo(0.3, within(0.01));
    }

    @Test
    void aBurnThatFailedIsNotBelieved() throws IOException {
        Path failed = temp.resolve("failed");
        Cli.fly(
                scenario,
                failed,
                "burns=[{at_s: 9000, delta_v_m_s: [0, 1, 0]}]",
                "faults=[{target: spacecraft, kind: maneuver, at_s: 9000, delta_v_m_s: [0, -0.5, 0]}]");
        Cli batch = Cli.run("batch", failed, "--out", temp.resolve("out"));
        assertThat(batch.status()).isEqualTo(3);
        assertThat(batch.err()).contains("the burn at 9000 s", "sigma from its plan", "check its time");
        assertThat(batch.err()).doesNotContain("as a whole");
    }

    @Test
    void aMissingBurnIsSuspectedBeforeASoundOne() throws IOException {
        Path hidden = temp.resolve("hidden");
        Cli.fly(
                scenario,
                hidden,
                "burns=[{at_s: 5000, delta_v_m_s: [0, 1, 0]}]",
                "faults=[{target: spacecraft, kind: maneuver, at_s: 8000, delta_v_m_s: [0.2, 0.5, 0]}]");
        assertThat(Cli.run("batch", hidden, "--out", temp.resolve("out")).err())
                .containsSubsequence("first add any burn that is missing", "if none is", "check its time");
    }

    @Test
    void aBurnInTheWrongUnitIsNamed() {
        for (String slip : List.of("[0, 1000, 0]", "[0, -1000, 0]")) {
            Cli batch = Cli.run("batch", run, "--set", BURNS.replace("[0, 10, 0]", slip), "--out", temp.resolve("out"));
            assertThat(batch.status()).isNotZero();
            assertThat(batch.err()).contains("at 6010 s (1000 m/s)", "unit");
        }
    }

    @Test
    void aBurnDetectedDuringAnAnnouncedOneIsAddedToIt() throws IOException {
        Path weak = temp.resolve("weak");
        Cli.fly(
                scenario,
                weak,
                "flight.filter=augmented",
                "burns=[{at_s: 12000, for_s: 600, delta_v_m_s: [0, 1, 0]}]",
                "faults=[{target: spacecraft, kind: maneuver, at_s: 12000, for_s: 600, delta_v_m_s: [0, -0.5, 0]}]");
        String said = Cli.run("batch", weak, "--out", temp.resolve("out")).err();
        assertThat(said).doesNotContain("never fired");
        solve(weak, "--set", said.replaceFirst("(?s).*--set '(.*?)'.*", "$1"));
        assertThat(summary().get("burns")).hasSize(1);
    }

    @Test
    void theRadiationCoefficientIsEstimated() throws IOException {
        Path sail = temp.resolve("sail");
        Cli.fly(
                scenario,
                sail,
                "truth.spacecraft.radiation_area_m2=2000",
                "truth.spacecraft.radiation_coefficient=1.8");
        assertThat(solve(sail).out()).contains("estimate   radiation_coefficient");
        double sigma = Cli.number(summary(), "vehicle.radiation_coefficient.sigma");
        assertThat(sigma).isLessThan(0.1);
        assertThat(Cli.number(summary(), "vehicle.radiation_coefficient.value")).isCloseTo(1.8, within(3 * sigma));
    }

    @Test
    void spot5FitsThroughItsRealBurns() throws IOException {
        Path spot = temp.resolve("spot");
        Cli.fly(
                Cli.ROOT.resolve("config/spot5-burns.yaml"),
                spot,
                "data=" + Cli.reference("orekit-data"),
                "truth.orbit={file: " + Cli.reference("orbits/ssasp501.b10170.e10181.sp3.gz") + "}",
                "truth.gravity.model=" + Cli.reference("gravity/GGM05S.gfc.gz"),
                "flight.gravity.model=" + Cli.reference("gravity/EGM2008_120.gfc.gz"));
        solve(spot, "--from", "14400", "--to", "36000");
        assertThat(summary().get("burns")).hasSize(2);
    }

    /** Some of a run's burns, from one on, are the solution's and lie within four of its sigmas. */
    private void requireAsFlown(Path flight, int first, int count) throws IOException {
        List<Disturbance> flown =
                VehicleSetup.disturbances(new StoredRun(flight).scenario().scenario());
        JsonNode burns = summary().get("burns");
        assertThat(burns).hasSize(count);
        for (int k = 0; k < 3 * count; k++) {
            JsonNode burn = burns.get(k / 3);
            assertThat(burn.get("delta_v_m_s").get(k % 3).asDouble())
                    .as("%s", burn)
                    .isCloseTo(
                            flown.get(first + k / 3).deltaV().toArray()[k % 3],
                            within(4 * burn.get("sigma_m_s").get(k % 3).asDouble()));
        }
    }

    private Cli solve(Path input, String... options) throws IOException {
        Cli batch = Cli.run(Stream.concat(Stream.of("batch", input, "--out", temp.resolve("out")), Stream.of(options))
                        .toArray())
                .succeeded();
        // One arc holds few independent errors, so its NEES scatters widely.
        assertThat(Cli.number(summary(), "accuracy.mean_nees")).isBetween(0.3, 6.0);
        assertThat(Cli.number(summary(), "accuracy.position_rms_m.total")).isLessThan(200);
        return batch;
    }

    private JsonNode summary() throws IOException {
        return Cli.summary(temp.resolve("out"));
    }
}
