package dev.gradnav.flight.model;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.gravity.ThirdDerivatives;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;

/** A body's gravity field seen from inertial space. Its accessors describe the point last evaluated. */
public final class RotatingField {
    private final GravityKernel kernel;
    private final BodyRotation rotation;
    private final FieldPoint point = new FieldPoint();
    private final Matrix3 toFixed = new Matrix3();
    private final Vector3 fixedPosition = new Vector3();
    private final Matrix3 fixedTensor = new Matrix3();
    private final Matrix3 product = new Matrix3();
    private double turnedToS = Double.NaN;

    public RotatingField(GravityModel model, BodyRotation rotation) {
        this.kernel = GravityKernel.of(model);
        this.rotation = rotation;
    }

    public GravityModel model() {
        return kernel.model();
    }

    public void evaluate(double timeS, Vector3 position) {
        turnTo(timeS).apply(position, fixedPosition);
        kernel.evaluate(fixedPosition.x(), fixedPosition.y(), fixedPosition.z(), point);
    }

    /** Evaluates the acceleration alone, and leaves {@link #tensor} without meaning. */
    Vector3 accelerationAt(double timeS, Vector3 position, Vector3 out) {
        turnTo(timeS).apply(position, fixedPosition);
        kernel.accelerate(fixedPosition.x(), fixedPosition.y(), fixedPosition.z(), point);
        return acceleration(out);
    }

    /** The acceleration in inertial axes, in m/s². */
    public Vector3 acceleration(Vector3 out) {
        out.set(point.acceleration(0), point.acceleration(1), point.acceleration(2));
        return toFixed.applyTransposed(out, out);
    }

    /** The gradient tensor in inertial axes, in s⁻². */
    public Matrix3 tensor(Matrix3 out) {
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                fixedTensor.set(i, j, point.tensor(i, j));
            }
        }
        return out.setTransposedProduct(toFixed, product.setProduct(fixedTensor, toFixed));
    }

    /**
     * Evaluates the third derivatives at the point last evaluated, and returns the rotation to their body-fixed axes.
     */
    Matrix3 differentiate(ThirdDerivatives third) {
        third.evaluate(fixedPosition.x(), fixedPosition.y(), fixedPosition.z());
        return toFixed;
    }

    /** The body's axis in inertial axes. */
    Vector3 pole(double timeS, Vector3 out) {
        return turnTo(timeS).row(2, out);
    }

    double spinRadS() {
        return rotation.spinRadS();
    }

    /** Adds a multiple of the central term's tensor, GM (3 r r' - r² I) / r⁵. */
    void addCentralTensor(double sign, Vector3 position, Matrix3 sum) {
        double squared = position.dot(position);
        double scale = sign * model().gm() / (squared * squared * Math.sqrt(squared));
        sum.addOuter(3 * scale, position).addDiagonal(-scale * squared);
    }

    /** One step of an integrator ends when the next begins. */
    private Matrix3 turnTo(double timeS) {
        if (timeS != turnedToS) {
            turnedToS = timeS;
            rotation.inertialToFixed(timeS, toFixed);
        }
        return toFixed;
    }
}
