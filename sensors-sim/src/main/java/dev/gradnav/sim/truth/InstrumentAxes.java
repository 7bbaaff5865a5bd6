package dev.gradnav.sim.truth;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** How the gradiometer and the star tracker are mounted. */
public enum InstrumentAxes {
    /** Radial, along-track, orbit normal. */
    ORBITAL,
    /** GOCE's: the flight direction, against the orbit normal, nadir. */
    GOCE;

    private static final Rotation GOCE_TO_PLATFORM =
            new Rotation(Vector3D.PLUS_I, Vector3D.PLUS_K, Vector3D.PLUS_J, Vector3D.MINUS_I);

    /** The instruments' attitude, given the platform's. */
    Rotation on(Rotation platform) {
        return this == ORBITAL ? platform : platform.applyTo(GOCE_TO_PLATFORM);
    }
}
