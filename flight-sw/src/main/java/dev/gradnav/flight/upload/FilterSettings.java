package dev.gradnav.flight.upload;

import dev.gradnav.flight.packet.MeasurementType;
import java.util.Set;

/**
 * How the filter is tuned.
 *
 * @param differencingInterval gradiometer samples between the two halves of a difference
 * @param considered parameters of the augmented filter whose uncertainty it carries without estimating them
 * @param processNoiseM2S3 spectral density of the unmodelled acceleration on each axis
 * @param gateSigmas an innovation beyond this many of its own standard deviations is rejected
 * @param recovers whether the filter widens its covariance when it finds that it has diverged
 */
public record FilterSettings(
        FilterKind kind,
        Set<MeasurementType> measurements,
        int differencingInterval,
        Set<Nuisance> considered,
        int dynamicsDegree,
        int gradientDegree,
        double processNoiseM2S3,
        double gateSigmas,
        boolean recovers) {
    public FilterSettings {
        measurements = Set.copyOf(measurements);
        considered = Set.copyOf(considered);
        if (!(differencingInterval > 0 && processNoiseM2S3 >= 0 && gateSigmas > 0)) {
            throw new IllegalArgumentException(
                    "the interval and the gate must be positive, and the noise not negative");
        }
    }

    /** How many samples back the gradiometer is compared with itself. The augmented filter does so only to check it. */
    public int lagSamples() {
        return kind == FilterKind.DIFFERENCED ? differencingInterval : 1;
    }
}
