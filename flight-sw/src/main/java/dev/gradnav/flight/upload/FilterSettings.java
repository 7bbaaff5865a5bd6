package dev.gradnav.flight.upload;

import dev.gradnav.flight.packet.MeasurementType;
import java.util.Set;

/**
 * How the filter is tuned.
 *
 * @param differencingInterval gradiometer samples between the two halves of a difference
 * @param processNoiseM2S3 spectral density of the unmodelled acceleration on each axis
 * @param gateSigmas an innovation beyond this many of its own standard deviations is rejected
 * @param recovers whether the filter widens its covariance when it finds that it has diverged
 */
public record FilterSettings(
        Set<MeasurementType> measurements,
        int differencingInterval,
        int dynamicsDegree,
        int gradientDegree,
        double processNoiseM2S3,
        double gateSigmas,
        boolean recovers) {
    public FilterSettings {
        measurements = Set.copyOf(measurements);
        if (!(differencingInterval > 0 && processNoiseM2S3 >= 0 && gateSigmas > 0)) {
            throw new IllegalArgumentException(
                    "the interval and the gate must be positive, and the noise not negative");
        }
    }
}
