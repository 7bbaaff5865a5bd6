package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.ground.Cli;
import dev.gradnav.sim.truth.Disturbance;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Thrusters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Burns, the clock, latencies and sunlight, in four hours of a coarse field. */
class VehicleTest {
    private static final String AUGMENTED = "flight.filter=augmented";
    private static final String GNSS = "flight.measurements=[gradients, refraction, gnss]";
    private static final String POSITION = "accuracy.position_rms_m.total";
    private static final String NEES = "accuracy.mean_nees";

    @TempDir
    Path temp;

    private int flights;

    @ParameterizedTest
    @CsvSource({"augmented, 0", "augmented, 400", "differenced, 0", "augmented, 7000"})
    void anAnnouncedBurnIsFlownWithAnErrorThatTheFilterFinds(String filter, double forS) throws IOException {
        JsonNode summary = fly(
                "flight.filter=" + filter,
                "burns=[{at_s: 6900, for_s: " + forS + ", delta_v_m_s: [1, 8, -2], size_error: 0.1}]");
        Disturbance flown = Thrusters.fly(
                        List.of(new PlannedBurn(6900, forS, List.of(1.0, 8.0, -2.0), 0.1, 0.5)), new Noise(1))
                .get(0);
        assertThat(Math.abs(flown.deltaV().getY() - 8)).isGreaterThan(0.2);
        assertThat(Cli.number(summary, "burns.0.sigma_m_s.1")).isLessThan(0.1);
        for (int axis = 0; axis < 3; axis++) {
            assertThat(Cli.number(summary, "burns.0.delta_v_m_s." + axis))
                    .isCloseTo(
                            flown.deltaV().toArray()[axis],
                            within(3.5 * Cli.number(summary, "burns.0.sigma_m_s." + axis)));
        }
        assertThat(Cli.number(summary, "health.filter_resets")).isZero();
        assertThat(Cli.number(summary, NEES)).isLessThan(8);
    }

    @Test
    void aBurnWithoutErrorCostsNothingAndReplays() throws IOException {
        double without = Cli.number(fly(AUGMENTED, GNSS), POSITION);
        JsonNode summary = fly(
                AUGMENTED,
                GNSS,
                "burns=[{at_s: 0, delta_v_m_s: [1, 0, 1], size_error: 0, direction_error_deg: 0},"
                        + " {at_s: 7200, delta_v_m_s: [0, 5, 0], size_error: 0, direction_error_deg: 0},"
                        + " {at_s: 9011, for_s: 100, delta_v_m_s: [2, -3, 4], size_error: 0, direction_error_deg: 0}]");
        assertThat(Cli.number(summary, POSITION)).isCloseTo(without, within(0.3));
        assertThat(Cli.number(summary, "accuracy.velocity_rms_m_s.total")).isLessThan(0.01);
        Cli.run("replay", temp.resolve("2"), "--out", temp.resolve("again")).succeeded();
        assertThat(Cli.solutions(temp.resolve("again"))).isEqualTo(Cli.solutions(temp.resolve("2")));
    }

    /**
     * Across the track nothing else shows the error so soon. The strongest thrust is beyond the accelerometers' range.
     */
    @ParameterizedTest
    @CsvSource({"0.03, 0.002", "0.5, 0.006", "3, 0.25"})
    void accelerometersMeasureTheThrustAsFarAsTheyCan(double sizeMS, double largestSigma) throws IOException {
        JsonNode summary = fly(
                AUGMENTED,
                "sensors.gradiometer.model=accelerometers",
                "burns=[{at_s: 9010, for_s: 300, delta_v_m_s: [0, 0, " + sizeMS + "], size_error: 0.1}]");
        Disturbance flown = Thrusters.fly(
                        List.of(new PlannedBurn(9010, 300, List.of(0.0, 0.0, sizeMS), 0.1, 0.5)), new Noise(1))
                .get(0);
        double sigma = Cli.number(summary, "burns.0.sigma_m_s.2");
        assertThat(sigma).isLessThan(largestSigma);
        assertThat(Cli.number(summary, "burns.0.delta_v_m_s.2"))
                .isCloseTo(flown.deltaV().getZ(), within(3 * sigma));
        assertThat(Cli.number(summary, "health.false_alarms")).isZero();
        assertThat(Cli.number(summary, NEES)).isLessThan(8);
    }

    @Test
    void anUnannouncedBurnIsTimedAndSizedAndGnssIsTakenBack() throws IOException {
        JsonNode summary = fly(
                AUGMENTED,
                GNSS,
                "duration_s=28800",
                "score_from_s=21600",
                "faults=[{target: spacecraft, kind: maneuver, at_s: 16000, delta_v_m_s: [0, -1.5, 0]}]");
        assertThat(summary.get("burns")).hasSize(1);
        assertThat(Cli.number(summary, "burns.0.at_s")).isCloseTo(16_000, within(120.0));
        assertThat(Cli.number(summary, "burns.0.delta_v_m_s.1")).isCloseTo(-1.5, within(0.03));
        assertThat(Cli.number(summary, POSITION)).isLessThan(8);
    }

    /** At 7,730 m/s, 50 ppm of the scored two to four hours is 4.25 km RMS. The dynamics show a part of the rate. */
    @Test
    void theCovarianceCoversAPoorClockAndCorrelationOrGnssCorrectsIt() throws IOException {
        String[] clock = {AUGMENTED, "sensors.clock.rate_ppm=50", "flight.assumed.clock.rate_ppm=50"};
        JsonNode blind = fly(clock[0], clock[1], clock[2], "flight.measurements=[gradients]");
        assertThat(Cli.number(blind, POSITION)).isBetween(1500.0, 4500.0);
        assertThat(Cli.number(blind, NEES)).isLessThan(8);
        JsonNode correlated = fly(clock[0], clock[1], clock[2], "sensors.clock.correlation_period_s=3000");
        assertThat(Cli.number(correlated, POSITION)).isLessThan(150);
        assertThat(Cli.number(correlated, "vehicle.clock_rate_ppm.value")).isCloseTo(50, within(0.2));
        JsonNode aided = fly(clock[0], clock[1], clock[2], GNSS);
        assertThat(Cli.number(aided, POSITION)).isLessThan(6);
        assertThat(Cli.number(aided, "health.nominal_share")).isGreaterThan(0.9);
    }

    /** By GPS time the burn would come 2 s later, and 60 m further on. */
    @Test
    void aBurnRunsByTheOnboardClock() throws IOException {
        JsonNode summary = fly(
                AUGMENTED,
                GNSS,
                "sensors.clock.offset_s=2",
                "flight.assumed.clock.offset_s=2",
                "burns=[{at_s: 9010, delta_v_m_s: [0, 0, 30]}]");
        assertThat(Cli.number(summary, "health.misleading_share")).isZero();
        assertThat(Cli.number(summary, "health.sensor_failures")).isZero();
    }

    @Test
    void aCorrelationShowsADriftBeyondTheDataSheet() throws IOException {
        JsonNode summary = fly(
                AUGMENTED,
                "sensors.clock={rate_ppm: 0.1, correlation_period_s: 600}",
                "faults=[{target: clock, kind: drift, at_s: 3000, rate_ppm: 20}]");
        assertThat(Cli.number(summary, "health.events.clock_disagrees")).isPositive();
        assertThat(Cli.number(summary, "vehicle.clock_offset_s.value")).isCloseTo(0.229, within(0.002));
    }

    @Test
    void gnssShowsAClockBeyondItsDataSheet() throws IOException {
        JsonNode summary = fly(AUGMENTED, GNSS, "faults=[{target: clock, kind: drift, at_s: 7200}]");
        assertThat(Cli.number(summary, "health.events.clock_disagrees")).isEqualTo(1);
        assertThat(Cli.number(summary, "health.misleading_share")).isZero();
    }

    /** Unknown, the cameras' 0.2 s is 1.5 km along the track. */
    @Test
    void aKnownLatencyIsTakenOut() throws IOException {
        String latencies = "sensors={gradiometer: {latency_s: 0.7}, star_tracker: {latency_s: 0.05},"
                + " refraction: {latency_s: 0.2}}";
        assertThat(Cli.number(fly(AUGMENTED, latencies), POSITION))
                .isLessThan(1.3 * Cli.number(fly(AUGMENTED), POSITION));
        assertThat(Cli.number(
                        fly(AUGMENTED, latencies, "flight.assumed.refraction.latency_s=0"),
                        "accuracy.position_rms_m.along"))
                .isCloseTo(1550, within(200.0));
    }

    @Test
    void theRadiationCoefficientIsEstimated() throws IOException {
        JsonNode summary = fly(
                AUGMENTED,
                GNSS,
                "truth.orbit.semi_major_axis_km=7400",
                "truth.spacecraft={mass_kg: 10, drag_area_m2: 0, radiation_area_m2: 20, radiation_coefficient: 1.8}");
        assertThat(Cli.number(summary, "vehicle.radiation_coefficient.value")).isCloseTo(1.8, within(0.12));
        assertThat(Cli.number(summary, NEES)).isLessThan(8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "burns=[{at_s: 10}] | delta_v_m_s is missing",
                "burns=[{at_s: 10, delta_v: [0, 1, 0]}] | unknown key delta_v",
                "burns=[{at_s: 70000, delta_v_m_s: [0, 1, 0]}] | outside the run",
                "burns=[{at_s: 20, delta_v_m_s: [0, 1, 0]}, {at_s: 0, for_s: 50, delta_v_m_s: [1, 0, 0]}] | has ended",
                "sensors.clock.correlation_period_s=600 | perfect clock",
                "truth.spacecraft.radiation_coefficient=1.1 | has no effect"
            })
    void whatCannotBeFlownIsRefused(String setting, String reason) {
        Cli.run("check", Cli.BASELINE, "--set", setting).refused(reason);
    }

    private JsonNode fly(String... settings) throws IOException {
        return Cli.fly(
                Cli.shortScenario(temp),
                temp.resolve(String.valueOf(++flights)),
                Stream.concat(Stream.of("duration_s=14400", "score_from_s=7200"), Stream.of(settings))
                        .toArray(String[]::new));
    }
}
