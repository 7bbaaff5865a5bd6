package dev.gradnav.flight.upload;

/**
 * How large the slow errors may be, as one-sigma magnitudes from data sheets. None is a value that the errors have.
 *
 * @param biasWalkE how far a bias wanders in one second, growing with the root of time
 * @param densityError as a fraction
 * @param commonModeNoise of the accelerometers' common mode in m/s², or zero not to measure drag with it
 */
public record ErrorSizes(
        double biasE,
        double driftEPerS,
        double biasWalkE,
        double scaleError,
        double trackerAlignmentRad,
        double cameraAlignmentRad,
        double densityError,
        double densityCorrelationS,
        double commonModeNoise) {
    public ErrorSizes {
        if (!(biasE > 0 && densityCorrelationS > 0)) {
            throw new IllegalArgumentException("the bias and the density's correlation time must be positive");
        }
    }
}
