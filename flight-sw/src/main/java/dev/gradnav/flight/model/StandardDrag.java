package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Vector3;
import java.util.stream.DoubleStream;

/**
 * The drag in the U.S. Standard Atmosphere of 1976, which turns with the Earth. The real air is up to a few times
 * denser or thinner, and a filter estimates by how much.
 */
public final class StandardDrag {
    private static final double[] HEIGHTS_M = {
        120e3, 150e3, 200e3, 250e3, 300e3, 400e3, 500e3, 600e3, 700e3, 800e3, 1000e3
    };
    private static final double[] LOG_DENSITIES = DoubleStream.of(
                    2.22e-8, 2.08e-9, 2.54e-10, 6.07e-11, 1.92e-11, 2.80e-12, 5.22e-13, 1.14e-13, 3.07e-14, 1.14e-14,
                    3.56e-15)
            .map(Math::log)
            .toArray();
    private static final double SPIN_RAD_S = 7.292115e-5;

    private final double ballisticM2Kg;

    /** Takes the drag coefficient times the area over the mass. */
    public StandardDrag(double ballisticM2Kg) {
        this.ballisticM2Kg = ballisticM2Kg;
    }

    /** Writes the acceleration in inertial axes, in m/s². For this the Earth's axis is near enough the inertial z. */
    public Vector3 acceleration(OrbitState state, Vector3 out) {
        Vector3 position = state.position();
        double radiusM = position.norm();
        double sine = position.z() / radiusM;
        double heightM = Math.max(
                HEIGHTS_M[0], radiusM - EarthFigure.EQUATORIAL_RADIUS_M * (1 - EarthFigure.FLATTENING * sine * sine));
        int layer = 0;
        while (layer < HEIGHTS_M.length - 2 && heightM > HEIGHTS_M[layer + 1]) {
            layer++;
        }
        double through = (heightM - HEIGHTS_M[layer]) / (HEIGHTS_M[layer + 1] - HEIGHTS_M[layer]);
        double density = Math.exp(LOG_DENSITIES[layer] + through * (LOG_DENSITIES[layer + 1] - LOG_DENSITIES[layer]));
        out.set(SPIN_RAD_S * position.y(), -SPIN_RAD_S * position.x(), 0).addScaled(1, state.velocity());
        return out.scale(-ballisticM2Kg * density * out.norm() / 2);
    }
}
