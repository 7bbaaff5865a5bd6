package dev.gradnav.flight.aiding;

import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.model.OrbitState;

/** Positions from single samples, which can start a filter that has no orbit, or stand in for one. */
public interface PositionFixes {
    /**
     * Fixes the newest sample, unless it was fixed before. False if that gave no position.
     *
     * @param lastNominal has the best calibration that the filter has found
     */
    boolean next(double nowS, Estimate estimate, Estimate lastNominal);

    /** The last fix's time and position, with a velocity. */
    OrbitState state();

    Matrix3 covariance();

    double sigmaM();

    /** On each axis, in m/s; infinite if the fixes have not yet given a velocity. */
    double velocitySigma();

    /** A fix that is older than this should have been followed by another. */
    double intervalS();
}
