package dev.gradnav.flight.math;

import java.util.Arrays;

/**
 * A small weighted least-squares problem, gathered row by row into a triangle by Givens rotations. That never squares
 * the condition number, and allocates nothing.
 */
public final class LeastSquares {
    /**
     * Pivots below this are scaled up, since their squares may underflow. Rows that depend on each other leave such
     * pivots: the rounding of rounding, when one triangle is rotated into the next many times over.
     */
    private static final double TINY = 0x1p-400;

    private final int unknowns;

    /** The triangle R, with the rotated residuals as one more column. */
    private final double[][] triangle;

    private final double[] row;
    private final double[] first;
    private final double[] second;
    private double sumOfSquares;

    public LeastSquares(int unknowns) {
        this.unknowns = unknowns;
        triangle = new double[unknowns][unknowns + 1];
        row = new double[unknowns + 1];
        first = new double[unknowns];
        second = new double[unknowns];
    }

    public void clear() {
        for (double[] line : triangle) {
            Arrays.fill(line, 0);
        }
        sumOfSquares = 0;
    }

    /** Sets one derivative of the next row. Those that are not set are zero. */
    public LeastSquares by(int unknown, double derivative) {
        row[unknown] = derivative;
        return this;
    }

    /** Adds the row. One whose sigma is infinite counts for nothing. */
    public void add(double residual, double sigma) {
        row[unknowns] = residual;
        for (int j = 0; j <= unknowns; j++) {
            row[j] /= sigma;
        }
        for (int i = 0; i < unknowns; i++) {
            if (row[i] != 0) {
                rotate(triangle[i], i);
            }
        }
        sumOfSquares += row[unknowns] * row[unknowns];
        Arrays.fill(row, 0);
    }

    /** An element of the triangle R. Its column past the last unknown's holds z, of R x = z. */
    public double triangle(int i, int j) {
        return triangle[i][j];
    }

    /** The chi-square that is left after the solution. */
    public double sumOfSquares() {
        return sumOfSquares;
    }

    /** Writes the solution, which is not finite if the rows do not determine it. */
    public void solve(double[] solution) {
        for (int i = unknowns - 1; i >= 0; i--) {
            double sum = triangle[i][unknowns];
            for (int j = i + 1; j < unknowns; j++) {
                sum -= triangle[i][j] * solution[j];
            }
            solution[i] = sum / triangle[i][i];
        }
    }

    /** An element of the solution's covariance. */
    public double covariance(int i, int j) {
        inverseRow(i, first);
        inverseRow(j, second);
        double sum = 0;
        for (int k = 0; k < unknowns; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    private void rotate(double[] line, int pivot) {
        double scale = Math.abs(line[pivot]) + Math.abs(row[pivot]) < TINY ? 1 / (TINY * TINY) : 1;
        double kept = scale * line[pivot];
        double removed = scale * row[pivot];
        double length = Math.sqrt(kept * kept + removed * removed);
        double cosine = kept / length;
        double sine = removed / length;
        for (int j = pivot; j <= unknowns; j++) {
            double above = line[j];
            line[j] = cosine * above + sine * row[j];
            row[j] = cosine * row[j] - sine * above;
        }
    }

    private void inverseRow(int i, double[] out) {
        for (int j = 0; j < unknowns; j++) {
            double sum = i == j ? 1 : 0;
            for (int k = i; k < j; k++) {
                sum -= out[k] * triangle[k][j];
            }
            out[j] = j < i ? 0 : sum / triangle[j][j];
        }
    }
}
