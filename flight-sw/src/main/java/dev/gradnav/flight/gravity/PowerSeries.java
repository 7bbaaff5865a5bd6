package dev.gradnav.flight.gravity;

/**
 * Sums a series in the powers of a complex number w, or one of its derivatives:
 *
 * <pre>sum_m (c_m - i s_m) d^k/dw^k w^(m - lag)</pre>
 *
 * Every vector width adds up the same eight partial sums, so the result is the same to the bit.
 */
final class PowerSeries {
    static final int PARTS = HarmonicTable.MOST_LANES;

    /** The powers start at this index, after zeros in place of the negative ones. */
    private static final int FIRST = 2;

    final double[] re;
    final double[] im;
    final double[] realParts = new double[PARTS];
    final double[] imaginaryParts = new double[PARTS];

    private final DegreeSummation summation;
    private final int degree;

    /** What differentiating brings down, by the lag, the number of derivatives and the order. */
    private final double[][][] factors;

    PowerSeries(int degree, DegreeSummation summation) {
        this.degree = degree;
        this.summation = summation;
        int orders = HarmonicTable.paddedOrders(degree);
        re = new double[FIRST + orders];
        im = new double[re.length];
        factors = new double[FIRST + 1][FIRST + 1][orders];
        for (int lag = 0; lag <= FIRST; lag++) {
            for (int k = 0; k <= FIRST; k++) {
                for (int m = 0; m < orders; m++) {
                    factors[lag][k][m] = k == 0 ? 1 : factors[lag][k - 1][m] * (m - lag - k + 1);
                }
            }
        }
    }

    void setBase(double x, double y) {
        re[FIRST] = 1;
        re[FIRST + 1] = x;
        im[FIRST + 1] = y;
        // Each pass doubles the powers that are known, so that no product waits for the one before.
        for (int known = 1; known < degree; known *= 2) {
            double byRe = re[FIRST + known];
            double byIm = im[FIRST + known];
            for (int m = FIRST + 1, end = FIRST + Math.min(known, degree - known); m <= end; m++) {
                re[known + m] = re[m] * byRe - im[m] * byIm;
                im[known + m] = re[m] * byIm + im[m] * byRe;
            }
        }
    }

    /** Sums, and returns the real part. The lag and the number of derivatives add up to at most two. */
    double sum(OrderSums.Pair terms, int lag, int derivatives) {
        summation.sumPowers(terms, factors[lag][derivatives], FIRST - lag - derivatives, this);
        return total(realParts);
    }

    /** The real part of i times the last sum. With w = x + iy, that has one derivative by y in place of one by x. */
    double turned() {
        return total(imaginaryParts);
    }

    private static double total(double[] p) {
        return ((p[0] + p[1]) + (p[2] + p[3])) + ((p[4] + p[5]) + (p[6] + p[7]));
    }
}
