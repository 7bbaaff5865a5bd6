package dev.gradnav.sim.environment;

import java.util.Arrays;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;

/**
 * Solar and geomagnetic activity that never changes.
 *
 * @param f107 the 10.7 cm flux of the day before, in solar flux units
 * @param f107Mean its 81-day mean
 */
public record ConstantSpaceWeather(double f107, double f107Mean, double ap) implements NRLMSISE00InputParameters {
    private static final int AP_HISTORY = 7;

    @Override
    public AbsoluteDate getMinDate() {
        return AbsoluteDate.PAST_INFINITY;
    }

    @Override
    public AbsoluteDate getMaxDate() {
        return AbsoluteDate.FUTURE_INFINITY;
    }

    @Override
    public double getDailyFlux(AbsoluteDate date) {
        return f107;
    }

    @Override
    public double getAverageFlux(AbsoluteDate date) {
        return f107Mean;
    }

    @Override
    public double[] getAp(AbsoluteDate date) {
        double[] history = new double[AP_HISTORY];
        Arrays.fill(history, ap);
        return history;
    }
}
