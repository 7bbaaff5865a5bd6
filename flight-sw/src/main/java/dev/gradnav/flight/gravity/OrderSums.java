package dev.gradnav.flight.gravity;

/**
 * For each order, the sums over degree of a {@link HarmonicTable}'s columns times the Legendre functions. Those named
 * {@code ...Running} are the sums of the partial sums before each row. That weights each term by the rows after it, and
 * so gives the radial derivative by additions, for which a processor has units of its own.
 */
final class OrderSums {
    final double[] c;
    final double[] s;
    final double[] cRunning;
    final double[] sRunning;
    final double[] c1;
    final double[] s1;
    final double[] c1Running;
    final double[] s1Running;
    final double[] c2;
    final double[] s2;

    OrderSums(int orders) {
        c = new double[orders];
        s = new double[orders];
        cRunning = new double[orders];
        sRunning = new double[orders];
        c1 = new double[orders];
        s1 = new double[orders];
        c1Running = new double[orders];
        s1Running = new double[orders];
        c2 = new double[orders];
        s2 = new double[orders];
    }
}
