package dev.gradnav.sim.weather;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.BuiltinGravity;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.BivariateFunction;
import org.hipparchus.analysis.interpolation.BilinearInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.frames.Frame;
import org.orekit.models.earth.ReferenceEllipsoid;

/**
 * The height of sea level above the WGS 84 ellipsoid, by Bruns's formula from the built-in gravity field. A ray is in
 * the air for hundreds of kilometres, so finer detail than that is left out. Immutable.
 */
public final class Geoid {
    private static final int DEGREE = 72;
    private static final double STEP_DEG = 2;

    private final BivariateFunction heightsM;

    public Geoid() {
        // Only the ellipsoid's shape and normal gravity are used, so its frame does not matter.
        ReferenceEllipsoid ellipsoid = ReferenceEllipsoid.getWgs84(Frame.getRoot());
        GravityModel field = BuiltinGravity.load();
        GravityKernel kernel = GravityKernel.of(new GravityModel(
                field.gm(),
                field.radiusM(),
                DEGREE,
                (n, m) -> field.c(n, m) - (n > 0 && m == 0 && n % 2 == 0 ? ellipsoid.getC2n0(n / 2) : 0),
                field::s));
        FieldPoint point = new FieldPoint();
        double[] latitudesDeg = steps(90);
        double[] longitudesDeg = steps(180);
        double[][] grid = new double[latitudesDeg.length][longitudesDeg.length];
        for (int row = 0; row < latitudesDeg.length; row++) {
            double latitude = Math.toRadians(latitudesDeg[row]);
            for (int column = 0; column < longitudesDeg.length; column++) {
                Vector3D at =
                        ellipsoid.transform(new GeodeticPoint(latitude, Math.toRadians(longitudesDeg[column]), 0));
                kernel.evaluate(at.getX(), at.getY(), at.getZ(), point);
                grid[row][column] =
                        (point.potential() - field.gm() / at.getNorm()) / ellipsoid.getNormalGravity(latitude);
            }
        }
        heightsM = new BilinearInterpolator().interpolate(latitudesDeg, longitudesDeg, grid);
    }

    public double heightM(double latitudeDeg, double longitudeDeg) {
        return heightsM.value(latitudeDeg, Math.IEEEremainder(longitudeDeg, 360));
    }

    private static double[] steps(double reachDeg) {
        return DoubleStream.iterate(-reachDeg, deg -> deg <= reachDeg, deg -> deg + STEP_DEG)
                .toArray();
    }
}
