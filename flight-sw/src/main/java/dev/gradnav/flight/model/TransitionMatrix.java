package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;

/** The derivative of an orbit state with respect to the state at another time, as four 3 by 3 blocks. */
public final class TransitionMatrix {
    final Matrix3 positionByPosition = new Matrix3();
    final Matrix3 positionByVelocity = new Matrix3();
    final Matrix3 velocityByPosition = new Matrix3();
    final Matrix3 velocityByVelocity = new Matrix3();

    public TransitionMatrix setIdentity() {
        positionByPosition.setDiagonal(1);
        positionByVelocity.setDiagonal(0);
        velocityByPosition.setDiagonal(0);
        velocityByVelocity.setDiagonal(1);
        return this;
    }

    /** An element of the 6 by 6 matrix, in which position comes before velocity. */
    public double get(int row, int column) {
        Matrix3 byPosition = row < 3 ? positionByPosition : velocityByPosition;
        Matrix3 byVelocity = row < 3 ? positionByVelocity : velocityByVelocity;
        return (column < 3 ? byPosition : byVelocity).get(row % 3, column % 3);
    }

    /** Adds to {@code jacobian} a sensitivity to position, times {@code weight}, mapped to the other time's state. */
    public void addMapped(double weight, Vector3 byPosition, double[] jacobian) {
        for (int axis = 0; axis < 3; axis++) {
            double sensitivity = weight * byPosition.get(axis);
            for (int j = 0; j < 3; j++) {
                jacobian[j] += sensitivity * positionByPosition.get(axis, j);
                jacobian[3 + j] += sensitivity * positionByVelocity.get(axis, j);
            }
        }
    }
}
