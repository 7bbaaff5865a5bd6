package dev.gradnav.sim.weather;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.util.FastMath;
import org.orekit.utils.Constants;

/**
 * The air over one place, as smooth functions of -ln(pressure), which counts scale heights. A kink in the temperature
 * would be a spike in the refraction angle, so it is a cubic spline.
 */
final class Sounding {
    /** About 200 m. */
    private static final double STEP = 0.03;
    /** Above the top level, its departure from the climatology fades over this many scale heights. */
    private static final double ANOMALY_FADES = 1.5;
    /** The climatology's first level is at least this far above the top one, so that the spline does not ring. */
    private static final double LEAST_GAP = 0.3;

    private final double latitudeDeg;
    private final double[] levels;
    private final double[] temperaturesK;
    /** Of the lowest levels. The heights of the others follow from their temperatures. */
    private final double[] heightsGpm;

    private final UnivariateFunction temperatureK;

    private Sounding(double latitudeDeg, double[] levels, double[] temperaturesK, double[] heightsGpm) {
        this.latitudeDeg = latitudeDeg;
        this.levels = levels;
        this.temperaturesK = temperaturesK;
        this.heightsGpm = heightsGpm;
        temperatureK = new SplineInterpolator().interpolate(levels, temperaturesK);
    }

    static Sounding of(WeatherField field, int row, int column) {
        return new Sounding(
                field.latitudeDeg(row),
                values(field.levels(), level -> -FastMath.log(field.pressurePa(level))),
                values(field.levels(), level -> field.temperatureK(level, row, column)),
                values(field.levels(), level -> field.heightGpm(level, row, column)));
    }

    /** This sounding, carried on above its top with the temperatures of one that reaches higher. */
    Sounding continuedBy(Sounding climatology) {
        double top = levels[levels.length - 1];
        double[] above = Arrays.stream(climatology.levels)
                .filter(level -> level > top + LEAST_GAP)
                .toArray();
        if (above.length == 0) {
            return this;
        }
        double anomalyK = temperaturesK[levels.length - 1] - climatology.temperatureK.value(top);
        DoubleStream continuedK = Arrays.stream(above)
                .map(level ->
                        climatology.temperatureK.value(level) + anomalyK * FastMath.exp((top - level) / ANOMALY_FADES));
        return new Sounding(
                latitudeDeg,
                DoubleStream.concat(Arrays.stream(levels), Arrays.stream(above)).toArray(),
                DoubleStream.concat(Arrays.stream(temperaturesK), continuedK).toArray(),
                heightsGpm);
    }

    /** The heights between the levels are in hydrostatic balance, and are bent smoothly through the stated ones. */
    AngleProfile trace(RayTracer tracer, double refractivityM3Kg) {
        int count = (int) ((levels[levels.length - 1] - levels[0]) / STEP);
        double[] fineK = values(count, i -> temperatureK.value(levels[0] + i * STEP));
        double[] balancedGpm = new double[count];
        for (int i = 1; i < count; i++) {
            balancedGpm[i] = balancedGpm[i - 1]
                    + Geopotential.GAS_CONSTANT / Constants.G0_STANDARD_GRAVITY * (fineK[i - 1] + fineK[i]) / 2 * STEP;
        }
        UnivariateFunction offsetGpm = new SplineInterpolator().interpolate(levels, values(levels.length, level -> {
            int stated = Math.min(level, heightsGpm.length - 1);
            double position = (levels[stated] - levels[0]) / STEP;
            int below = Math.min(count - 2, (int) position);
            return heightsGpm[stated]
                    - balancedGpm[below]
                    - (position - below) * (balancedGpm[below + 1] - balancedGpm[below]);
        }));
        Geopotential gravity = Geopotential.at(latitudeDeg);
        return tracer.trace(
                values(count, i -> gravity.heightM(balancedGpm[i] + offsetGpm.value(levels[0] + i * STEP))),
                values(
                        count,
                        i -> refractivityM3Kg
                                * FastMath.exp(-levels[0] - i * STEP)
                                / (Geopotential.GAS_CONSTANT * fineK[i])));
    }

    private static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }
}
