package dev.gradnav.sim.weather;

import org.hipparchus.util.FastMath;
import org.orekit.utils.Constants;

/**
 * Normal gravity over one latitude, which falls as the inverse square of the distance from a centre of its own. It
 * relates geopotential height to geometric height, which at 30 km is 60 to 220 m more.
 */
record Geopotential(double surfaceGravityMS2, double radiusM) {
    /** The gas constant of dry air, in J/(kg K). */
    static final double GAS_CONSTANT = 287.053;

    /** The centrifugal acceleration at the equator, over gravity there. */
    private static final double SPIN_RATIO = 0.00344979;

    static Geopotential at(double latitudeDeg) {
        double squared = FastMath.pow(FastMath.sin(Math.toRadians(latitudeDeg)), 2);
        double flattening = Constants.WGS84_EARTH_FLATTENING;
        return new Geopotential(
                9.7803253 * (1 + 0.00193185 * squared) / Math.sqrt(1 - flattening * (2 - flattening) * squared),
                Constants.WGS84_EARTH_EQUATORIAL_RADIUS / (1 + flattening + SPIN_RATIO - 2 * flattening * squared));
    }

    double heightM(double heightGpm) {
        return radiusM * heightGpm / (radiusM * surfaceGravityMS2 / Constants.G0_STANDARD_GRAVITY - heightGpm);
    }

    double heightGpm(double heightM) {
        return surfaceGravityMS2 / Constants.G0_STANDARD_GRAVITY * radiusM * heightM / (radiusM + heightM);
    }
}
