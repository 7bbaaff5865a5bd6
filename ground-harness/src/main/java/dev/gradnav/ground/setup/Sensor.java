package dev.gradnav.ground.setup;

import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.SensorDeclaration;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.sim.injection.Payload;
import java.util.List;
import java.util.function.Consumer;

/** All that the harness knows of one sensor. {@link Sensors} says where a new one is listed. */
public interface Sensor extends SensorDeclaration {
    /**
     * Loads what the simulated instruments need, so that a bad file shows before any orbit is propagated.
     *
     * @return what adds fresh instruments to the payload of each flight
     */
    Consumer<Payload> instruments(Inputs inputs);

    /** The keys of each instrument's rate and latency, whose name is that of its faults' target. */
    List<Keys.Timing> timings();

    /** The packets that one of those instruments may send. */
    List<Layout> packets(Keys.Timing instrument);

    /** Refuses a scenario whose keys for this sensor do not go together, before its upload is built. */
    default void check(Scenario scenario) {}

    /** An upload with this sensor's settings, in place of any that it had. */
    default Upload configure(Upload upload, Scenario scenario) {
        return upload;
    }

    /** Those that a scenario flies, in the list's order. */
    static List<Sensor> flown(Scenario scenario) {
        return Sensors.flown(scenario).stream().map(Sensor.class::cast).toList();
    }
}
