package dev.gradnav.sim.truth;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/** What an accelerometer at the centre of mass would feel. */
@FunctionalInterface
public interface SurfaceForces {
    SurfaceForces NONE = (timeS, state) -> Vector3D.ZERO;

    /** The drag, the pressure of sunlight and any thrust at a GPS time, in inertial axes and m/s². */
    Vector3D acceleration(double timeS, PVCoordinates state);
}
