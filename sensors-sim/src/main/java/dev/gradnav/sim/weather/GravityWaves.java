package dev.gradnav.sim.weather;

import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.utils.Constants;

/**
 * Structure in the air that is finer than a weather model's grid, as a random addition to the logarithm of the
 * refraction angle. It is fixed to the Earth, and its correlation falls to a third over 1 km of height or 100 km
 * across.
 *
 * <p>Each point of a lattice has a draw of its own. They are blended with weights whose squares add up to one, so the
 * variance is the same everywhere.
 *
 * @param sigma the standard deviation
 */
public record GravityWaves(double sigma, long seed) {
    public static final GravityWaves NONE = new GravityWaves(0, 0);

    private static final double WIDTH_M = 100e3;
    private static final double DEPTH_M = 1e3;
    private static final int DIMENSIONS = 4;
    /** More than the lattice has points along any of its axes. */
    private static final int POINTS = 1 << 10;

    /** Takes the direction from the Earth's centre in Earth-fixed axes, and the height. */
    public double at(Vector3D up, double heightM) {
        double cells = Constants.WGS84_EARTH_EQUATORIAL_RADIUS / WIDTH_M;
        double[] position = {cells * up.getX(), cells * up.getY(), cells * up.getZ(), heightM / DEPTH_M};
        // Scrambled, or the next seed would give the same waves one point along the lattice.
        long origin = new SplittableRandom(seed).nextLong();
        double sum = 0;
        for (int corner = 0; corner < 1 << DIMENSIONS; corner++) {
            long point = 0;
            double weight = 1;
            for (int axis = 0; axis < DIMENSIONS; axis++) {
                long node = (long) Math.floor(position[axis]) + ((corner >> axis) & 1);
                point = point * POINTS + node;
                weight *= FastMath.cos(Math.PI / 2 * (position[axis] - (double) node));
            }
            sum += weight * new SplittableRandom(origin + point).nextGaussian();
        }
        return sigma * sum;
    }
}
