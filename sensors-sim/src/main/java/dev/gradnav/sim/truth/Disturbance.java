package dev.gradnav.sim.truth;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Something that changes the true orbit for a while. Times are since the start.
 *
 * @param deltaV radial, along-track and cross-track, in m/s: spread evenly over the span, or at once if that is empty
 * @param dragFactor multiplies the drag during the span
 */
public record Disturbance(double fromS, double toS, Vector3D deltaV, double dragFactor) {}
