package dev.gradnav.flight.filter;

/**
 * One parameter: a first-order Gauss-Markov process, plus a random walk.
 *
 * @param mean its value at the schedule's start, as far as that is known
 * @param walk its growth in one second
 * @param considered whether its uncertainty is carried without its value ever being estimated
 */
public record Parameter(double mean, double sigma, double correlationS, double walk, boolean considered) {
    public Parameter {
        if (!(Double.isFinite(mean) && sigma >= 0 && correlationS > 0 && walk >= 0)) {
            throw new IllegalArgumentException(
                    "a parameter needs a finite mean, a positive correlation time, and no negative size");
        }
    }

    /** A value that never changes, and is estimated. */
    public static Parameter constant(double sigma) {
        return gaussMarkov(sigma, Double.POSITIVE_INFINITY);
    }

    /** A value that is forgotten over a correlation time, and is estimated. */
    public static Parameter gaussMarkov(double sigma, double correlationS) {
        return new Parameter(0, sigma, correlationS, 0, false);
    }

    public Parameter withWalk(double newWalk) {
        return new Parameter(mean, sigma, correlationS, newWalk, considered);
    }

    public Parameter withMean(double newMean) {
        return new Parameter(newMean, sigma, correlationS, walk, considered);
    }

    public Parameter considered(boolean isConsidered) {
        return new Parameter(mean, sigma, correlationS, walk, isConsidered);
    }

    /** The share of its value that it keeps over a span. */
    public double decay(double spanS) {
        return Math.exp(-spanS / correlationS);
    }

    /** The variance that it gains over a span, given that span's decay. */
    public double noise(double spanS, double decay) {
        return sigma * sigma * (1 - decay * decay) + walk * walk * spanS;
    }
}
