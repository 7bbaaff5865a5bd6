package dev.gradnav.flight.aiding;

import dev.gradnav.flight.math.Matrix3;

/** Lets the source that reads the star tracker give the attitude to the others, which do not know that source. */
public final class SharedAttitude {
    /** A record of recent attitudes. */
    @FunctionalInterface
    public interface History {
        /**
         * Writes the rotation from the gradiometer's axes to inertial ones.
         *
         * @return how far it may be wrong beyond the tracker's noise, in radians; infinite if there is none
         */
        double estimate(double timeS, Matrix3 out);
    }

    private History history = (timeS, out) -> Double.POSITIVE_INFINITY;

    public void provide(History value) {
        history = value;
    }

    /** Writes the attitude at a time. False if it is not known, or not yet, to within an angle. */
    public boolean at(double timeS, double toleranceRad, Matrix3 out) {
        return history.estimate(timeS, out) <= toleranceRad;
    }
}
