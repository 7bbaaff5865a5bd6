package dev.gradnav.ground.bench;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.Constants;

/** A refraction angle for Orekit's filter (Chen, Sun and Sun, Eq. 10 to 12). */
record OrekitStar(Vector3D direction, double angleRad, double sigmaRad) implements OrekitFrame.Part {
    private static final int NEWTON_STEPS = 6;

    @Override
    public double[] observed() {
        return new double[] {angleRad};
    }

    @Override
    public double[] sigmas() {
        return new double[] {sigmaRad};
    }

    @Override
    public void model(SpacecraftState state, OrekitFrame.Rows rows) {
        double rangeM = -state.getPosition().dotProduct(direction);
        Vector3D nearest = state.getPosition().add(rangeM, direction);
        double straightM = nearest.getNorm() - Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
        double angle = Math.max(angleRad, sigmaRad);
        double slope = 1;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double power = 69211.77057 * FastMath.pow(angle, 0.9805);
            slope = rangeM + (6441.326 - 0.9805 * power) / angle;
            angle *= FastMath.exp(
                    -(straightM + rangeM * FastMath.tan(angle) + 21740.89877 + 6441.326 * FastMath.log(angle) - power)
                            / (slope * angle));
        }
        rows.add(
                angle,
                Arrays.copyOf(
                        nearest.normalize()
                                .subtract(angle, direction)
                                .scalarMultiply(-1 / slope)
                                .toArray(),
                        6));
    }
}
