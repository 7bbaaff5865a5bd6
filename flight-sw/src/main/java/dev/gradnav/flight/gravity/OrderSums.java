package dev.gradnav.flight.gravity;

import java.util.Arrays;

/**
 * For each order, the sums over degree of a {@link HarmonicTable}'s columns times the Legendre functions. In the radial
 * ones each term is also weighted by its degree plus one. They come from running sums of the partial sums, and so by
 * additions, for which a processor has units of its own.
 */
final class OrderSums {
    /** The sums of the cosine and the sine coefficients. */
    static final class Pair {
        final double[] c;
        final double[] s;

        private Pair(int orders) {
            c = new double[orders];
            s = new double[orders];
        }
    }

    final Pair value;
    final Pair radial;

    /** Of the first derivative by the sine of the latitude. */
    final Pair first;

    final Pair firstRadial;
    final Pair second;

    /** The degree plus two of each order's last row. */
    final double[] lastWeights;

    OrderSums(int degree) {
        int orders = HarmonicTable.paddedOrders(degree);
        value = new Pair(orders);
        radial = new Pair(orders);
        first = new Pair(orders);
        firstRadial = new Pair(orders);
        second = new Pair(orders);
        lastWeights = new double[orders];
        Arrays.setAll(lastWeights, m -> m + HarmonicTable.rows(degree, m) + 1);
    }
}
