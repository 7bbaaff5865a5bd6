package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.scenario.VehicleKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Latencies, the onboard clock and leap seconds. A second is 7.7 km along the track. */
class BatchTimeTest {
    private static final String SCENARIO = """
            duration_s: 14400
            truth: {gravity: {orbit_degree: 12, gradient_degree: 12}}
            sensors: {period_s: 30}
            flight: {period_s: 60, gravity: {gradient_degree: 12, dynamics_degree: 12}, assumed: {kaula: 0}}
            """;
    private static final String RMS = "accuracy.position_rms_m.total";
    private static final String NEES = "accuracy.mean_nees";

    @TempDir
    Path temp;

    private Path scenario;
    private Path run;

    @BeforeEach
    void write() throws IOException {
        scenario = Files.writeString(temp.resolve("s.yaml"), SCENARIO);
        run = temp.resolve("run");
    }

    @Test
    void aLatencyIsTakenOutOnceOnEveryPath() throws IOException {
        Files.writeString(
                scenario,
                SCENARIO.replace(
                        "{period_s: 30}",
                        "{gradiometer: {latency_s: 2}, star_tracker: {latency_s: 2}, refraction: {latency_s: 0.5}}"));
        Cli.fly(scenario, run);
        double folderM = Cli.number(solve(run), RMS);
        assertThat(folderM).isLessThan(200);

        List<String> exported =
                Cli.run("measurements", run).succeeded().out().lines().toList();
        assertThat(exported.get(0)).endsWith(",latency_s");
        Path csv = Files.write(temp.resolve("exported.csv"), exported);
        assertThat(Cli.run("measurements", csv).out()).startsWith(exported.get(0));
        assertThat(Cli.number(solveFile(csv), RMS)).isCloseTo(folderM, within(0.2 * folderM));

        Path tagged = Files.write(
                temp.resolve("tagged.csv"),
                Stream.concat(
                                Stream.of(exported.get(0).replace(",latency_s", "")),
                                exported.stream().skip(1).map(BatchTimeTest::asTagged))
                        .toList());
        assertThat(Cli.number(solveFile(tagged), RMS)).isCloseTo(folderM, within(0.2 * folderM));
    }

    @Test
    void aLatencyThatTheFlightDidNotKnowCanBeGivenAfterwards() throws IOException {
        Cli.fly(scenario, run, "sensors.refraction.latency_s=0.5", "flight.assumed.refraction.latency_s=0");
        assertThat(Cli.number(solve(run, "--set", "flight.assumed.refraction.latency_s=0.5"), RMS))
                .isLessThan(200);
    }

    @Test
    void aLatencyOutOfRangeIsRefused() throws IOException {
        Path csv = Files.writeString(temp.resolve("m.csv"), """
                gps_s,xx_e,yy_e,zz_e,xy_e,xz_e,yz_e,qw,qx,qy,qz,latency_s
                1133352017,2600,-1300,-1300,0,0,0,1,0,0,0,-1
                """);
        Cli.run("measurements", csv).refused("latency_s", "from 0 to 60");
    }

    @Test
    void theCovarianceIncludesAClockThatIsNeverCorrelated() throws IOException {
        Cli.fly(scenario, run, "sensors.clock.rate_ppm=20", "flight.assumed.clock.rate_ppm=20");
        JsonNode summary = solve(run, "--from", "3600");
        assertThat(Cli.number(summary, NEES)).isBetween(0.3, 6.0);
        assertThat(Cli.number(summary, "vehicle.clock_offset_s.value"))
                .isCloseTo(20e-6 * 14_400, within(3 * Cli.number(summary, "vehicle.clock_offset_s.sigma")));
    }

    @Test
    void correlationsPutTheOrbitInGpsTime() throws IOException {
        Cli.fly(
                scenario,
                run,
                "sensors.clock={offset_s: 0.5, rate_ppm: -20, correlation_period_s: 3000}",
                "flight.assumed.clock={offset_s: 1, rate_ppm: 20}");
        JsonNode summary = solve(run);
        assertThat(Cli.number(summary, RMS)).isLessThan(200);
        assertThat(Cli.number(summary, NEES)).isBetween(0.3, 6.0);
        assertThat(Cli.number(summary, "vehicle.clock_offset_s.value")).isCloseTo(0.5 - 20e-6 * 14_400, within(0.002));

        Cli tooSure = Cli.run("batch", run, "--set", "flight.assumed.clock.offset_s=0.001", "--out", temp.resolve("x"));
        assertThat(tooSure.status()).isEqualTo(3);
        assertThat(tooSure.err()).contains("raise the sizes under flight.assumed.clock");
    }

    @Test
    void anotherScenarioKeepsTheRunsTimingUnlessItStatesItsOwn() throws IOException {
        Cli.fly(
                scenario,
                run,
                "sensors.clock={offset_s: 0.5, rate_ppm: 5, correlation_period_s: 3000}",
                "sensors.refraction.latency_s=1.2",
                "flight.assumed.clock={offset_s: 1, rate_ppm: 5}");
        Path out = temp.resolve("out");
        assertThat(Cli.run("batch", run, "--scenario", scenario, "--out", out)
                        .succeeded()
                        .err())
                .contains("the run's: flight.assumed.refraction.latency_s=1.2, flight.assumed.clock.offset_s=1")
                .doesNotContain("warning", "otherwise");
        assertThat(Cli.number(Cli.summary(out), RMS)).isLessThan(200);

        String perfect = "flight.assumed.clock={offset_s: 0, rate_ppm: 0}";
        String prompt = "sensors.refraction.latency_s=0";
        assertThat(Cli.run("batch", run, "--scenario", scenario, "--set", perfect, "--set", prompt, "--out", out)
                        .err())
                .contains("latency_s is 0 and not 1.2", "offset_s is 0 and not 1")
                .contains("warning: flight.assumed.clock is perfect, which leaves out the run's 4 time correlations");
        Cli.run("batch", run, "--set", perfect, "--set", VehicleKeys.ASSUMED_CLOCK_WALK + "=0", "--out", out)
                .refused("correlation_period_s has no effect", "raise flight.assumed.clock.offset_s");
    }

    @Test
    void anArcMayBeginInALeapSecond() throws IOException {
        Cli.fly(scenario, run, "start=2016-12-31T23:59:60Z");
        JsonNode summary = solve(run);
        assertThat(summary.at("/arc/start").asText()).isEqualTo("2016-12-31T23:59:60Z");
        assertThat(summary.at("/calibration/epoch").asText()).isEqualTo("2016-12-31T23:59:60Z");
    }

    @Test
    void gnssFixesThatAreLeftOutAreCounted() throws IOException {
        Cli.fly(scenario, run, "flight.measurements=[gradients, refraction, gnss]", "sensors.gnss.period_s=60");
        String note = "241 GNSS packets, which are left out";
        assertThat(Cli.run("measurements", run).succeeded().err()).contains(note);
        assertThat(Cli.run("batch", run, "--out", temp.resolve("out")).err()).contains(note);
    }

    /** An exported row with its sensor's latency put back into its time, and without the column that tells of it. */
    private static String asTagged(String row) {
        int comma = row.indexOf(',');
        double latencyS = row.charAt(comma + 1) == ',' ? 0.5 : 2;
        return (Double.parseDouble(row.substring(0, comma)) + latencyS) + row.substring(comma, row.lastIndexOf(','));
    }

    private JsonNode solveFile(Path csv) throws IOException {
        return solve(
                csv,
                "--scenario",
                scenario,
                "--set",
                "start=2015-12-05T12:00:00Z",
                "--reference",
                run.resolve("truth.oem"));
    }

    private JsonNode solve(Path input, Object... options) throws IOException {
        Cli.run(Stream.concat(Stream.of("batch", input, "--out", temp.resolve("out")), Stream.of(options))
                        .toArray())
                .succeeded();
        return Cli.summary(temp.resolve("out"));
    }
}
