package dev.gradnav.ground.compare;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * How far the mean of a measure moved from A to B, on its scale.
 *
 * @param error the standard error of the move; NaN if a side has only one run
 * @param freedom the degrees of freedom of that error
 * @param constant whether nothing differs at all, so that no test could find a change
 */
record Shift(boolean paired, int runsA, int runsB, double a, double b, double error, double freedom, boolean constant) {

    /** Nothing if a side has no value. Paired, it takes only the seeds that both have. */
    static Optional<Shift> of(Map<Long, Double> a, Map<Long, Double> b, boolean paired, Scale scale) {
        double[] first = values(a, paired ? b : a);
        double[] second = values(b, paired ? a : b);
        if (first.length == 0 || second.length == 0) {
            return paired ? of(a, b, false, scale) : Optional.empty();
        }
        return Optional.of(paired ? paired(first, second, scale) : unpaired(first, second, scale));
    }

    double size() {
        return b - a;
    }

    boolean hasSample() {
        return Math.min(runsA, runsB) > 1;
    }

    /** Half the width of the 95% interval. */
    double margin() {
        return constant ? 0 : error * new TDistribution(freedom).inverseCumulativeProbability(0.975);
    }

    /** The chance of a move of at least this size upwards, if A and B were equal. */
    double chanceOf(double move) {
        return constant ? 1 : new TDistribution(freedom).cumulativeProbability(-move / error);
    }

    /** Student's test of the differences. */
    private static Shift paired(double[] a, double[] b, Scale scale) {
        int n = a.length;
        double variance = StatUtils.variance(
                IntStream.range(0, n).mapToDouble(i -> b[i] - a[i]).toArray());
        double error = n < 2 ? Double.NaN : Math.max(Math.sqrt(variance), scale.leastSpread) / Math.sqrt(n);
        return new Shift(true, n, n, StatUtils.mean(a), StatUtils.mean(b), error, n - 1, Arrays.equals(a, b));
    }

    /**
     * Welch's test, with the pooled variance if that gives the larger error. A small sample that happens to lack a rare
     * event would otherwise seem to be known exactly.
     */
    private static Shift unpaired(double[] a, double[] b, Scale scale) {
        int n = a.length;
        int m = b.length;
        double least = scale.leastSpread * scale.leastSpread;
        double ofA = Math.max(StatUtils.variance(a), least);
        double ofB = Math.max(StatUtils.variance(b), least);
        double welch = ofA / n + ofB / m;
        double pooled = ((n - 1) * ofA + (m - 1) * ofB) / (n + m - 2) * (1.0 / n + 1.0 / m);
        return new Shift(
                false,
                n,
                m,
                StatUtils.mean(a),
                StatUtils.mean(b),
                Math.min(n, m) < 2 ? Double.NaN : Math.sqrt(Math.max(welch, pooled)),
                welch * welch / (Math.pow(ofA / n, 2) / (n - 1) + Math.pow(ofB / m, 2) / (m - 1)),
                DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).allMatch(value -> value == a[0]));
    }

    /** In the order of the seeds. */
    private static double[] values(Map<Long, Double> bySeed, Map<Long, Double> seeds) {
        return bySeed.entrySet().stream()
                .filter(entry -> seeds.containsKey(entry.getKey()))
                .sorted(Map.Entry.comparingByKey())
                .mapToDouble(Map.Entry::getValue)
                .toArray();
    }
}
