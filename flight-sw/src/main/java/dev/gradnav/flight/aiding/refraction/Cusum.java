package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.math.StateImage;

/** Page's cumulative-sum test for a lasting offset of the stars' heights, to either side. */
final class Cusum {
    /** The sums are log-likelihood ratios for an offset of this many of the filter's own sigmas. */
    private static final double SOUGHT_SIGMAS = 4;

    /** No single star adds or takes away more than this. */
    private static final double LARGEST_STEP = 3;

    private double above;
    private double below;

    void add(Residual heightM) {
        double soughtM = SOUGHT_SIGMAS * Math.sqrt(heightM.priorVariance());
        double scale = soughtM / (heightM.noiseVariance() + heightM.priorVariance());
        above = Math.max(0, above + bounded(scale * (heightM.innovation() - soughtM / 2)));
        below = Math.max(0, below + bounded(scale * (-heightM.innovation() - soughtM / 2)));
    }

    double largest() {
        return Math.max(above, below);
    }

    double total() {
        return above + below;
    }

    void clear() {
        above = 0;
        below = 0;
    }

    void transfer(StateImage image) {
        above = image.real(above);
        below = image.real(below);
    }

    private static double bounded(double step) {
        return Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, step));
    }
}
