package dev.gradnav.ground.sensor;

import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.Sensor;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.injection.Payload;
import dev.gradnav.sim.instrument.refraction.RefractionFaults;
import java.util.List;
import java.util.function.Consumer;

/** The cameras that measure the refraction of starlight. Their keys are in {@link Keys} and {@link SkyKeys}. */
public final class RefractionSensor implements Sensor {
    @Override
    public MeasurementType type() {
        return MeasurementType.REFRACTION;
    }

    @Override
    public String title() {
        return "Refraction";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    @Override
    public List<FaultKind> faultKinds() {
        return RefractionFaults.KINDS;
    }

    @Override
    public boolean isUsedByDefault(Scenario scenario) {
        return scenario.get(Keys.BODY) == Body.EARTH;
    }

    /** The cameras, if there are any, send their packets even if the filter does not use them. */
    @Override
    public boolean isFlown(Scenario scenario) {
        return true;
    }

    @Override
    public List<Keys.Timing> timings() {
        return List.of(Keys.REFRACTION);
    }

    @Override
    public List<Layout> packets(Keys.Timing instrument) {
        return List.of(RefractionPacket.LAYOUT);
    }

    @Override
    public void check(Scenario scenario) {
        if (scenario.get(Keys.CAMERA_AZIMUTHS).isEmpty()
                && scenario.get(Keys.MEASUREMENTS).stream().allMatch(type()::equals)) {
            throw scenario.error(
                    Keys.MEASUREMENTS,
                    "asks for refraction alone, but there is no camera; add one to " + Keys.CAMERA_AZIMUTHS);
        }
    }

    @Override
    public Consumer<Payload> instruments(Inputs inputs) {
        return new Cameras(inputs)::addTo;
    }
}
