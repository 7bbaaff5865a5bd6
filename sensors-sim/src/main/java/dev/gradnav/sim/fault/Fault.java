package dev.gradnav.sim.fault;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.packet.CucTime;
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
