package dev.gradnav.ground.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.score.ScoredState;
import java.math.BigDecimal;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Arrays of numbers by name, for a page's charts. */
public record Series(ObjectNode arrays) {
    private static final int DIGITS = 5;
    private static final List<String> AXES = List.of("radial", "along", "cross");

    /** Adds a state's time, its sigmas and any errors. */
    public void add(ScoredState state) {
        addExact("time", state.elapsedS());
        add("position_sigma", state.positionSigma());
        add("velocity_sigma", state.velocitySigma());
        Vector3D unknown = Vector3D.NaN;
        add("position_error", state.miss().map(ScoredState.Miss::position).orElse(unknown));
        add("velocity_error", state.miss().map(ScoredState.Miss::velocity).orElse(unknown));
    }

    /** Adds a value to a few digits, or null if it is not finite. */
    public void add(String name, double value) {
        arrays.withArrayProperty(name).add(Double.isFinite(value) ? rounded(value) : null);
    }

    public void addExact(String name, double value) {
        arrays.withArrayProperty(name)
                .add(
                        Math.rint(value) == value && Math.abs(value) < 1e15
                                ? BigDecimal.valueOf((long) value)
                                : BigDecimal.valueOf(value));
    }

    private static BigDecimal rounded(double value) {
        if (Math.abs(value) < 1e-100) {
            return BigDecimal.ZERO;
        }
        int places = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places)
                .stripTrailingZeros();
    }

    private void add(String name, Vector3D vector) {
        for (int axis = 0; axis < 3; axis++) {
            add(name + "_" + AXES.get(axis), vector.toArray()[axis]);
        }
        add(name, vector.getNorm());
    }
}
