package dev.gradnav.ground.setup;

import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.injection.Payload;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Builds the simulated sensors that a scenario describes. */
public final class SensorSetup {
    private final Scenario scenario;
    private final Optional<RecordedSetup> recorded;
    private final List<Consumer<Payload>> instruments;

    /** Loads each sensor's data, so that a bad file shows before any orbit is propagated. */
    public SensorSetup(Inputs inputs) {
        scenario = inputs.scenario();
        recorded = inputs.recorded().map(measurements -> new RecordedSetup(inputs, measurements));
        instruments = Sensor.flown(scenario).stream()
                .map(sensor -> sensor.instruments(inputs))
                .toList();
    }

    /** Fresh sensors, at the start of their noise. */
    public PacketSource sensors(Mission mission) {
        Payload payload = emptyPayload(scenario, mission, scenario.get(Keys.FAULTS));
        payload.setTimekeeping(VehicleSetup.timekeeping(scenario));
        instruments.forEach(sensor -> sensor.accept(payload));
        PacketSource simulated = payload.packets();
        return VehicleSetup.withCommands(
                payload.overLink(
                        recorded.map(setup -> setup.among(simulated)).orElse(simulated),
                        scenario.get(Keys.FRAME_PERIOD)),
                scenario,
                mission.startS());
    }

    /** A scenario's spacecraft and noise, with no instrument yet. */
    public static Payload emptyPayload(Scenario scenario, Mission mission, List<Fault> faults) {
        Noise noise = new Noise(scenario.get(Keys.SEED));
        Spacecraft spacecraft = new Spacecraft(
                mission.trajectory(),
                mission.startS(),
                scenario.get(Keys.AXES),
                Math.toRadians(scenario.get(Keys.WOBBLE)),
                noise);
        return new Payload(mission, spacecraft, noise, faults);
    }
}
