package dev.gradnav.sim.truth;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** How the gradiometer and the star tracker are mounted. */
public enum InstrumentAxes {
    /** Radial, along-track, orbit normal. */
    ORBITAL,
    /** GOCE's: the flight direction, against the orbit normal, nadir. */
    GOCE,
    /** The orbital axes, turned by 50° about (1, 2, 3), so that no axis or arm lies along the vertical. */
    SKEWED;

    private static final Rotation SKEWED_TO_PLATFORM =
            new Rotation(new Vector3D(1, 2, 3), Math.toRadians(50), RotationConvention.VECTOR_OPERATOR);

    private static final Rotation GOCE_TO_PLATFORM =
            new Rotation(Vector3D.PLUS_I, Vector3D.PLUS_K, Vector3D.PLUS_J, Vector3D.MINUS_I);

    /** Up, in these axes, but for the wobble. */
    public Vector3D zenith() {
        return on(Rotation.IDENTITY).applyInverseTo(Vector3D.PLUS_I);
    }

    /** The rotation from these axes to the body's. */
    public Rotation mounting() {
        return on(Rotation.IDENTITY);
    }

    /** The instruments' attitude, given the platform's. */
    private Rotation on(Rotation platform) {
        return this == ORBITAL ? platform : platform.applyTo(this == GOCE ? GOCE_TO_PLATFORM : SKEWED_TO_PLATFORM);
    }
}
