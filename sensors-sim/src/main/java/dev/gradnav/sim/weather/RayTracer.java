package dev.gradnav.sim.weather;

import org.hipparchus.util.FastMath;

/**
 * Finds how far air that is layered in spheres bends a ray. With the refractive index n, x = n r and the impact
 * parameter a, the angle is
 *
 * <pre>-2a ∫ (d ln n / dx) / sqrt(x² - a²) dx,   from a upwards</pre>
 *
 * The ray as it is seen, continued straight, passes the centre at a. Its <em>apparent height</em> is a less the radius
 * of sea level. The gradient is taken as linear between evenly spaced values of x, so each angle is a weighted sum of
 * the gradients, and the singular integrals are done once and exactly. Immutable.
 */
public final class RayTracer {
    /** The Earth's mean radius. An angle goes as the root of the radius of curvature along the ray. */
    public static final double MEAN_RADIUS_M = 6_371_000;

    private static final double STEP_M = AngleProfile.STEP_M;
    /** The air above this adds less than a thousandth to the highest angle. */
    private static final double TOP_M = 104e3;

    /** That of the mesosphere's density. */
    private static final double SCALE_HEIGHT_ABOVE_M = 7e3;

    private static final int NODES = (int) ((TOP_M - AngleProfile.LOWEST_M) / STEP_M) + 1;

    private final double seaLevelM;
    /** By node, and then by ray. */
    private final double[][] weights = new double[NODES][AngleProfile.SIZE];

    /** Takes the radius of curvature of sea level. */
    public RayTracer(double seaLevelM) {
        this.seaLevelM = seaLevelM;
        for (int ray = 0; ray < AngleProfile.SIZE; ray++) {
            double impactM = seaLevelM + AngleProfile.LOWEST_M + ray * STEP_M;
            for (int node = ray; node < NODES - 1; node++) {
                double belowM = (node - ray) * STEP_M;
                double plain = arc(belowM + STEP_M, impactM) - arc(belowM, impactM);
                double rising =
                        (chordM(belowM + STEP_M, impactM) - chordM(belowM, impactM) - (impactM + belowM) * plain)
                                / STEP_M;
                weights[node][ray] -= 2 * impactM * (plain - rising);
                weights[node + 1][ray] -= 2 * impactM * rising;
            }
        }
    }

    /** The refractivity n - 1 of dry air, over its density in kg/m³ (Edlén, "The refractive index of air", Eq. 1). */
    public static double refractivityM3Kg(double wavelengthUm) {
        double squared = 1 / (wavelengthUm * wavelengthUm);
        return 1e-8 * (8342.13 + 2_406_030 / (130 - squared) + 15_997 / (38.9 - squared)) / 1.225;
    }

    /**
     * Takes n - 1 at rising heights above sea level, which should lie a few hundred metres apart or less. Above the
     * last of them the air thins exponentially.
     */
    public AngleProfile trace(double[] heightsM, double[] refractivities) {
        int layers = heightsM.length - 1;
        double[] middlesM = new double[layers];
        double[] gradients = new double[layers];
        for (int i = 0; i < layers; i++) {
            double lowerM = heightsM[i] + refractivities[i] * (seaLevelM + heightsM[i]);
            double upperM = heightsM[i + 1] + refractivities[i + 1] * (seaLevelM + heightsM[i + 1]);
            middlesM[i] = (lowerM + upperM) / 2;
            gradients[i] = (refractivities[i + 1] - refractivities[i]) / (1 + refractivities[i]) / (upperM - lowerM);
        }
        double[] anglesRad = new double[AngleProfile.SIZE];
        for (int node = 0, layer = 0; node < NODES; node++) {
            double atM = AngleProfile.LOWEST_M + node * STEP_M;
            while (layer < layers - 2 && middlesM[layer + 1] < atM) {
                layer++;
            }
            double through = (atM - middlesM[layer]) / (middlesM[layer + 1] - middlesM[layer]);
            double gradient = through > 1
                    ? gradientAbove(refractivities[layers], atM - heightsM[layers])
                    : Math.min(0, gradients[layer] + through * (gradients[layer + 1] - gradients[layer]));
            double[] byRay = weights[node];
            for (int ray = 0; ray < anglesRad.length; ray++) {
                anglesRad[ray] += gradient * byRay[ray];
            }
        }
        return AngleProfile.of(anglesRad);
    }

    /** It does not start from the last gradients, which in a measured profile are mostly noise. */
    private static double gradientAbove(double topRefractivity, double aboveM) {
        return -topRefractivity / SCALE_HEIGHT_ABOVE_M * FastMath.exp(-aboveM / SCALE_HEIGHT_ABOVE_M);
    }

    /** sqrt(x² - a²), for an x that lies some way above a. */
    private static double chordM(double aboveM, double impactM) {
        return Math.sqrt(aboveM * (2 * impactM + aboveM));
    }

    /** arcosh(x / a). */
    private static double arc(double aboveM, double impactM) {
        return FastMath.log1p((aboveM + chordM(aboveM, impactM)) / impactM);
    }
}
