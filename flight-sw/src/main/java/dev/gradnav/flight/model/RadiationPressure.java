package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Vector3;

/**
 * The pressure of sunlight on a sphere, for a coefficient of 1. The shadow is a cylinder whose edge is as wide as the
 * penumbra.
 *
 * <pre>a = -lit P (AU / d)² (A / m) s,   with s the direction of the Sun and d its distance</pre>
 */
public final class RadiationPressure {
    /** The solar constant over the speed of light, in N/m². */
    private static final double PRESSURE = 1361 / 299_792_458.0;

    private static final double ASTRONOMICAL_UNIT_M = 1.495978707e11;
    private static final double SUN_RADIUS_M = 6.957e8;

    private final Ephemeris sun;
    private final double bodyRadiusM;
    private final double areaPerMassM2Kg;

    public RadiationPressure(Ephemeris sun, double bodyRadiusM, double areaPerMassM2Kg) {
        this.sun = sun;
        this.bodyRadiusM = bodyRadiusM;
        this.areaPerMassM2Kg = areaPerMassM2Kg;
    }

    /** Writes the acceleration in inertial axes, in m/s². */
    public Vector3 acceleration(OrbitState state, Vector3 out) {
        Vector3 position = state.position();
        double distanceM = sun.position(state.timeS(), out).norm();
        double behindM = -out.scale(1 / distanceM).dot(position);
        double lit = 1;
        if (behindM > 0) {
            double clearanceM = Math.sqrt(Math.max(0, position.dot(position) - behindM * behindM)) - bodyRadiusM;
            lit = Math.max(0, Math.min(1, 0.5 + clearanceM * distanceM / (2 * SUN_RADIUS_M * behindM)));
        }
        double nearness = ASTRONOMICAL_UNIT_M / distanceM;
        return out.scale(-lit * PRESSURE * nearness * nearness * areaPerMassM2Kg);
    }
}
