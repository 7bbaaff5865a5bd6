package dev.gradnav.flight.upload;

import dev.gradnav.flight.packet.GradientComponent;
import java.util.Collections;
import java.util.List;

/**
 * What the sensors' makers would state: rates, and one-sigma white noise.
 *
 * @param gradientNoiseE one value for each {@link GradientComponent}
 * @param periodicAmplitudeE likewise, the size of the error near the orbit frequency
 * @param armLengthsM between the accelerometers on each axis, for a gradiometer that sends their readings
 * @param attitudeNoiseRad about each axis
 * @param timeTagJitterS how far the time between two samples may be from the period
 */
public record DataSheet(
        double gradiometerPeriodS,
        List<Double> gradientNoiseE,
        List<Double> periodicAmplitudeE,
        List<Double> armLengthsM,
        double trackerPeriodS,
        double attitudeNoiseRad,
        double refractionPeriodS,
        double refractionNoiseRad,
        int cameras,
        double timeTagJitterS) {
    public DataSheet {
        gradientNoiseE = List.copyOf(gradientNoiseE);
        periodicAmplitudeE = List.copyOf(periodicAmplitudeE);
        armLengthsM = List.copyOf(armLengthsM);
        if (gradientNoiseE.size() != GradientComponent.COUNT
                || !(Collections.min(gradientNoiseE) > 0 && refractionNoiseRad > 0)) {
            throw new IllegalArgumentException("six gradient noise levels and the refraction noise must be positive");
        }
        if (!(gradiometerPeriodS > 0 && trackerPeriodS > 0 && refractionPeriodS > 0)) {
            throw new IllegalArgumentException("each sensor needs a positive period");
        }
    }

    /** One sensor of each kind, as noisy as these, and all with the same period. */
    public DataSheet oneOfEach(double periodS) {
        return new DataSheet(
                periodS,
                gradientNoiseE,
                periodicAmplitudeE,
                armLengthsM,
                periodS,
                attitudeNoiseRad,
                periodS,
                refractionNoiseRad,
                1,
                timeTagJitterS);
    }
}
