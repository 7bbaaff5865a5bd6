package dev.gradnav.sim.truth;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Where the satellite is and how it points, at a GPS time.
 *
 * @param attitude applied to a vector in instrument axes, gives it in inertial axes
 * @param platform the same for the body, which carries the sensors. By default its axes are about radial, along-track
 *     and orbit normal.
 */
public record Pose(double timeS, Vector3D position, Vector3D velocity, Rotation attitude, Rotation platform) {}
