package dev.gradnav.sim.fault;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.packet.CucTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One fault of a scenario.
 *
 * @param atS since the start of the run
 * @param forS zero for a fault that happens once, and infinite for one that lasts to the end
 * @param values a value for each of the kind's parameters, of that parameter's type
 */
public record Fault(FaultKind kind, double atS, double forS, Map<String, Object> values) {
    public Fault {
        values = Map.copyOf(values);
    }

    /** This fault, with a duration. */
    public Fault lasting(double durationS) {
        if (!(durationS > 0)) {
            throw new IllegalArgumentException(kind + " must last more than 0 s, but lasts " + durationS);
        }
        return new Fault(kind, atS, durationS, values);
    }

    /** This fault, with one of its kind's parameters set to a number, a word or a list of three numbers. */
    public Fault with(String name, Object value) {
        Parameter parameter = kind.parameters().stream()
                .filter(each -> each.name().equals(name))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(kind + " has no " + name + "; it takes "
                        + kind.parameters().stream().map(Parameter::name).toList()));
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(
                name,
                parameter
                        .accept(value)
                        .orElseThrow(() -> new IllegalArgumentException(
                                kind + " cannot have " + name + " " + value + "; it takes " + parameter)));
        return new Fault(kind, atS, forS, changed);
    }

    public boolean is(FaultKind other) {
        return kind.equals(other);
    }

    public boolean actsOn(FaultTarget target) {
        return kind.target().equals(target);
    }

    public double endS() {
        return atS + forS;
    }

    public boolean activeAt(double elapsedS) {
        return elapsedS >= atS - CucTime.RESOLUTION_S && elapsedS < endS() - CucTime.RESOLUTION_S;
    }

    public double number(String name) {
        return ((Number) value(name)).doubleValue();
    }

    public String word(String name) {
        return (String) value(name);
    }

    public Vector3D vector(String name) {
        return new Vector3D(
                ((List<?>) value(name)).stream().mapToDouble(Double.class::cast).toArray());
    }

    public Object value(String name) {
        return requireNonNull(values.get(name), name);
    }
}
