package dev.gradnav.flight.gravity;

/**
 * For each order, the sums over degree of a {@link HarmonicTable}'s columns times the Legendre functions. Those named
 * {@code ...ByRow} are also weighted by the row number, which is the degree less the order.
 */
final class OrderSums {
    final double[] c;
    final double[] s;
    final double[] cByRow;
    final double[] sByRow;
    final double[] c1;
    final double[] s1;
    final double[] c1ByRow;
    final double[] s1ByRow;
    final double[] c2;
    final double[] s2;

    OrderSums(int orders) {
        c = new double[orders];
        s = new double[orders];
        cByRow = new double[orders];
        sByRow = new double[orders];
        c1 = new double[orders];
        s1 = new double[orders];
        c1ByRow = new double[orders];
        s1ByRow = new double[orders];
        c2 = new double[orders];
        s2 = new double[orders];
    }
}
