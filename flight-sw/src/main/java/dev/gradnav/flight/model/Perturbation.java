package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Vector3;

/** A small acceleration beside the field's. It changes so slowly that it is held over each step of an integrator. */
@FunctionalInterface
public interface Perturbation {
    Perturbation NONE = (middle, out) -> out.set(0, 0, 0);

    /** Writes the acceleration in inertial axes, in m/s², given the state at the middle of a step. */
    Vector3 acceleration(OrbitState middle, Vector3 out);

    /** The first time on the way from one to another at which the acceleration jumps, or else that other. */
    default double smoothUntilS(double fromS, double toS) {
        return toS;
    }

    /** The seconds that really pass in one of the state's own time. */
    default double timeScale() {
        return 1;
    }
}
