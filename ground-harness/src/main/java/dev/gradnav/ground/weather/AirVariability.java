package dev.gradnav.ground.weather;

import java.time.Instant;
import java.time.ZoneOffset;
import org.hipparchus.analysis.BivariateFunction;
import org.hipparchus.analysis.interpolation.BilinearInterpolator;
import org.hipparchus.util.FastMath;

/**
 * How far the real stratosphere lies from a zonal climatology, as one sigma of the height at which a ray has a given
 * angle. The sizes are the RMS departures of global analyses, at 64 m for 1% of density. The summer stratosphere is
 * calm. From autumn until the polar vortex breaks up in spring, planetary waves move it by up to a kilometre.
 */
final class AirVariability {
    private static final double[] LATITUDES_DEG = {0, 15, 45, 70, 90};
    private static final double[] HEIGHTS_M = {18e3, 20e3, 25e3, 30e3, 40e3, 50e3};

    private static final BivariateFunction SUMMER_M = byLatitudeAndHeight(
            new double[] {220, 190, 130, 130, 160, 200},
            new double[] {160, 150, 130, 130, 170, 220},
            new double[] {160, 150, 140, 150, 200, 260});
    private static final BivariateFunction WINTER_M = byLatitudeAndHeight(
            new double[] {220, 190, 130, 130, 160, 200},
            new double[] {220, 220, 220, 260, 550, 700},
            new double[] {280, 300, 420, 550, 900, 1100});

    /** The day of the year in the middle of the northern disturbed season. The southern one is later in its winter. */
    private static final double NORTHERN_PEAK_DAY = 25;

    private static final double SOUTHERN_PEAK_DAY = 245;
    private static final double YEAR_DAYS = 365.25;

    private AirVariability() {}

    static double sigmaM(Instant time, double latitudeDeg, double heightM) {
        double days = time.atOffset(ZoneOffset.UTC).getDayOfYear()
                - (latitudeDeg > 0 ? NORTHERN_PEAK_DAY : SOUTHERN_PEAK_DAY);
        double winter = Math.max(0, Math.min(1, 0.6 + 0.7 * FastMath.cos(2 * Math.PI * days / YEAR_DAYS)));
        double fromEquatorDeg = Math.abs(latitudeDeg);
        return winter * WINTER_M.value(fromEquatorDeg, heightM)
                + (1 - winter) * SUMMER_M.value(fromEquatorDeg, heightM);
    }

    private static BivariateFunction byLatitudeAndHeight(double[] tropics, double[] middle, double[] polar) {
        return new BilinearInterpolator()
                .interpolate(LATITUDES_DEG, HEIGHTS_M, new double[][] {tropics, tropics, middle, polar, polar});
    }
}
