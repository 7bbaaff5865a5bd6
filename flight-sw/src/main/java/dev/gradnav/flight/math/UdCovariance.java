package dev.gradnav.flight.math;

import java.util.Arrays;

/**
 * A covariance held as P = U D U', with U unit upper triangular and D diagonal. It stays symmetric and positive by
 * construction. The algorithms are those of Thornton, of Bierman, and of Agee and Turner, as Carpenter and D'Souza give
 * them in "Navigation Filter Best Practices". Nothing here allocates.
 *
 * <p>The <em>dynamic</em> states come first, and may depend on any state. The rest are parameters, whose simple
 * transitions cost far less than a full one.
 */
public final class UdCovariance {
    private final int size;
    private final int dynamic;

    /** The elements above the diagonal, column after column. */
    private final double[] u;

    private final double[] d;
    private final double[][] rows;
    private final double[] weights;
    private final double[] work;

    /**
     * Of the {@code size} states the first {@code dynamic} are dynamic, and driven by {@code noises} independent
     * sources.
     */
    public UdCovariance(int size, int dynamic, int noises) {
        this.size = size;
        this.dynamic = dynamic;
        u = new double[column(size)];
        d = new double[size];
        rows = new double[dynamic][dynamic + noises];
        weights = new double[dynamic + noises];
        work = new double[size];
    }

    /** Makes the states independent, with these standard deviations. */
    public void setDiagonal(double[] sigmas) {
        Arrays.fill(u, 0);
        for (int i = 0; i < size; i++) {
            d[i] = sigmas[i] * sigmas[i];
        }
    }

    /** Gives the first three states a covariance. They must be independent of the others. */
    public void setLeading(Matrix3 block) {
        for (int j = 2; j >= 0; j--) {
            for (int i = j; i >= 0; i--) {
                double left = block.get(i, j);
                for (int k = j + 1; k < 3; k++) {
                    left -= factor(i, k) * d[k] * factor(j, k);
                }
                if (i == j) {
                    // Rounding can take all that is left of a very thin ellipsoid.
                    d[j] = Math.max(left, Math.ulp(block.get(j, j)));
                } else {
                    u[column(j) + i] = left / d[j];
                }
            }
        }
    }

    public void set(UdCovariance other) {
        System.arraycopy(other.d, 0, d, 0, size);
        System.arraycopy(other.u, 0, u, 0, u.length);
    }

    /** Whether every variance is positive, and the dynamic states' are finite. An update spreads any NaN to those. */
    public boolean sound() {
        for (int i = 0; i < size; i++) {
            if (!(d[i] > 0 && Double.isFinite(i < dynamic ? get(i, i) : d[i]))) {
                return false;
            }
        }
        return true;
    }

    /** An element of P. */
    public double get(int row, int column) {
        int last = Math.max(row, column);
        double sum = factor(Math.min(row, column), last) * d[last];
        for (int k = last + 1, at = column(k); k < size; at += k++) {
            sum += u[at + row] * d[k] * u[at + column];
        }
        return sum;
    }

    /** The variance h P h' of a linear function of the state. */
    public double variance(double[] h) {
        project(h);
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += d[j] * work[j] * work[j];
        }
        return sum;
    }

    /**
     * Replaces the dynamic states x by F x + G w, where the noises w have the variances q. F has a row for each dynamic
     * state, and may have columns for the first few parameters too. The dynamic block is made triangular again by
     * modified weighted Gram-Schmidt on the rows of [F U, G].
     */
    public void propagate(double[][] transition, double[][] noiseMap, double[] noiseVariances) {
        int coupled = transition[0].length;
        for (int j = 0, at = 0; j < size; at += j++) {
            multiply(transition, at, Math.min(j, coupled));
            for (int i = 0; i < dynamic; i++) {
                double sum = j < coupled ? work[i] + transition[i][j] : work[i];
                if (j < dynamic) {
                    rows[i][j] = sum;
                } else {
                    u[at + i] = sum;
                }
            }
        }
        for (int i = 0; i < dynamic; i++) {
            System.arraycopy(noiseMap[i], 0, rows[i], dynamic, noiseVariances.length);
        }
        System.arraycopy(d, 0, weights, 0, dynamic);
        System.arraycopy(noiseVariances, 0, weights, dynamic, noiseVariances.length);
        triangularise();
    }

    /** Multiplies a state by a positive factor. */
    public void scale(int state, double factor) {
        d[state] *= factor * factor;
        double inverse = 1 / factor;
        for (int at = column(state), end = at + state; at < end; at++) {
            u[at] *= inverse;
        }
        for (int k = state + 1, at = column(k); k < size; at += k++) {
            u[at + state] *= factor;
        }
    }

    /** Adds to a state a multiple of a later one, as a drift adds to a bias. */
    public void accumulate(int state, double factor, int later) {
        u[column(later) + state] += factor;
        for (int k = later + 1, at = column(k); k < size; at += k++) {
            u[at + state] += factor * u[at + later];
        }
    }

    /** Adds independent noise to one state. */
    public void addVariance(int state, double variance) {
        Arrays.fill(work, 0, state, 0);
        work[state] = 1;
        addOuter(variance, work, state);
    }

    /** Makes a state independent of the others, with a variance. Their covariance stays as it is. */
    public void replace(int state, double variance) {
        double weight = d[state];
        System.arraycopy(u, column(state), work, 0, state);
        Arrays.fill(u, column(state), column(state) + state, 0);
        for (int k = state + 1, at = column(k); k < size; at += k++) {
            u[at + state] = 0;
        }
        d[state] = variance;
        addOuter(weight, work, state - 1);
    }

    /** Adds c v v', for a weight c that is not negative. It overwrites v. */
    public void addOuter(double weight, double[] v) {
        addOuter(weight, v, size - 1);
    }

    /** Takes in a scalar measurement with Jacobian h and a positive noise variance, and writes the Kalman gain. */
    public void update(double[] h, double noiseVariance, double[] gain) {
        project(h);
        updateAsLastAsked(noiseVariance, gain);
    }

    /** The same, for the Jacobian whose {@link #variance} was asked for in the call just before. */
    public void updateAsLastAsked(double noiseVariance, double[] gain) {
        double variance = noiseVariance;
        double inverse = 1 / variance;
        for (int j = 0, at = 0; j < size; at += j++) {
            double lambda = -work[j] * inverse;
            double spread = d[j] * work[j];
            double before = variance;
            variance += spread * work[j];
            inverse = 1 / variance;
            d[j] *= before * inverse;
            for (int i = 0; i < j; i++) {
                double old = u[at + i];
                u[at + i] = Math.fma(lambda, gain[i], old);
                gain[i] = Math.fma(spread, old, gain[i]);
            }
            gain[j] = spread;
        }
        for (int j = 0; j < size; j++) {
            gain[j] *= inverse;
        }
    }

    /** Saves or restores the first states. Any later ones must be independent of them. */
    public void transfer(StateImage image, int states) {
        image.reals(d, states);
        image.reals(u, column(states));
    }

    public void transfer(StateImage image) {
        transfer(image, size);
    }

    /** The same for a v that is zero beyond an index, which costs less. */
    public void addOuter(double weight, double[] v, int last) {
        double left = weight;
        for (int j = last; j >= 0; j--) {
            double share = v[j];
            double grown = d[j] + left * share * share;
            double ratio = left / grown;
            left = ratio * d[j];
            d[j] = grown;
            double beta = ratio * share;
            for (int i = 0, at = column(j); i < j; i++) {
                v[i] = Math.fma(-share, u[at + i], v[i]);
                u[at + i] = Math.fma(beta, v[i], u[at + i]);
            }
        }
    }

    private void triangularise() {
        for (int j = dynamic - 1; j >= 0; j--) {
            double[] pivot = rows[j];
            d[j] = weightedDot(pivot, pivot);
            for (int i = 0; i < j; i++) {
                double element = weightedDot(rows[i], pivot) / d[j];
                u[column(j) + i] = element;
                double[] row = rows[i];
                for (int k = 0; k < row.length; k++) {
                    row[k] = Math.fma(-element, pivot[k], row[k]);
                }
            }
        }
    }

    /** Computes U' h. A measurement sees few of the states, so the zeros of h are passed over. */
    private void project(double[] h) {
        System.arraycopy(h, 0, work, 0, size);
        for (int i = 0; i < size; i++) {
            double element = h[i];
            if (element != 0) {
                for (int j = i + 1, at = column(j) + i; j < size; at += j++) {
                    work[j] += u[at] * element;
                }
            }
        }
    }

    /** A matrix times the first elements of a column of U. The rows go three at a time, since the loop is so short. */
    private void multiply(double[][] matrix, int at, int terms) {
        for (int i = 0; i < dynamic; i += 3) {
            int second = Math.min(i + 1, dynamic - 1);
            int third = Math.min(i + 2, dynamic - 1);
            double[] a = matrix[i];
            double[] b = matrix[second];
            double[] c = matrix[third];
            double x = 0, y = 0, z = 0;
            for (int k = 0; k < terms; k++) {
                double element = u[at + k];
                x = Math.fma(a[k], element, x);
                y = Math.fma(b[k], element, y);
                z = Math.fma(c[k], element, z);
            }
            work[i] = x;
            work[second] = y;
            work[third] = z;
        }
    }

    private double weightedDot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += a[k] * weights[k] * b[k];
        }
        return sum;
    }

    private double factor(int row, int column) {
        return row == column ? 1 : u[column(column) + row];
    }

    private static int column(int j) {
        return j * (j - 1) / 2;
    }
}
