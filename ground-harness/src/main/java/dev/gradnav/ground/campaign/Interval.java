package dev.gradnav.ground.campaign;

import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** An estimate with its 95% confidence interval. An end is null where the runs are too few to give it. */
public record Interval(
        double value, @Nullable Double low, @Nullable Double high) {
    /** The probability beyond each end. */
    static final double TAIL = 0.025;

    /**
     * A quantile, by linear interpolation. Its interval lies between two order statistics and assumes no distribution:
     * the number of values below the true quantile is binomial.
     */
    static Interval quantile(double[] sorted, double share) {
        double value = interpolate(sorted, share);
        if (share == 0 || share == 1) {
            return new Interval(value, null, null);
        }
        BinomialDistribution below = new BinomialDistribution(sorted.length, share);
        int low = below.inverseCumulativeProbability(TAIL) - 1;
        int high = below.inverseCumulativeProbability(1 - TAIL);
        return new Interval(value, low < 0 ? null : sorted[low], high >= sorted.length ? null : sorted[high]);
    }

    static double interpolate(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int before = (int) position;
        return sorted[before]
                + (position - before) * (sorted[Math.min(before + 1, sorted.length - 1)] - sorted[before]);
    }

    /** A mean, with Student's interval. */
    static Interval mean(double[] values) {
        double mean = StatUtils.mean(values);
        if (values.length < 2) {
            return new Interval(mean, null, null);
        }
        double reach = new TDistribution(values.length - 1.0).inverseCumulativeProbability(1 - TAIL)
                * Math.sqrt(StatUtils.variance(values) / values.length);
        return new Interval(mean, mean - reach, mean + reach);
    }

    /** A share of some trials, with the interval of Clopper and Pearson. */
    static Interval rate(int successes, int trials) {
        return new Interval(
                (double) successes / trials,
                successes == 0
                        ? 0
                        : new BetaDistribution(successes, trials - successes + 1.0).inverseCumulativeProbability(TAIL),
                successes == trials
                        ? 1
                        : new BetaDistribution(successes + 1.0, (double) trials - successes)
                                .inverseCumulativeProbability(1 - TAIL));
    }
}
