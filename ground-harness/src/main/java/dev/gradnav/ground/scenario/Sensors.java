package dev.gradnav.ground.scenario;

import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.SystemFaults;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * The sensors that a scenario can have. Their list is the resource
 * {@code META-INF/services/dev.gradnav.ground.scenario.SensorDeclaration}, since each sensor's class depends on this
 * package, which therefore cannot name it.
 */
public final class Sensors {
    private static final List<SensorDeclaration> ALL =
            ServiceLoader.load(SensorDeclaration.class, SensorDeclaration.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Sensors() {}

    public static List<SensorDeclaration> all() {
        return ALL;
    }

    public static List<SensorDeclaration> flown(Scenario scenario) {
        return ALL.stream().filter(sensor -> sensor.isFlown(scenario)).toList();
    }

    /** The sensor that a target belongs to. Empty for the link, the clock, the flight computer and the spacecraft. */
    public static Optional<SensorDeclaration> owner(FaultTarget target) {
        return ALL.stream()
                .filter(sensor -> sensor.faultKinds().stream()
                        .anyMatch(kind -> kind.target().equals(target)))
                .findFirst();
    }

    /** Every kind of fault: the sensors', and then the others. */
    public static List<FaultKind> faultKinds() {
        return Stream.concat(ALL.stream().flatMap(sensor -> sensor.faultKinds().stream()), SystemFaults.KINDS.stream())
                .toList();
    }

    /** The same, without those of the sensors that a scenario does not fly. */
    public static List<FaultKind> faultKinds(Scenario scenario) {
        return faultKinds().stream()
                .filter(kind -> isFlown(kind.target(), scenario))
                .toList();
    }

    public static boolean isFlown(FaultTarget target, Scenario scenario) {
        return owner(target).map(sensor -> sensor.isFlown(scenario)).orElse(true);
    }

    /** Whether a target's faults act on simulated readings that {@code sensors.recorded} replaces. */
    public static boolean needsSimulatedReadings(FaultTarget target) {
        return target.equals(FaultTarget.CLOCK)
                || owner(target)
                        .filter(SensorDeclaration::isReplacedByRecording)
                        .isPresent();
    }

    /** Refuses a key that would be ignored, because it is off its default and its sensor is not flown. */
    public static void requireKeysUsed(Scenario scenario) {
        for (SensorDeclaration sensor : notFlown(scenario)) {
            for (Key<?> key : sensor.keys()) {
                if (!scenario.find(key).equals(scenario.without(key).find(key))) {
                    throw scenario.error(key, "is set" + notFlownRemedy(sensor));
                }
            }
        }
    }

    /** Refuses a fault of a sensor that is not flown. */
    public static void requireFlown(FaultKind kind, Scenario scenario) {
        owner(kind.target()).filter(sensor -> !sensor.isFlown(scenario)).ifPresent(sensor -> {
            throw scenario.error(Keys.FAULTS, "has " + kind + notFlownRemedy(sensor));
        });
    }

    /** A scenario without the keys and faults of the sensors that a recorded one flew and it does not. */
    public static Scenario withoutDropped(Scenario scenario, Scenario recorded) {
        Scenario fewer = scenario;
        for (SensorDeclaration sensor : notFlown(scenario)) {
            if (sensor.isFlown(recorded)) {
                for (Key<?> key : sensor.keys()) {
                    fewer = fewer.without(key);
                }
                fewer = fewer.with(
                        Keys.FAULTS,
                        fewer.get(Keys.FAULTS).stream()
                                .filter(fault -> !sensor.faultKinds().contains(fault.kind()))
                                .toList());
            }
        }
        return fewer;
    }

    static List<SensorDeclaration> notFlown(Scenario scenario) {
        return ALL.stream().filter(sensor -> !sensor.isFlown(scenario)).toList();
    }

    private static String notFlownRemedy(SensorDeclaration sensor) {
        return ", but " + sensor.name() + " is not flown; add it to " + Keys.MEASUREMENTS + ", or remove this";
    }
}
