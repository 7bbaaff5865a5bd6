package dev.gradnav.ground.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * Finds the variances of the sources that best explain the residuals' powers. It takes each power for chi-squared about
 * its expected value, and climbs that likelihood by multiplicative steps, which keep every variance positive.
 */
final class VarianceFit {
    private static final int STEPS = 500;
    private static final int REFITS = 200;

    /** The sources' shapes are only roughly right, so no power counts for more squares than this. */
    private static final double MOST_FREEDOM = 200;

    private final List<double[]> responses;
    private final double[] freedoms;

    /** {@code responses} has, for each source, the powers that it leaves in the residuals at a variance of one. */
    VarianceFit(List<double[]> responses, double[] freedoms) {
        this.responses = responses;
        this.freedoms = Arrays.stream(freedoms)
                .map(freedom -> Math.min(MOST_FREEDOM, freedom))
                .toArray();
    }

    double[] variances(double[] powers) {
        double[] variances = new double[responses.size()];
        Arrays.setAll(variances, k -> powers[k] / responses.get(k)[k]);
        for (int step = 0; step < STEPS; step++) {
            double[] expected = expected(variances);
            for (int k = 0; k < variances.length; k++) {
                double seen = 0;
                double due = 0;
                for (int j = 0; j < powers.length; j++) {
                    double weight = freedoms[j] * responses.get(k)[j] / expected[j];
                    seen += weight * powers[j] / expected[j];
                    due += weight;
                }
                variances[k] *= Math.sqrt(seen / due);
            }
        }
        return variances;
    }

    /**
     * The factor by which chance may put an error too high or too low, at 90% confidence. It fits again to powers that
     * are drawn about the expected ones.
     *
     * @param effects each source's share of that error's square, at a variance of one
     * @param fixed the share that does not depend on the fit
     */
    double uncertaintyFactor(double[] variances, double[] effects, double fixed, RandomDataGenerator random) {
        double[] expected = expected(variances);
        double[] squares = new double[REFITS];
        Arrays.setAll(squares, refit -> {
            double[] again = variances(IntStream.range(0, expected.length)
                    .mapToDouble(j -> expected[j] * random.nextGamma(freedoms[j] / 2, 2 / freedoms[j]))
                    .toArray());
            return fixed
                    + IntStream.range(0, again.length)
                            .mapToDouble(k -> again[k] * effects[k])
                            .sum();
        });
        Percentile percentile = new Percentile();
        return Math.pow(percentile.evaluate(squares, 95) / percentile.evaluate(squares, 5), 0.25);
    }

    private double[] expected(double[] variances) {
        double[] expected = new double[freedoms.length];
        for (int k = 0; k < variances.length; k++) {
            for (int j = 0; j < expected.length; j++) {
                expected[j] += variances[k] * responses.get(k)[j];
            }
        }
        return expected;
    }
}
