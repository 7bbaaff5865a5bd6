package dev.gradnav.sim.environment;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A catalogue star.
 *
 * @param direction a unit vector in GCRF
 */
public record Star(int number, double magnitude, Vector3D direction) {}
