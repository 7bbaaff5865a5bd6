package dev.gradnav.ground.setup;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.measurement.Conventions;
import dev.gradnav.ground.measurement.Measurements;
import dev.gradnav.ground.measurement.RecordedSensors;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Trajectory;
import java.util.List;

/** Puts recorded gradients and attitudes in the place of the simulated ones, and refuses what cannot go with them. */
final class RecordedSetup {

    private static final double STEP_TOLERANCE = 0.01;

    private final Measurements thinned;

    RecordedSetup(Inputs inputs, Measurements measurements) {
        Scenario scenario = inputs.scenario();
        Trajectory orbit = inputs.orbitFile()
                .orElseThrow(() -> scenario.error(
                        Keys.RECORDED, "needs the orbit that they were taken on; give it as " + Keys.ORBIT_FILE));
        double periodS = scenario.get(Keys.GRADIOMETER.period());
        thinned = measurements.select(inputs.startS(), inputs.endS(), periodS);
        if (thinned.gradients().stream().noneMatch(Measurements.Gradient::whole)) {
            throw scenario.error(Keys.RECORDED, "holds no sample with all six gradients, which a packet needs");
        }
        for (Keys.Timing sensor : List.of(Keys.GRADIOMETER, Keys.STAR_TRACKER)) {
            if (Math.abs(thinned.stepS() / scenario.get(sensor.period()) - 1) > STEP_TOLERANCE) {
                throw scenario.error(
                        sensor.period(),
                        "is " + Decimals.exact(scenario.get(sensor.period())) + ", but the samples are "
                                + Decimals.significant(measurements.stepS(), 4) + " s apart; set " + Keys.SENSOR_PERIOD
                                + " to a multiple of that");
            }
        }
        if (scenario.get(Keys.FAULTS).stream()
                .anyMatch(fault -> Sensors.needsSimulatedReadings(fault.kind().target()))) {
            throw scenario.error(Keys.FAULTS, "has a fault of a sensor that " + Keys.RECORDED + " replaces; remove it");
        }

        requireAttitude(scenario, orbit);
        Conventions.require(
                scenario.get(Keys.RECORDED).get(0),
                thinned.withoutStars(),
                inputs.world().body().builtinField(),
                FlightTables.rotation(inputs.world(), thinned.startS(), thinned.startS() + Conventions.SPAN_S),
                timeS -> FlightTables.vector(orbit.at(timeS).getPosition()));
        measurements.counts().troubles().ifPresent(inputs::note);
        if (!measurements.stars().isEmpty()) {
            inputs.note("the recorded refraction angles are not flown; the scenario's cameras are simulated");
        }
    }

    private void requireAttitude(Scenario scenario, Trajectory orbit) {
        if (scenario.states(AttitudeKeys.TRACKER_MOUNTING)) {
            throw scenario.error(
                    AttitudeKeys.TRACKER_MOUNTING,
                    "cannot go with " + Keys.RECORDED + ", whose attitudes are the gradiometer's own; remove it");
        }
        boolean fixes = Keys.startsCold(scenario) || scenario.get(Keys.FILTER) == FilterKind.FIX;
        Vector3 zenith = FlightTables.vector(AttitudeKeys.zenith(scenario));
        if (fixes
                && scenario.get(AttitudeKeys.ASSUMED_UPRIGHT)
                && thinned.gradients().stream()
                        .anyMatch(sample -> sample.attitude()
                                        .toMatrix(new Matrix3())
                                        .apply(zenith, new Vector3())
                                        .dot(FlightTables.vector(
                                                orbit.at(sample.timeS()).getPosition()))
                                < 0)) {
            throw scenario.error(
                    Keys.RECORDED,
                    "has attitudes in which the side that the position fix takes for up points down; correct "
                            + Keys.AXES + " or " + AttitudeKeys.GRADIOMETER_MOUNTING
                            + ", or start a filter from a guess");
        }
    }

    PacketSource among(PacketSource simulated) {
        return new RecordedSensors(thinned, simulated);
    }
}
