package dev.gradnav.ground.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gradnav.flight.aiding.gradient.GradientBuffers;
import dev.gradnav.flight.aiding.gradient.GradientSample;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.instrument.gradient.Accelerometer;
import dev.gradnav.sim.instrument.gradient.AccelerometerTriad;
import dev.gradnav.sim.truth.InstrumentAxes;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Spacecraft;
import dev.gradnav.sim.truth.TrueGradients;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulator's six accelerometers, read by the flight software. */
class AccelerometersTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.5", "[0.3, 0.52, 1.7]"})
    void theRetrievedTensorIsTheTrueOne(String arms) {
        Inputs inputs = new Inputs(
                new ScenarioReader("test", Cli.SHORT)
                        .set("sensors.accelerometers.arm_lengths_m=" + arms)
                        .set("truth.pointing_wobble_deg=5")
                        .scenario(),
                note -> {});
        Mission mission = new TruthSetup(inputs).mission(600, seconds -> {});
        Spacecraft spacecraft =
                new Spacecraft(mission.trajectory(), mission.startS(), InstrumentAxes.ORBITAL, 0.1, new Noise(1));
        TrueGradients truth =
                new TrueGradients(inputs.world(), BuiltinGravity.load().truncatedTo(60), true);
        Instrument triad = new AccelerometerTriad(
                new AccelerometerTriad.Settings(
                        new Sampling(30, 0), inputs.scenario().get(Keys.ARM_LENGTHS), Accelerometer.Errors.NONE),
                spacecraft,
                mission.surface(),
                truth,
                new Noise(1));
        Pose pose = spacecraft.at(mission.startS() + 300);
        Packet packet = new Packet();
        triad.measure(pose, packet);
        GradientBuffers buffers = new GradientBuffers(new UploadSetup(inputs).upload());
        buffers.add(packet);
        GradientSample sample = buffers.gradients().get(0);
        Spacecraft.Spin spin = spacecraft.spin(pose);
        sample.accelerations()
                .setRate(Vector3.of(
                        spin.rate().getX(), spin.rate().getY(), spin.rate().getZ()));

        for (GradientComponent component : GradientComponent.values()) {
            assertThat(sample.valueE(component))
                    .isCloseTo(
                            truth.at(pose).getEntry(component.row(), component.column()) / FieldPoint.EOTVOS,
                            within(1e-6));
        }
        Vector3D rateChange = spacecraft
                .spin(spacecraft.at(pose.timeS() + 1))
                .rate()
                .subtract(spacecraft.spin(spacecraft.at(pose.timeS() - 1)).rate());
        assertThat(sample.accelerations().angular(new Vector3()).x())
                .isCloseTo(rateChange.getX() / 2, withinPercentage(0.1));
        assertThat(spin.rate().getZ())
                .as("about the orbit's rate")
                .isCloseTo(2 * Math.PI / mission.orbitPeriodS(), withinPercentage(15));
        assertThat(sample.accelerations().commonMode().y())
                .as("the drag at 300 km")
                .isBetween(-1e-5, -1e-6);
    }
}
