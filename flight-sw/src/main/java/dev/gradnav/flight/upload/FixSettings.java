package dev.gradnav.flight.upload;

import java.util.Collections;
import java.util.List;

/**
 * What the position fix is told.
 *
 * @param coldStart whether the first guess is only a placeholder of the right size, so that fixes must start the filter
 * @param biasesE a calibration of the six biases, with the one-sigma error {@code biasSigmaE}; infinite if there is
 *     none
 * @param zenith roughly up, in instrument axes. It only tells a position from its antipode. Zero if no direction is
 *     always up.
 * @param armM the arm vector of a gradiometer that gives nine components
 * @param windowS the span over which that is calibrated; zero to do so from each epoch alone
 */
public record FixSettings(
        boolean coldStart,
        List<Double> biasesE,
        double biasSigmaE,
        List<Double> zenith,
        List<Double> armM,
        double windowS) {
    /** For a gradiometer without biases that starts from a guess. */
    public static final FixSettings UNBIASED = new FixSettings(
            false, Collections.nCopies(6, 0.0), 0, List.of(1.0, 0.0, 0.0), List.of(0.25, 0.25, 0.25), 0);

    public FixSettings {
        biasesE = List.copyOf(biasesE);
        zenith = List.copyOf(zenith);
        armM = List.copyOf(armM);
    }
}
