package dev.gradnav.flight.aiding.refraction.air;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.Bending;
import dev.gradnav.flight.model.EarthFigure;
import dev.gradnav.flight.upload.AirLevels;
import dev.gradnav.flight.upload.Atmosphere;
import dev.gradnav.flight.upload.Forecast;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the tables say of the air along one ray, and how far they can be trusted there.
 *
 * <p>A forecast is taken to be wrong by a share of the air's variability. The share grows outside the forecast's span
 * of time and above its top. A day after that span the forecast begins to give way to the climatology.
 */
public final class AirProfile implements Bending {
    /** A forecast that is this far from its span counts for nothing. */
    public static final double EXPIRED_S = 5 * 86400;

    private static final double FRESH_S = 86400;
    /** With the structure that has no states, this is about what the stratosphere changes in six hours. */
    private static final double FORECAST_SHARE = 0.15;

    private static final double SHARE_GROWS_OVER_S = 4 * 86400;
    private static final double SHARE_GROWS_OVER_M = 15e3;

    private final Atmosphere atmosphere;
    private final boolean oblate;
    private final double[] offsetsM = new double[AirLevels.COUNT];
    private final double[] sigmasM = new double[AirLevels.COUNT];
    private final double[] geoidM = new double[1];
    private @Nullable Forecast forecast;

    private double latitudeRad;
    private double longitudeRad;
    /** What the Earth's curvature along the ray adds to the logarithm of the angle. */
    private double logCurvature;

    private double logAngle;
    private double level;
    private double tableHeightM;
    private double scaleHeightM;

    public AirProfile(Atmosphere atmosphere, boolean oblateLimb) {
        this.atmosphere = atmosphere;
        oblate = oblateLimb;
        forecast = atmosphere.forecast().orElse(null);
    }

    void use(@Nullable Forecast newForecast) {
        forecast = newForecast;
    }

    /** Takes unit vectors in Earth-fixed axes: to the ray's lowest point from the centre, and along the ray. */
    public void load(double timeS, Vector3 up, Vector3 along) {
        double squared = oblate ? EarthFigure.ECCENTRICITY_SQUARED : 0;
        latitudeRad = Math.atan2(up.z(), (1 - squared) * Math.sqrt(up.x() * up.x() + up.y() * up.y()));
        longitudeRad = Math.atan2(up.y(), up.x());
        double curvatureRadiusM =
                EarthFigure.EQUATORIAL_RADIUS_M * (1 + squared * (up.z() * up.z() / 2 - along.z() * along.z()));
        logCurvature = (curvatureRadiusM / AirLevels.MEAN_RADIUS_M - 1) / 2;
        geoidM[0] = 0;
        Arrays.fill(offsetsM, 0);
        Arrays.fill(sigmasM, 0);
        atmosphere.geoid().add(timeS, latitudeRad, longitudeRad, 1, geoidM);
        atmosphere.variability().add(timeS, latitudeRad, longitudeRad, 1, sigmasM);
        double weight = forecast == null ? 0 : addForecast(forecast, timeS);
        atmosphere.climatology().add(timeS, latitudeRad, longitudeRad, 1 - weight, offsetsM);
    }

    /** Beyond the first and the last level, the height goes on in a straight line. */
    @Override
    public void lookUp(double newLogAngle) {
        logAngle = newLogAngle;
        level = AirLevels.levelOf(logAngle - logCurvature);
        int below = (int) Math.max(0, Math.min(AirLevels.COUNT - 2, level));
        double riseM = offsetsM[below + 1] - offsetsM[below];
        tableHeightM = AirLevels.nominalHeightM(level) + offsetsM[below] + (level - below) * riseM;
        scaleHeightM = (AirLevels.SPACING_M + riseM) / AirLevels.LOG_STEP;
    }

    /** The last term makes the model's geometry exact, which otherwise stretches the ray's radius by 1 / cos(a). */
    @Override
    public double heightM() {
        return geoidM[0] + tableHeightM + AirLevels.MEAN_RADIUS_M * Math.exp(2 * logAngle) / 2;
    }

    @Override
    public double scaleHeightM() {
        return scaleHeightM;
    }

    /** One sigma of the real height about the table's, at the angle last looked up. */
    public double sigmaM() {
        return sigmaM(level);
    }

    /** The same at any level. */
    double sigmaM(double atLevel) {
        double within = Math.max(0, Math.min(AirLevels.COUNT - 1, atLevel));
        int below = Math.min(AirLevels.COUNT - 2, (int) within);
        return sigmasM[below] + (within - below) * (sigmasM[below + 1] - sigmasM[below]);
    }

    public double latitudeRad() {
        return latitudeRad;
    }

    public double longitudeRad() {
        return longitudeRad;
    }

    /** The apparent height above sea level that the table gives the angle last looked up. */
    public double tableHeightM() {
        return tableHeightM;
    }

    /** That angle, as it would be on a sphere of the Earth's mean radius. */
    public double tableAngleRad() {
        return Math.exp(logAngle - logCurvature);
    }

    /** The level of that angle, with its fraction. */
    double level() {
        return level;
    }

    /** Returns the weight that it has given the forecast. */
    private double addForecast(Forecast from, double timeS) {
        double ageS = Math.max(
                0,
                Math.max(from.heights().firstS() - timeS, timeS - from.heights().lastS()));
        double weight = Math.max(0, Math.min(1, (EXPIRED_S - ageS) / (EXPIRED_S - FRESH_S)));
        from.heights().add(timeS, latitudeRad, longitudeRad, weight, offsetsM);
        double aged = FORECAST_SHARE * FORECAST_SHARE + ageS * ageS / (SHARE_GROWS_OVER_S * SHARE_GROWS_OVER_S);
        for (int i = 0; i < AirLevels.COUNT; i++) {
            double above = Math.max(0, AirLevels.nominalHeightM(i) - from.topM()) / SHARE_GROWS_OVER_M;
            sigmasM[i] *= Math.sqrt(Math.min(1, aged + above * above));
        }
        return weight;
    }
}
