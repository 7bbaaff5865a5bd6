package dev.gradnav.flight.gravity;

/** The field at one point, in body-fixed axes and SI units. Reused: each evaluation overwrites it. */
public final class FieldPoint {
    /** One eötvös in s⁻². */
    public static final double EOTVOS = 1e-9;

    double potential;
    final double[] acceleration = new double[3];
    final double[][] tensor = new double[3][3];

    /** The potential in m²/s², positive as in geodesy. */
    public double potential() {
        return potential;
    }

    /** The acceleration along axis 0, 1 or 2, in m/s². */
    public double acceleration(int axis) {
        return acceleration[axis];
    }

    /** A second derivative of the potential, in s⁻². */
    public double tensor(int row, int column) {
        return tensor[row][column];
    }
}
