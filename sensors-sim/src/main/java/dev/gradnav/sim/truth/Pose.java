package dev.gradnav.sim.truth;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Where the satellite is and how it points, at a GPS time.
 *
 * @param attitude applied to a vector in instrument axes, gives it in inertial axes
 */
public record Pose(double timeS, Vector3D position, Rotation attitude) {}
