package dev.gradnav.flight.gravity;

import java.util.Arrays;

/**
 * A model's coefficients, rearranged in the order that the kernel reads them.
 *
 * <p>Orders come in blocks of {@code lanes}. Row j of a block holds, for each of its orders m, the term of degree m +
 * j, or zeros past the model's degree. Two rearrangements leave the kernel a single short recursion:
 *
 * <ul>
 *   <li>A_nm = P_nm / cos^m(latitude) is written as scale_j B_j, with the scale chosen so that B_j = alpha_j u B_(j-1)
 *       - B_(j-2) and B_0 = 1. The scale is folded into the coefficients.
 *   <li>dA_nm/du is a multiple of A_n,m+1 (Pines). So each order also carries the coefficients of the two orders below
 *       it, as the terms of their first and second derivatives.
 * </ul>
 */
final class HarmonicTable {
    // A block holds one column after another. One index then serves them all, and the compiler drops its range checks.
    static final int C = 0;
    static final int S = 1;
    static final int NEXT_ALPHA = 2;

    // The terms of the first and second derivatives.
    static final int C1 = 3;
    static final int S1 = 4;
    static final int C2 = 5;
    static final int S2 = 6;
    static final int COLUMNS = 7;

    static final int MOST_LANES = 8;

    final int lanes;
    final double[][] blocks;

    HarmonicTable(GravityModel model, int lanes) {
        this.lanes = lanes;
        blocks = new double[model.degree() / lanes + 1][];

        Arrays.setAll(blocks, block -> new double[rows(model.degree(), block * lanes) * COLUMNS * lanes]);

        double sectoral = 1;
        for (int m = 0; m <= model.degree(); m++) {
            if (m > 0) {
                sectoral *= m == 1 ? Math.sqrt(3) : Math.sqrt((2.0 * m + 1) / (2.0 * m));
            }
            fillOrder(model, m, sectoral);
        }
        // The kernel adds the central term itself. In the sums it would swamp the last digits of all the others.
        blocks[0][C] = 0;
    }

    /** The rows that an order is summed over. They do not depend on the lanes, so neither does any rounding. */
    static int rows(int degree, int order) {
        return degree - order / MOST_LANES * MOST_LANES + 1;
    }

    /** The orders up to a degree, and zeros to fill the widest vector. */
    static int paddedOrders(int degree) {
        return (degree / MOST_LANES + 1) * MOST_LANES;
    }

    private void fillOrder(GravityModel model, int m, double sectoral) {
        double[] block = blocks[m / lanes];
        int height = block.length / COLUMNS;
        double scale = sectoral;
        double previousScale = sectoral;
        for (int n = m; n <= model.degree(); n++) {
            int row = (n - m) * lanes + m % lanes;
            double factor = scale;
            for (int derivative = 0; derivative <= Math.min(2, m); derivative++) {
                int order = m - derivative;
                if (derivative > 0) {
                    factor *= derivativeFactor(n, order);
                }
                int at = row + height * (derivative == 0 ? C : derivative == 1 ? C1 : C2);
                block[at] = factor * model.c(n, order);
                block[at + height] = factor * model.s(n, order);
            }
            double nextScale = n == m ? scale : secondFactor(n + 1, m) * previousScale;
            if (n < model.degree()) {
                block[row + NEXT_ALPHA * height] = firstFactor(n + 1, m) * scale / nextScale;
            }
            previousScale = scale;
            scale = nextScale;
        }
    }

    /** The factor a in A_nm = a u A_(n-1)m - b A_(n-2)m. */
    private static double firstFactor(double n, double m) {
        return Math.sqrt((2 * n + 1) * (2 * n - 1) / ((n - m) * (n + m)));
    }

    /** The factor b of the same recursion. */
    private static double secondFactor(double n, double m) {
        return Math.sqrt((2 * n + 1) * (n + m - 1) * (n - m - 1) / ((2 * n - 3) * (n + m) * (n - m)));
    }

    /** The ratio of dA_nm/du to A_n,m+1. */
    private static double derivativeFactor(double n, double m) {
        return Math.sqrt((n - m) * (n + m + 1) / (m == 0 ? 2 : 1));
    }
}
