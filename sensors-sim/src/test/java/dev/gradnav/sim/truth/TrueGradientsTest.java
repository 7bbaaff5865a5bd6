package dev.gradnav.sim.truth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.sim.Simulator;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.fault.SystemFaults;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrueGradientsTest {
    @ParameterizedTest
    @CsvSource({"180, 1", "300, 1", "300, 0.7", "2000, 2.5"})
    void interpolatedTheyMatchTheFieldEvenAcrossABurn(double altitudeKm, double periodS) {
        Simulator simulator = Simulator.builder()
                .altitudeKm(altitudeKm)
                .durationS(900)
                .fault(SystemFaults.SPACECRAFT_MANEUVER.at(400))
                .build();
        Mission mission = simulator.mission();
        TrueGradients exact =
                new TrueGradients(mission.world(), BuiltinGravity.load().truncatedTo(300), false);
        TrueGradients interpolated = exact.along(mission, periodS);
        Spacecraft spacecraft =
                new Spacecraft(mission.trajectory(), mission.startS(), InstrumentAxes.SKEWED, 0, new Noise(1));

        double worstE = 0;
        for (double t = 0; t <= 900; t += 7 * periodS) {
            Pose pose = spacecraft.at(CucTime.round(mission.startS() + t));
            worstE = Math.max(
                    worstE, interpolated.at(pose).subtract(exact.at(pose)).getFrobeniusNorm() / FieldPoint.EOTVOS);
        }
        assertThat(worstE).isPositive().isLessThan(1e-5);
        assertThat(exact.along(mission, 30)).isSameAs(exact);
    }
}
