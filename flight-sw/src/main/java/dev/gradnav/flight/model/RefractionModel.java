package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Vector3;

/**
 * The refraction angle a of a star behind the limb of a spherical Earth (Chen, Sun and Sun, Eq. 10 to 12):
 *
 * <pre>
 * sqrt(r² - u²) + u tan(a) - R = h(a),   u = -r . star
 * h(a) [km] = -21.74089877 - 6.441326 ln(a) + 69.21177057 a^0.9805
 * </pre>
 *
 * Call {@link #sight}, then {@link #lineariseAt}; the other accessors describe that sighting and that angle.
 */
public final class RefractionModel {
    /** The height over which the angle changes by a factor e. */
    public static final double SCALE_HEIGHT_M = 6441.326;

    private static final double EARTH_RADIUS_M = 6378137;
    private static final double OFFSET_M = -21740.89877;
    private static final double POWER_TERM_M = 69211.77057;
    private static final double EXPONENT = 0.9805;
    private static final double LARGEST_ANGLE_RAD = 0.5;
    private static final int MAX_ITERATIONS = 30;
    private static final double TOLERANCE = 1e-12;

    private final Vector3 star = new Vector3();
    private final Vector3 grazingPoint = new Vector3();
    private double rangeM;
    private double grazingRadiusM;
    private double angleRad;
    private double tangent;
    private double mismatchM;
    private double slopeMRad;

    /** Takes a position and a unit vector to a star. False if the star is too far from the limb for the model. */
    public boolean sight(Vector3 position, Vector3 direction) {
        star.set(direction);
        rangeM = -position.dot(star);
        grazingRadiusM = grazingPoint.set(position).addScaled(rangeM, star).norm();
        // Beyond this range the equation rises steadily with the angle, and so has one root.
        return rangeM > 2 * POWER_TERM_M && grazingRadiusM > EARTH_RADIUS_M / 2;
    }

    /** Solves for the angle by Newton's method in ln(a), in which the equation is convex. */
    public double solveAngle() {
        double logAngle = (EARTH_RADIUS_M + OFFSET_M - grazingRadiusM) / SCALE_HEIGHT_M;
        logAngle = Math.max(-100, Math.min(Math.log(LARGEST_ANGLE_RAD), logAngle));
        double step = 1;
        for (int i = 0; i < MAX_ITERATIONS && step > TOLERANCE; i++) {
            lineariseAt(Math.exp(logAngle));
            step = Math.max(0, mismatchM / (slopeMRad * angleRad));
            logAngle -= step;
        }
        return angleRad;
    }

    /** Expands the equation about a positive angle, which need not be its root. */
    public void lineariseAt(double aboutRad) {
        angleRad = aboutRad;
        tangent = Math.tan(angleRad);
        double logAngle = Math.log(angleRad);
        double power = POWER_TERM_M * Math.exp(EXPONENT * logAngle);
        mismatchM = grazingRadiusM + rangeM * tangent - EARTH_RADIUS_M - (OFFSET_M - SCALE_HEIGHT_M * logAngle + power);
        slopeMRad = rangeM * (1 + tangent * tangent) + (SCALE_HEIGHT_M - EXPONENT * power) / angleRad;
    }

    /** The angle that the expansion predicts. */
    public double linearAngleRad() {
        return angleRad - mismatchM / slopeMRad;
    }

    /** How far the ray must sink, in metres, for each radian of refraction. */
    public double slopeMRad() {
        return slopeMRad;
    }

    /** The angle's derivative with respect to position, in rad/m, by implicit differentiation. */
    public Vector3 byPosition(Vector3 out) {
        return out.set(grazingPoint)
                .scale(1 / grazingRadiusM)
                .addScaled(-tangent, star)
                .scale(-1 / slopeMRad);
    }
}
