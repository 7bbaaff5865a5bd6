package dev.gradnav.ground.scenario;

import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import java.util.List;

/**
 * What a scenario can say of a sensor. {@link Keys} is built from these, so an implementation may use its constants
 * only inside methods and lambdas, and not while its own class is initialised.
 */
public interface SensorDeclaration {
    MeasurementType type();

    /** Its name in {@code flight.measurements}, and in columns and summary fields. */
    default String name() {
        return Field.label(type());
    }

    /** Its name in a report, where "innovations" or "measurements" follows. */
    String title();

    /** Its own keys. A scenario that does not fly it must leave them at their defaults, and is saved without them. */
    List<Key<?>> keys();

    /** Its faults. Campaigns draw by position in this list. */
    List<FaultKind> faultKinds();

    /** Whether it is in {@code flight.measurements} when a scenario leaves that key out. */
    default boolean isUsedByDefault(Scenario scenario) {
        return false;
    }

    /** Whether the satellite carries it. */
    default boolean isFlown(Scenario scenario) {
        return scenario.get(Keys.MEASUREMENTS).contains(type());
    }

    /** Whether {@code sensors.recorded} takes the place of its simulated instruments. */
    default boolean isReplacedByRecording() {
        return false;
    }

    /** Whether an event counts as the detection of a fault of one of its targets. */
    default boolean reveals(FaultTarget target, EventKind kind, Subject subject) {
        return Field.label(subject).equals(target.name());
    }
}
