package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.StateImage;
import java.util.Arrays;

/**
 * A covariance held as P = U D U', with U unit upper triangular and D diagonal. It stays symmetric and positive by
 * construction. The algorithms are Thornton's and Bierman's, as Carpenter and D'Souza give them in "Navigation Filter
 * Best Practices". Nothing here allocates.
 */
final class UdCovariance {
    private final int size;
    private final double[][] u;
    private final double[] d;
    private final double[][] rows;
    private final double[] weights;
    private final double[] projected;

    /** A covariance of {@code size} states, driven by {@code noises} independent sources of process noise. */
    UdCovariance(int size, int noises) {
        this.size = size;
        u = new double[size][size];
        d = new double[size];
        rows = new double[size][size + noises];
        weights = new double[size + noises];
        projected = new double[size];
    }

    /** Makes the states independent, with these standard deviations. */
    void setDiagonal(double[] sigmas) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(u[i], 0);
            u[i][i] = 1;
            d[i] = sigmas[i] * sigmas[i];
        }
    }

    void set(UdCovariance other) {
        System.arraycopy(other.d, 0, d, 0, size);
        for (int i = 0; i < size; i++) {
            System.arraycopy(other.u[i], 0, u[i], 0, size);
        }
    }

    /** Whether every factor is finite and every variance positive. */
    boolean sound() {
        for (int i = 0; i < size; i++) {
            if (!(d[i] > 0 && Double.isFinite(get(i, i)))) {
                return false;
            }
        }
        return true;
    }

    /** An element of P. */
    double get(int row, int column) {
        double sum = 0;
        for (int k = Math.max(row, column); k < size; k++) {
            sum += u[row][k] * d[k] * u[column][k];
        }
        return sum;
    }

    /** The variance h P h' of a linear function of the state. */
    double variance(double[] h) {
        project(h);
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += d[j] * projected[j] * projected[j];
        }
        return sum;
    }

    /** Replaces P by F P F' + G diag(q) G', by modified weighted Gram-Schmidt on the rows of [F U, G]. */
    void propagate(double[][] transition, double[][] noiseMap, double[] noiseVariances) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double sum = 0;
                for (int k = 0; k <= j; k++) {
                    sum += transition[i][k] * u[k][j];
                }
                rows[i][j] = sum;
            }
            System.arraycopy(noiseMap[i], 0, rows[i], size, noiseVariances.length);
        }
        System.arraycopy(d, 0, weights, 0, size);
        System.arraycopy(noiseVariances, 0, weights, size, noiseVariances.length);
        for (int j = size - 1; j >= 0; j--) {
            d[j] = weightedDot(rows[j], rows[j]);
            for (int i = 0; i < j; i++) {
                u[i][j] = weightedDot(rows[i], rows[j]) / d[j];
                for (int k = 0; k < weights.length; k++) {
                    rows[i][k] -= u[i][j] * rows[j][k];
                }
            }
        }
    }

    /** Takes in a scalar measurement with Jacobian h and a positive noise variance, and writes the Kalman gain. */
    void update(double[] h, double noiseVariance, double[] gain) {
        project(h);
        double variance = noiseVariance;
        for (int j = 0; j < size; j++) {
            double before = variance;
            gain[j] = d[j] * projected[j];
            variance += gain[j] * projected[j];
            d[j] *= before / variance;
            double lambda = -projected[j] / before;
            for (int i = 0; i < j; i++) {
                double old = u[i][j];
                u[i][j] = old + lambda * gain[i];
                gain[i] += gain[j] * old;
            }
        }
        for (int j = 0; j < size; j++) {
            gain[j] /= variance;
        }
    }

    void transfer(StateImage image) {
        image.reals(d);
        for (int j = 0; j < size; j++) {
            u[j][j] = 1;
            for (int i = 0; i < j; i++) {
                u[i][j] = image.real(u[i][j]);
            }
        }
    }

    /** Computes U' h. */
    private void project(double[] h) {
        for (int j = 0; j < size; j++) {
            double sum = h[j];
            for (int i = 0; i < j; i++) {
                sum += u[i][j] * h[i];
            }
            projected[j] = sum;
        }
    }

    private double weightedDot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += a[k] * weights[k] * b[k];
        }
        return sum;
    }
}
