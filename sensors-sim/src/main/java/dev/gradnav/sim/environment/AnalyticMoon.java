package dev.gradnav.sim.environment;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/**
 * The Moon's position from the largest terms of the lunar theory, good to a few arcminutes and about 500 km
 * (Montenbruck and Gill, "Satellite Orbits", section 3.3.2).
 */
final class AnalyticMoon implements ExtendedPositionProvider {
    private static final double OBLIQUITY_RAD = Math.toRadians(23.43929111);
    private static final double ARCSEC = Constants.ARC_SECONDS_TO_RADIANS;

    // Each row: an amplitude, then the multiples of l, l', F and D in its argument.
    private static final int[][] LONGITUDE_ARCSEC = {
        {22640, 1, 0, 0, 0},
        {769, 2, 0, 0, 0},
        {-4586, 1, 0, 0, -2},
        {2370, 0, 0, 0, 2},
        {-668, 0, 1, 0, 0},
        {-412, 0, 0, 2, 0},
        {-212, 2, 0, 0, -2},
        {-206, 1, 1, 0, -2},
        {192, 1, 0, 0, 2},
        {-165, 0, 1, 0, -2},
        {148, 1, -1, 0, 0},
        {-125, 0, 0, 0, 1},
        {-110, 1, 1, 0, 0},
        {-55, 0, 0, 2, -2}
    };
    private static final int[][] LATITUDE_ARCSEC = {
        {-526, 0, 0, 1, -2},
        {44, 1, 0, 1, -2},
        {-31, -1, 0, 1, -2},
        {-25, -2, 0, 1, 0},
        {-23, 0, 1, 1, -2},
        {21, -1, 0, 1, 0},
        {11, 0, -1, 1, -2}
    };
    private static final int[][] DISTANCE_KM = {
        {385000, 0, 0, 0, 0},
        {-20905, 1, 0, 0, 0},
        {-3699, -1, 0, 0, 2},
        {-2956, 0, 0, 0, 2},
        {-570, 2, 0, 0, 0},
        {246, 2, 0, 0, -2},
        {-205, 0, 1, 0, -2},
        {-171, 1, 0, 0, 2},
        {-152, 1, 1, 0, -2}
    };

    private final AbsoluteDate j2000;
    private final Frame gcrf;

    AnalyticMoon(DataContext context) {
        j2000 = context.getTimeScales().getJ2000Epoch();
        gcrf = context.getFrames().getGCRF();
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        double centuries = date.durationFrom(j2000) / Constants.JULIAN_CENTURY;
        double meanLongitude = Math.toRadians(218.31617 + (481267.88088 - 1.3972) * centuries);
        double sunAnomaly = Math.toRadians(357.52543 + 35999.04944 * centuries);
        double fromNode = Math.toRadians(93.27283 + 483202.01873 * centuries);
        double[] arguments = {
            Math.toRadians(134.96292 + 477198.86753 * centuries),
            sunAnomaly,
            fromNode,
            Math.toRadians(297.85027 + 445267.11135 * centuries)
        };

        double inequality = ARCSEC * series(LONGITUDE_ARCSEC, arguments, FastMath::sin);
        double mainArgument =
                fromNode + inequality + ARCSEC * (412 * FastMath.sin(2 * fromNode) + 541 * FastMath.sin(sunAnomaly));
        double latitude =
                ARCSEC * (18520 * FastMath.sin(mainArgument) + series(LATITUDE_ARCSEC, arguments, FastMath::sin));
        Vector3D ecliptic = new Vector3D(
                1000 * series(DISTANCE_KM, arguments, FastMath::cos),
                new Vector3D(meanLongitude + inequality, latitude));
        Vector3D equatorial =
                new Rotation(Vector3D.PLUS_I, OBLIQUITY_RAD, RotationConvention.VECTOR_OPERATOR).applyTo(ecliptic);
        return gcrf.getStaticTransformTo(frame, date).transformPosition(equatorial);
    }

    /** The position as a constant: it carries no derivative with respect to the date. */
    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(FieldAbsoluteDate<T> date, Frame frame) {
        return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
    }

    private static double series(int[][] terms, double[] arguments, DoubleUnaryOperator wave) {
        double sum = 0;
        for (int[] term : terms) {
            double argument = 0;
            for (int i = 0; i < arguments.length; i++) {
                argument += term[i + 1] * arguments[i];
            }
            sum += term[0] * wave.applyAsDouble(argument);
        }
        return sum;
    }
}
