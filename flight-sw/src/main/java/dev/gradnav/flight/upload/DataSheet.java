package dev.gradnav.flight.upload;

import dev.gradnav.flight.packet.GradientComponent;
import java.util.Collections;
import java.util.List;

/**
 * What the sensors' makers would state: rates, and one-sigma white noise.
 *
 * @param gradientNoiseE one value for each {@link GradientComponent}
 * @param attitudeNoiseRad about each axis
 */
public record DataSheet(
        double gradiometerPeriodS,
        List<Double> gradientNoiseE,
        double trackerPeriodS,
        double attitudeNoiseRad,
        double refractionPeriodS,
        double refractionNoiseRad,
        int cameras) {
    public DataSheet {
        gradientNoiseE = List.copyOf(gradientNoiseE);
        if (gradientNoiseE.size() != GradientComponent.COUNT
                || !(Collections.min(gradientNoiseE) > 0 && refractionNoiseRad > 0)) {
            throw new IllegalArgumentException("six gradient noise levels and the refraction noise must be positive");
        }
        if (!(gradiometerPeriodS > 0 && trackerPeriodS > 0 && refractionPeriodS > 0)) {
            throw new IllegalArgumentException("each sensor needs a positive period");
        }
    }
}
