package dev.gradnav.sim.truth;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;

/**
 * How a sensor sits on the body.
 *
 * @param nominal the rotation from the sensor's axes to the body's, as on the drawing
 * @param errorRad the one-sigma error of that about each axis
 */
public record Mounting(Rotation nominal, double errorRad) {
    /** The body's own axes, exactly. */
    public static final Mounting ALIGNED = new Mounting(Rotation.IDENTITY, 0);

    public Mounting {
        if (!(errorRad >= 0 && Double.isFinite(errorRad))) {
            throw new IllegalArgumentException("a mounting's error must be zero or more, not " + errorRad);
        }
    }

    /** The rotation v to q v q* of a Hamilton quaternion w, x, y, z. Hipparchus keeps its conjugate. */
    public static Rotation rotation(List<Double> q) {
        return new Rotation(q.get(0), -q.get(1), -q.get(2), -q.get(3), true);
    }

    /** The Hamilton quaternion w, x, y, z of a rotation. */
    public static List<Double> quaternion(Rotation rotation) {
        return List.of(rotation.getQ0(), -rotation.getQ1(), -rotation.getQ2(), -rotation.getQ3());
    }

    /** The true mounting in one run, with the error drawn from a stream of the sensor's own. */
    public Rotation drawn(Noise noise, String sensor) {
        return Spacecraft.turned(
                nominal, Noise.gaussian(noise.stream(sensor + ".misalignment")).scalarMultiply(errorRad));
    }
}
