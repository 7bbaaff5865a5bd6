package dev.gradnav.sim.instrument.refraction;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * The atmosphere at the limb of the Earth, which bends starlight by the empirical law of Chen, Sun and Sun, Eq. 10 and
 * 11. It shares no code with the flight model, and works in angles where that works in lengths, so that a mistake in
 * either shows as an error.
 */
final class Limb {
    static final double EARTH_RADIUS_M = Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
    static final double LOWEST_M = 20e3;
    static final double HIGHEST_M = 50e3;
    private static final int MAX_EVALUATIONS = 100;
    private static final double POLAR_RADIUS_M = EARTH_RADIUS_M * (1 - Constants.WGS84_EARTH_FLATTENING);
    private static final double PROBE_M = 30e3;

    /**
     * These angles bracket the search. They belong to heights outside the band, even in air of half or twice the
     * density.
     */
    private static final double SMALLEST_RAD = 3e-6;

    private static final double LARGEST_RAD = 4e-3;

    private static final double AT_LOWEST_RAD = angleAt(LOWEST_M);
    private static final double AT_HIGHEST_RAD = angleAt(HIGHEST_M);

    private static final double TALLEST_SCALE_M = 6441.326;

    /** After a step in the angle's logarithm that is this small, less than 1e-12 is left. */
    private static final double CONVERGED = 1e-8;

    /** Where a star appears from a position, if its ray passes the limb at an apparent height within the band. */
    Optional<Vector3D> overSphere(Vector3D position, Vector3D star, double densityRatio, double limbRadiusM) {
        // The ray's height is r sin(from nadir + angle) / cos(angle), less the limb's radius.
        double reachM = -position.dotProduct(star);
        double straightM = position.crossProduct(star).getNorm() - limbRadiusM;
        DoubleUnaryOperator rayM = angle -> straightM + reachM * FastMath.tan(angle);
        // Most stars near the limb are outside the band, which shows without solving.
        if (reachM < 0
                || rayM.applyAsDouble(densityRatio * AT_HIGHEST_RAD) > HIGHEST_M
                || rayM.applyAsDouble(densityRatio * AT_LOWEST_RAD) < LOWEST_M) {
            return Optional.empty();
        }
        // In the angle's logarithm the excess is convex, so Newton's method closes in from the lowest ray's side.
        double angle = densityRatio * AT_LOWEST_RAD;
        if (straightM > LOWEST_M) {
            angle *= FastMath.exp((LOWEST_M - straightM) / TALLEST_SCALE_M);
        }
        double step = 1;
        for (int i = 0; i < MAX_EVALUATIONS && Math.abs(step) > CONVERGED; i++) {
            double excessM = rayM.applyAsDouble(angle) - heightM(angle / densityRatio);
            step = excessM / (reachM * angle + scaleHeightM(angle / densityRatio));
            angle *= FastMath.exp(-step);
        }
        return Optional.of(raised(position, star, angle));
    }

    /** The fall in height for each e-fold of the angle, to a part in ten thousand. */
    private static double scaleHeightM(double angleRad) {
        return TALLEST_SCALE_M - 77_000 * angleRad;
    }

    private static double angleAt(double heightM) {
        return new BrentSolver(1e-13, 1e-17, 0)
                .solve(MAX_EVALUATIONS, angle -> heightM(angle) - heightM, SMALLEST_RAD, LARGEST_RAD);
    }

    /** A star's direction, turned away from the Earth by an angle. */
    static Vector3D raised(Vector3D position, Vector3D star, double angleRad) {
        Vector3D up = position.subtract(position.dotProduct(star), star).normalize();
        return new Vector3D(FastMath.cos(angleRad), star, FastMath.sin(angleRad), up);
    }

    /**
     * The same over an ellipsoid, by way of the sphere that lies as far below the apparent ray as the ellipsoid does.
     */
    Optional<Vector3D> overEllipsoid(
            Vector3D position, Vector3D star, double densityRatio, OneAxisEllipsoid earth, Rotation toFixed) {
        Function<Vector3D, Optional<Vector3D>> refract = ray -> overSphere(
                position, star, densityRatio, radiusUnder(toFixed.applyTo(position), toFixed.applyTo(ray), earth));
        return refract.apply(star).flatMap(refract);
    }

    /** A ray's least distance from the centre, less its least altitude, which a parabola through three points gives. */
    static double radiusUnder(Vector3D from, Vector3D ray, OneAxisEllipsoid earth) {
        Vector3D nearest = from.subtract(from.dotProduct(ray), ray);
        double[] altitudesM = DoubleStream.of(-PROBE_M, 0, PROBE_M)
                .map(alongM -> earth.transform(
                                nearest.add(alongM, ray), earth.getBodyFrame(), AbsoluteDate.ARBITRARY_EPOCH)
                        .getAltitude())
                .toArray();
        double slope = (altitudesM[2] - altitudesM[0]) / 2;
        return nearest.getNorm()
                - altitudesM[1]
                + slope * slope / (2 * (altitudesM[0] - 2 * altitudesM[1] + altitudesM[2]));
    }

    /** The cosines of the angles from the zenith between which a refracted star must lie, lower first. */
    static double[] zenithCosines(double radiusM) {
        DoubleBinaryOperator cosine = (heightM, angle) ->
                -FastMath.cos(FastMath.asin(Math.min(1, (EARTH_RADIUS_M + heightM) / radiusM)) - angle);
        // The band reaches down to the poles' limb, and up far enough for aberration.
        return new double[] {
            cosine.applyAsDouble(LOWEST_M + POLAR_RADIUS_M - EARTH_RADIUS_M, LARGEST_RAD),
            cosine.applyAsDouble(HIGHEST_M, -2e-4)
        };
    }

    static double heightM(double angleRad) {
        return 1000 * (-21.74089877 - 6.441326 * FastMath.log(angleRad) + 69.21177057 * FastMath.pow(angleRad, 0.9805));
    }
}
