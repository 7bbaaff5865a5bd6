package dev.gradnav.sim.instrument.gnss;

import dev.gradnav.sim.truth.Pose;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The axes of the orbit. */
enum Direction {
    ALONG,
    RADIAL,
    CROSS;

    Vector3D at(Pose pose) {
        Vector3D normal = pose.position().crossProduct(pose.velocity());
        return (switch (this) {
                    case ALONG -> normal.crossProduct(pose.position());
                    case RADIAL -> pose.position();
                    case CROSS -> normal;
                })
                .normalize();
    }
}
