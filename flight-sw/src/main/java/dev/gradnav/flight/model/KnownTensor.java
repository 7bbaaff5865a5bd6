package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;

/**
 * The gravity tensor as it was last evaluated for one instant. The differenced filter needs each sample's tensor twice,
 * at estimates of its position that are a few metres apart. Moving the central term alone is then wrong by less than 1%
 * of that distance.
 */
public final class KnownTensor {
    private static final double FURTHEST_M = 50;
    private static final int NONE = -1;

    private final Vector3 position = new Vector3();
    private final Matrix3 tensor = new Matrix3();
    private int degree = NONE;

    public void forget() {
        degree = NONE;
    }

    public void transfer(StateImage image) {
        degree = image.integer(degree);
        if (degree != NONE) {
            position.set(image.real(position.x()), image.real(position.y()), image.real(position.z()));
            tensor.transfer(image);
        }
    }

    /** Takes a tensor that was evaluated for another purpose, unless one is known. */
    void offer(int itsDegree, Vector3 itsPosition, Matrix3 itsTensor) {
        if (degree == NONE) {
            degree = itsDegree;
            position.set(itsPosition);
            tensor.set(itsTensor);
        }
    }

    /** Writes the tensor in inertial axes. It evaluates the field only if that is not known nearby. */
    Matrix3 at(RotatingField field, double timeS, Vector3 wanted, Matrix3 out) {
        if (degree == field.model().degree() && squaredDistance(wanted) < FURTHEST_M * FURTHEST_M) {
            field.addCentralTensor(-1, position, out.set(tensor));
            field.addCentralTensor(1, wanted, out);
            return out;
        }
        field.evaluate(timeS, wanted);
        degree = field.model().degree();
        position.set(wanted);
        return out.set(field.tensor(tensor));
    }

    private double squaredDistance(Vector3 other) {
        double x = other.x() - position.x();
        double y = other.y() - position.y();
        double z = other.z() - position.z();
        return x * x + y * y + z * z;
    }
}
