package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.BurnStates;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;

/**
 * The time and the size of a burn that was detected, from the two impulses that the filter carries for it. The burn was
 * where the orbits before and after come closest, which Hill's equations give.
 */
final class DetectedBurn {
    private static final int TRIES = 128;

    /**
     * Two impulses can stand for a burn that lies outside them. It is sought this far before them, and half as far
     * after.
     */
    private static final double MARGIN_RAD = 1.1;

    /** The error of its time turns a burn by about this angle, in radians. */
    private static final double TIMING_ERROR = 0.04;

    /** The part along the track suffers only this share of that. */
    private static final double ALONG_TRACK_SHARE = 0.15;

    private static final double TIME_PER_RADIAL_ERROR = 0.3;

    private final Estimate estimate;
    private final BurnStates states;
    private final double motionRadS;
    private final Vector3 position = new Vector3();
    private final Vector3 velocity = new Vector3();
    private final Vector3 deltaV = new Vector3();

    /** The parts of a long burn that were adopted before this one. */
    private final Vector3 earlier = new Vector3();

    private double earlierS;
    private double fromS;
    private double toS;
    private double ownS;
    private double timeS;

    /** How far apart the two orbits stay, times the mean motion. It shows how unlike one impulse the burn is. */
    private double missMS;

    private boolean distrusted;

    DetectedBurn(OrbitFilter filter, double orbitS) {
        estimate = filter.estimate();
        states = filter.burnStates();
        motionRadS = 2 * Math.PI / orbitS;
    }

    /** Begins with the times of two new impulses. If it {@code continues}, the estimate so far is added to them. */
    void begin(double newFromS, double newToS, boolean continues) {
        earlier.set(deltaV).scale(continues ? 1 : 0);
        distrusted = false;
        earlierS = timeS;
        fromS = newFromS;
        toS = newToS;
    }

    /** The correction for it did not hold, so it is only a rough guide. */
    void distrust() {
        distrusted = true;
    }

    /** Brings it up to date with the filter. */
    void update() {
        double marginS = MARGIN_RAD / motionRadS;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= TRIES; i++) {
            double triedS = fromS - marginS + (toS - fromS + 1.5 * marginS) * i / TRIES;
            separate(triedS);
            if (position.dot(position) < least) {
                least = position.dot(position);
                ownS = triedS;
                deltaV.set(velocity);
            }
        }
        missMS = Math.sqrt(least);
        // The change of energy gives the part along the track far better than the time of closest approach does.
        deltaV.set(deltaV.x(), estimate.parameter(states.state(1)) + estimate.parameter(states.state(4)), deltaV.z());
        double earlierShare = earlier.norm() == 0 ? 0 : earlier.norm() / (earlier.norm() + deltaV.norm());
        timeS = ownS + earlierShare * (earlierS - ownS);
        deltaV.addScaled(1, earlier);
    }

    double timeS() {
        return timeS;
    }

    /** Radial, along-track and cross-track, in m/s. */
    Vector3 deltaV() {
        return deltaV;
    }

    double sigma(int axis) {
        int one = states.state(axis);
        int other = states.state(3 + axis);
        double timingMS = (axis == 1 ? ALONG_TRACK_SHARE : 1) * (TIMING_ERROR * deltaV.norm() + 2 * missMS)
                + (distrusted ? deltaV.norm() / 2 : 0);
        return Math.sqrt(estimate.covariance(one, one)
                + 2 * estimate.covariance(one, other)
                + estimate.covariance(other, other)
                + timingMS * timingMS);
    }

    /** An error of its time trades the radial part for that along the track, so the radial sigma measures it. */
    double timeErrorRad() {
        return TIME_PER_RADIAL_ERROR * sigma(0) / Math.hypot(deltaV.x(), deltaV.y());
    }

    double fromS() {
        return fromS;
    }

    /** How far it lies from the first impulse towards the second, from 0 to 1. */
    double wayToNext() {
        return toS > fromS ? Math.max(0, Math.min(1, (ownS - fromS) / (toS - fromS))) : 0;
    }

    void transfer(StateImage image) {
        deltaV.transfer(image);
        earlier.transfer(image);
        earlierS = image.real(earlierS);
        fromS = image.real(fromS);
        toS = image.real(toS);
        ownS = image.real(ownS);
        timeS = image.real(timeS);
        distrusted = image.flag(distrusted);
    }

    /** The orbit after both impulses, less the one before them, at a time. */
    private void separate(double atS) {
        position.set(0, 0, 0);
        velocity.set(0, 0, 0);
        for (int first = 0; first < BurnStates.COUNT; first += 3) {
            double angle = motionRadS * (atS - (first == 0 ? fromS : toS));
            double sin = Math.sin(angle);
            double cos = Math.cos(angle);
            double x = estimate.parameter(states.state(first));
            double y = estimate.parameter(states.state(first + 1));
            double z = estimate.parameter(states.state(first + 2));
            position.set(
                    position.x() + sin * x + 2 * (1 - cos) * y,
                    position.y() - 2 * (1 - cos) * x + (4 * sin - 3 * angle) * y,
                    position.z() + sin * z);
            velocity.set(
                    velocity.x() + cos * x + 2 * sin * y,
                    velocity.y() - 2 * sin * x + (4 * cos - 3) * y,
                    velocity.z() + cos * z);
        }
    }
}
