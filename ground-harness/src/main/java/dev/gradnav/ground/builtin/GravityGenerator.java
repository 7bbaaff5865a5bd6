package dev.gradnav.ground.builtin;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.BuiltinGravity;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.frames.Frame;
import org.orekit.models.earth.ReferenceEllipsoid;
import org.orekit.utils.Constants;

/**
 * Makes the built-in gravity field from {@code egm96_15.gtx}, NGA's grid of EGM96 geoid heights.
 *
 * <p>Geoid height times normal gravity is the disturbing potential on the WGS 84 ellipsoid. A Fourier transform along
 * each parallel separates the orders. Each order's degrees are then fitted by least squares, at each parallel's true
 * geocentric radius and latitude, and the ellipsoid's own zonal terms are added.
 */
public final class GravityGenerator {
    private static final int DEGREE = BuiltinGravity.DEGREE;
    private static final double RADIUS_M = Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
    private static final double GM = Constants.WGS84_EARTH_MU;

    /** The grid includes a zero-degree term of -0.53 m. */
    private static final double GEOID_OFFSET_M = 0.53;

    /** One parallel: its place, and the Fourier coefficients of its potential in units of GM/r. */
    private record Parallel(double radiusM, double latitudeRad, double weight, RealVector cosine, RealVector sine) {}

    private GravityGenerator() {}

    /** Takes the grid file and the folder to write to. */
    public static void main(String[] args) throws IOException {
        // Only the ellipsoid's shape and normal gravity are used, so its frame does not matter.
        ReferenceEllipsoid ellipsoid = ReferenceEllipsoid.getWgs84(Frame.getRoot());
        List<Parallel> parallels = read(ByteBuffer.wrap(Files.readAllBytes(Path.of(args[0]))), ellipsoid);
        List<RealMatrix> orders = IntStream.rangeClosed(0, DEGREE)
                .parallel()
                .mapToObj(m -> fitOrder(m, parallels))
                .toList();
        GravityModel.Coefficients normal = (n, m) -> m == 0 && n % 2 == 0 ? ellipsoid.getC2n0(n / 2) : 0;
        GravityModel model = new GravityModel(
                GM,
                RADIUS_M,
                DEGREE,
                (n, m) -> n == 0 ? 1 : n == 1 ? 0 : orders.get(m).getEntry(n - m, 0) + normal.at(n, m),
                (n, m) -> n < 2 ? 0 : orders.get(m).getEntry(n - m, 1));
        BuiltinGravity.write(model, Path.of(args[1]));
    }

    private static List<Parallel> read(ByteBuffer grid, ReferenceEllipsoid ellipsoid) {
        double southDeg = grid.getDouble();
        double westDeg = grid.getDouble();
        double rowStepDeg = grid.getDouble();
        double columnStepDeg = grid.getDouble();
        int rows = grid.getInt();
        int columns = grid.getInt();
        List<Parallel> parallels = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double latitude = Math.toRadians(southDeg + row * rowStepDeg);
            Vector3D place = ellipsoid.transform(new GeodeticPoint(latitude, 0, 0));
            double scale = ellipsoid.getNormalGravity(latitude) * place.getNorm() / GM / columns;
            double[] cosine = new double[DEGREE + 1];
            double[] sine = new double[DEGREE + 1];
            for (int column = 0; column < columns; column++) {
                double value = (grid.getFloat() + GEOID_OFFSET_M) * scale;
                double longitude = Math.toRadians(westDeg + column * columnStepDeg);
                cosine[0] += value;
                for (int m = 1; m <= DEGREE; m++) {
                    SinCos wave = FastMath.sinCos(m * longitude);
                    cosine[m] += 2 * value * wave.cos();
                    sine[m] += 2 * value * wave.sin();
                }
            }
            parallels.add(new Parallel(
                    place.getNorm(),
                    place.getDelta(),
                    Math.sqrt(FastMath.cos(latitude)),
                    new ArrayRealVector(cosine),
                    new ArrayRealVector(sine)));
        }
        return parallels;
    }

    /** Returns C and S as the two columns of a matrix, with a row for each degree from m up. */
    private static RealMatrix fitOrder(int m, List<Parallel> parallels) {
        double[][] design = parallels.stream()
                .map(parallel -> weightedHarmonics(m, parallel))
                .toArray(double[][]::new);
        double[][] observed = parallels.stream()
                .map(p -> new double[] {
                    p.weight() * p.cosine().getEntry(m), p.weight() * p.sine().getEntry(m)
                })
                .toArray(double[][]::new);
        return new QRDecomposition(MatrixUtils.createRealMatrix(design))
                .getSolver()
                .solve(MatrixUtils.createRealMatrix(observed));
    }

    /** The parallel's weight times (R/r)^n P_nm, for each degree from m up. */
    private static double[] weightedHarmonics(int m, Parallel parallel) {
        double ratio = RADIUS_M / parallel.radiusM();
        double[] row = new double[DEGREE - m + 1];
        row[0] = parallel.weight();
        for (int k = 1; k <= m; k++) {
            row[0] *= ratio * FastMath.cos(parallel.latitudeRad()) * Math.sqrt(k == 1 ? 3 : 1 + 0.5 / k);
        }
        double previousFactor = 1;
        for (int j = 1; j < row.length; j++) {
            double n = m + j;
            double factor = Math.sqrt((4 * n * n - 1) / (n * n - m * m));
            double older = j > 1 ? row[j - 2] * ratio / previousFactor : 0;
            row[j] = factor * ratio * (FastMath.sin(parallel.latitudeRad()) * row[j - 1] - older);
            previousFactor = factor;
        }
        return row;
    }
}
