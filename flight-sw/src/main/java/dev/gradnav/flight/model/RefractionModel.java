package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Vector3;

/**
 * The refraction angle a of a star behind the limb of the Earth, whose radius there is R (Chen, Sun and Sun, Eq. 10 to
 * 12):
 *
 * <pre>sqrt(r² - u²) + u tan(a) - R = h(a),   u = -r . star</pre>
 *
 * The air's {@link Bending} gives h(a). Call {@link #sight}, perhaps {@link #flatten}, and then {@link #lineariseAt};
 * the other accessors describe that sighting and that angle.
 */
public final class RefractionModel {
    private static final double LARGEST_ANGLE_RAD = 0.5;
    private static final int MAX_ITERATIONS = 30;
    private static final double TOLERANCE = 1e-12;

    private final Bending air;
    private final Vector3 star = new Vector3();
    private final Vector3 grazingPoint = new Vector3();
    private double rangeM;
    private double limbRadiusM;
    private double byLogDensity;
    private double grazingRadiusM;
    private double angleRad;
    private double tangent;
    private double mismatchM;
    private double slopeMRad;

    /** For air that obeys the paper's law. */
    public RefractionModel() {
        this(new RefractionLaw());
    }

    public RefractionModel(Bending air) {
        this.air = air;
    }

    /** Takes a position and a unit vector to a star. False if the star is too far from the limb for the model. */
    public boolean sight(Vector3 position, Vector3 direction) {
        star.set(direction);
        limbRadiusM = EarthFigure.EQUATORIAL_RADIUS_M;
        rangeM = -position.dot(star);
        grazingRadiusM = grazingPoint.set(position).addScaled(rangeM, star).norm();
        // Beyond this range the equation rises steadily with the angle, and so has one root.
        return rangeM > 2 * RefractionLaw.POWER_TERM_M && grazingRadiusM > limbRadiusM / 2;
    }

    /**
     * Puts the ellipsoid with this axis in place of the sphere. Seen along the ray its outline is an ellipse, and R is
     * that ellipse's radius under the ray. The ray is lowest up to 21 km from where it is nearest the centre, which
     * changes u.
     */
    public void flatten(Vector3 pole) {
        double squared = EarthFigure.ECCENTRICITY_SQUARED;
        double rayUp = grazingPoint.dot(pole) / grazingRadiusM;
        double starUp = star.dot(pole);
        double oblateness = squared / (1 - squared * (1 - starUp * starUp));
        limbRadiusM = EarthFigure.EQUATORIAL_RADIUS_M / Math.sqrt(1 + oblateness * rayUp * rayUp);
        rangeM -= oblateness * grazingRadiusM * rayUp * starUp;
    }

    /** Solves for the angle by Newton's method in ln(a), in which the equation is about convex. */
    public double solveAngle() {
        double logAngle = (limbRadiusM + RefractionLaw.OFFSET_M - grazingRadiusM) / RefractionLaw.SCALE_HEIGHT_M;
        double step = 1;
        for (int i = 0; i < MAX_ITERATIONS && Math.abs(step) > TOLERANCE; i++) {
            logAngle = Math.max(-100, Math.min(Math.log(LARGEST_ANGLE_RAD), logAngle));
            lineariseAt(Math.exp(logAngle));
            step = mismatchM / (slopeMRad * angleRad);
            logAngle -= step;
        }
        return angleRad;
    }

    /** Expands the equation about a positive angle, which need not be its root. */
    public void lineariseAt(double aboutRad) {
        angleRad = aboutRad;
        tangent = Math.tan(angleRad);
        air.lookUp(Math.log(angleRad));
        mismatchM = grazingRadiusM + rangeM * tangent - limbRadiusM - air.heightM();
        slopeMRad = rangeM * (1 + tangent * tangent) + air.scaleHeightM() / angleRad;
        byLogDensity = air.scaleHeightM() / slopeMRad;
    }

    /**
     * The angle's derivative with respect to the logarithm of the air's density, in rad. The law takes a over density.
     */
    public double byLogDensity() {
        return byLogDensity;
    }

    /** The angle that the expansion predicts. */
    public double linearAngleRad() {
        return angleRad - mismatchM / slopeMRad;
    }

    /** How far the ray must sink, in metres, for each radian of refraction. */
    public double slopeMRad() {
        return slopeMRad;
    }

    /** Writes the direction from the Earth's centre to the ray's lowest point. */
    public Vector3 up(Vector3 out) {
        return out.set(grazingPoint).scale(1 / grazingRadiusM);
    }

    /** The angle's derivative with respect to position, in rad/m, by implicit differentiation. */
    public Vector3 byPosition(Vector3 out) {
        return up(out).addScaled(-tangent, star).scale(-1 / slopeMRad);
    }
}
