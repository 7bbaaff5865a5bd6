package dev.gradnav.flight.aiding.gradient.fix;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;

/** A position with its covariance, in inertial axes. Mutable, and reused. */
public final class Fix {
    /** How far a fix can be trusted. */
    public enum Quality {
        GOOD,
        /** The antipode fits about as well. */
        AMBIGUOUS,
        /** The measurement hardly determines the position: its sigma is above a twentieth of the radius. */
        ILL_CONDITIONED,
        /** No position explains the measurement. */
        NO_FIT
    }

    final Vector3 position = new Vector3();
    final Matrix3 covariance = new Matrix3();
    double chiSquare = Double.POSITIVE_INFINITY;
    Quality quality = Quality.NO_FIT;

    public Vector3 position() {
        return position;
    }

    public Matrix3 covariance() {
        return covariance;
    }

    /** The root of the covariance's trace. */
    public double sigmaM() {
        return Math.sqrt(covariance.get(0, 0) + covariance.get(1, 1) + covariance.get(2, 2));
    }

    public double chiSquare() {
        return chiSquare;
    }

    public Quality quality() {
        return quality;
    }

    void set(Fix other) {
        position.set(other.position);
        covariance.set(other.covariance);
        chiSquare = other.chiSquare;
        quality = other.quality;
    }
}
