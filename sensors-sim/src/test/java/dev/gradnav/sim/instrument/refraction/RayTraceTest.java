package dev.gradnav.sim.instrument.refraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * The empirical refraction law against a ray traced through NRLMSISE-00. It prints the table in docs/accuracy.md. The
 * air is taken as layered in spheres, with the profile over each place.
 */
class RayTraceTest {
    /** Gladstone and Dale's constant for air at 0.7 µm, in m³/kg. */
    private static final double REFRACTIVITY = 2.2517e-4;

    private static final double LAYER_M = 100;
    private static final int LAYERS = 1200;
    private static final double STEP_M = 250;

    private final World world = World.builtin();

    @Test
    void theLawIsNearTheMeanAtmosphere() {
        List<double[]> profiles = new ArrayList<>();
        for (int month = 1; month < 12; month += 3) {
            for (int latitude = -60; latitude <= 60; latitude += 15) {
                profiles.add(profile(month, latitude));
            }
        }
        for (int km = 20; km <= 50; km += 5) {
            double heightM = 1000.0 * km;
            // As the height at which the law has the traced angle, less the true one.
            double[] missesM = profiles.stream()
                    .mapToDouble(profile -> Limb.heightM(bending(profile, heightM)) - heightM)
                    .toArray();
            double meanM = StatUtils.mean(missesM);
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %.1f | %.0f | %.0f |%n",
                    km,
                    profiles.stream()
                                    .mapToDouble(profile -> bending(profile, heightM))
                                    .average()
                                    .orElseThrow()
                            / Constants.ARC_SECONDS_TO_RADIANS,
                    meanM,
                    Math.sqrt(StatUtils.variance(missesM)));
            assertThat(Math.abs(meanM)).as("at %d km", km).isLessThan(2000);
        }
    }

    /** In an exponential atmosphere a ray that is lowest at r bends by (n - 1) sqrt(2 pi r / H). */
    @Test
    void theTracerMatchesAnExponentialAtmosphere() {
        double[] profile = IntStream.range(0, LAYERS)
                .mapToDouble(layer -> Math.log(1e-4) - layer * LAYER_M / 7000)
                .toArray();
        double expected = 1e-4 * Math.exp(-50.0 / 7) * Math.sqrt(2 * Math.PI * (Limb.EARTH_RADIUS_M + 50e3) / 7000);
        assertThat(bending(profile, 50e3)).isCloseTo(expected, withinPercentage(0.1));
    }

    /** The logarithm of n - 1 in each layer. */
    private double[] profile(int month, double latitudeDeg) {
        OneAxisEllipsoid earth = world.ellipsoid();
        NRLMSISE00 air = new NRLMSISE00(new ConstantSpaceWeather(105, 110, 15), world.sun(), earth, world.utc());
        AbsoluteDate date = new AbsoluteDate(2015, month, 15, world.utc());
        return IntStream.range(0, LAYERS)
                .mapToObj(layer -> earth.transform(new GeodeticPoint(Math.toRadians(latitudeDeg), 0, layer * LAYER_M)))
                .mapToDouble(point -> Math.log(REFRACTIVITY * air.getDensity(date, point, earth.getBodyFrame())))
                .toArray();
    }

    /**
     * Steps a ray along x, from outside the air to outside it again. It would have passed at this height without it.
     */
    private static double bending(double[] profile, double apparentHeightM) {
        double y = Limb.EARTH_RADIUS_M + apparentHeightM;
        double slope = 0;
        for (double x = -1.2e6; x < 1.2e6; x += STEP_M) {
            double radiusM = Math.hypot(x, y);
            double layer = (radiusM - Limb.EARTH_RADIUS_M) / LAYER_M;
            int below = (int) layer;
            if (below + 1 < LAYERS) {
                double rise = profile[below + 1] - profile[below];
                slope += Math.exp(profile[below] + (layer - below) * rise)
                        * rise
                        / LAYER_M
                        * (y - slope * x)
                        / radiusM
                        * STEP_M;
            }
            y += slope * STEP_M;
        }
        return -Math.atan(slope);
    }
}
