package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.GravityModel;
import org.hipparchus.linear.RealVector;

/**
 * Allows for polar motion that was not given. A spin axis that is out by a small angle p changes the centrifugal
 * potential by ω² r² p sin φ cos φ, at latitude φ. That is the shape of C21 and S21, so it leaves no residual, and the
 * calibration cannot see it. In an inertial orbit the angle tilts the oblateness instead, by about as much.
 */
final class UnknownPole {
    /** The pole lies about 0.3 arcseconds from the Earth-fixed axis, in each coordinate. */
    private static final double POLE_RAD = Math.toRadians(0.3 / 3600);

    private UnknownPole() {}

    static RealVector widen(RealVector sigmas, Design design, double spinRadS) {
        GravityModel like = design.terms().like();
        double radiusM = design.meanRadiusM();
        double sigma = POLE_RAD
                * spinRadS
                * spinRadS
                * Math.pow(radiusM, 5)
                / (Math.sqrt(15) * like.gm() * like.radiusM() * like.radiusM());
        RealVector added = design.terms().vector((n, m, sine) -> n == 2 && m == 1 ? sigma * sigma : 0);
        return sigmas.ebeMultiply(sigmas).add(added).map(Math::sqrt);
    }
}
