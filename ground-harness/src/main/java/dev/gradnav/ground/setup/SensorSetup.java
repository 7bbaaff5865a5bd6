package dev.gradnav.ground.setup;

import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.injection.Payload;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Builds the simulated sensors that a scenario describes. */
public final class SensorSetup {
    private final Scenario scenario;
    private final AttitudeSetup attitude;
    private final Optional<RecordedSetup> recorded;
    private final List<Consumer<Payload>> instruments;

    /** Loads each sensor's data, so that a bad file shows before any orbit is propagated. */
    public SensorSetup(Inputs inputs) {
        scenario = inputs.scenario();
        attitude = new AttitudeSetup(inputs);
        recorded = inputs.recorded().map(measurements -> new RecordedSetup(inputs, measurements));
        instruments = Sensor.flown(scenario).stream()
                .map(sensor -> sensor.instruments(inputs))
                .toList();
    }

    /** Fresh sensors, at the start of their noise. */
    public PacketSource sensors(Mission mission) {
        Payload payload = attitude.emptyPayload(mission, scenario.get(Keys.FAULTS));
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
}
