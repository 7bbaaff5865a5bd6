package dev.gradnav.flight.math;

import java.util.Arrays;

/** A mutable 3 by 3 matrix. The result of a product must not be one of its factors. */
public final class Matrix3 {
    private final double[] elements = new double[9];

    public double get(int row, int column) {
        return elements[3 * row + column];
    }

    public void set(int row, int column, double value) {
        elements[3 * row + column] = value;
    }

    public Matrix3 set(Matrix3 other) {
        System.arraycopy(other.elements, 0, elements, 0, elements.length);
        return this;
    }

    /** Sets this to a multiple of the identity. */
    public Matrix3 setDiagonal(double value) {
        Arrays.fill(elements, 0);
        for (int i = 0; i < 3; i++) {
            set(i, i, value);
        }
        return this;
    }

    public Matrix3 addScaled(double factor, Matrix3 other) {
        for (int i = 0; i < elements.length; i++) {
            elements[i] += factor * other.elements[i];
        }
        return this;
    }

    public Matrix3 addDiagonal(double value) {
        for (int i = 0; i < 3; i++) {
            elements[4 * i] += value;
        }
        return this;
    }

    /** Adds a multiple of v v'. */
    public Matrix3 addOuter(double factor, Vector3 v) {
        for (int i = 0; i < 3; i++) {
            double scaled = factor * v.get(i);
            elements[3 * i] += scaled * v.x();
            elements[3 * i + 1] += scaled * v.y();
            elements[3 * i + 2] += scaled * v.z();
        }
        return this;
    }

    public Matrix3 setProduct(Matrix3 left, Matrix3 right) {
        for (int i = 0; i < 3; i++) {
            setRow(i, left.get(i, 0), left.get(i, 1), left.get(i, 2), right.elements);
        }
        return this;
    }

    /** Sets this to left' right. */
    public Matrix3 setTransposedProduct(Matrix3 left, Matrix3 right) {
        for (int i = 0; i < 3; i++) {
            setRow(i, left.get(0, i), left.get(1, i), left.get(2, i), right.elements);
        }
        return this;
    }

    /** Writes M v to {@code out}, which may be v. */
    public Vector3 apply(Vector3 v, Vector3 out) {
        return out.set(rowTimes(0, v), rowTimes(1, v), rowTimes(2, v));
    }

    /** Writes M' v to {@code out}, which may be v. */
    public Vector3 applyTransposed(Vector3 v, Vector3 out) {
        return out.set(columnTimes(0, v), columnTimes(1, v), columnTimes(2, v));
    }

    public Vector3 row(int row, Vector3 out) {
        return out.set(get(row, 0), get(row, 1), get(row, 2));
    }

    public void transfer(StateImage image) {
        image.reals(elements);
    }

    /** Sets a row to (x, y, z) times a matrix. */
    private void setRow(int row, double x, double y, double z, double[] matrix) {
        for (int j = 0; j < 3; j++) {
            elements[3 * row + j] = x * matrix[j] + y * matrix[3 + j] + z * matrix[6 + j];
        }
    }

    private double rowTimes(int row, Vector3 v) {
        return get(row, 0) * v.x() + get(row, 1) * v.y() + get(row, 2) * v.z();
    }

    private double columnTimes(int column, Vector3 v) {
        return get(0, column) * v.x() + get(1, column) * v.y() + get(2, column) * v.z();
    }
}
