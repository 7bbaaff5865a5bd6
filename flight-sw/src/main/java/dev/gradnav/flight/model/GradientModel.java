package dev.gradnav.flight.model;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.gravity.ThirdDerivatives;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.GradientComponent;
import org.jspecify.annotations.Nullable;

/**
 * What a gradiometer without errors reads: h = C G(r) C', in instrument axes and eötvös (Chen, Sun and Sun, Eq. 21).
 *
 * <p>The value uses the whole field. The Jacobian may use that too, or only the central term and J2, as the paper's
 * does; the rest of the Earth's field changes it by about a part in a thousand. Accessors describe the point last
 * evaluated.
 */
public final class GradientModel {
    private final RotatingField field;
    private final Matrix3 tensor = new Matrix3();
    private final Matrix3 product = new Matrix3();
    private final Matrix3 toInertial = new Matrix3();
    private final Vector3 up = new Vector3();
    private final Vector3 pole = new Vector3();
    private double radiusM;

    private final @Nullable ThirdDerivatives third;
    private final Matrix3 toFixed = new Matrix3();
    private final Matrix3 axes = new Matrix3();
    private boolean differentiated;

    public GradientModel(RotatingField field, boolean wholeJacobian) {
        this.field = field;
        third = wholeJacobian ? field.model().thirdDerivatives() : null;
    }

    /** The mean square, in E², of the vertical gradient that a model's terms above some degree give at a radius. */
    public static double varianceAbove(int degree, GravityModel model, double radiusM) {
        double sum = 0;
        for (int n = degree + 1; n <= model.degree(); n++) {
            double scale = (n + 1.0)
                    * (n + 2.0)
                    * Math.pow(model.radiusM() / radiusM, n)
                    * model.gm()
                    / Math.pow(radiusM, 3)
                    / FieldPoint.EOTVOS;
            for (int m = 0; m <= n; m++) {
                sum += scale * scale * (model.c(n, m) * model.c(n, m) + model.s(n, m) * model.s(n, m));
            }
        }
        return sum;
    }

    /** Evaluates at an inertial position. {@code attitude} takes instrument axes to inertial ones. */
    public void evaluate(double timeS, Vector3 position, Matrix3 attitude) {
        field.evaluate(timeS, position);
        field.tensor(tensor);
        turnToInstrument(timeS, position, attitude);
    }

    /** The same, from what is known of that instant. A field that needs its whole Jacobian is too rough for that. */
    public void evaluate(double timeS, Vector3 position, Matrix3 attitude, KnownTensor known) {
        if (third != null) {
            evaluate(timeS, position, attitude);
            return;
        }
        known.at(field, timeS, position, tensor);
        turnToInstrument(timeS, position, attitude);
    }

    private void turnToInstrument(double timeS, Vector3 position, Matrix3 attitude) {
        product.setProduct(tensor, attitude);
        tensor.setTransposedProduct(attitude, product);
        radiusM = position.norm();
        attitude.applyTransposed(position, up).normalize();
        attitude.applyTransposed(field.pole(timeS, pole), pole);
        toInertial.set(attitude);
        differentiated = false;
    }

    public double valueE(GradientComponent component) {
        return tensor.get(component.row(), component.column()) / FieldPoint.EOTVOS;
    }

    /** The component's derivative with respect to inertial position, in E/m. */
    public Vector3 byPosition(GradientComponent component, Vector3 out) {
        int i = component.row();
        int j = component.column();
        if (third != null) {
            if (!differentiated) {
                axes.setProduct(toFixed.set(field.differentiate(third)), toInertial);
                differentiated = true;
            }
            return toFixed.applyTransposed(
                            out.set(along(third, i, j, 0), along(third, i, j, 1), along(third, i, j, 2)), out)
                    .scale(1 / FieldPoint.EOTVOS);
        }
        out.set(thirdDerivative(i, j, 0), thirdDerivative(i, j, 1), thirdDerivative(i, j, 2));
        return toInertial.apply(out, out).scale(sensitivityEM());
    }

    /** GM/r⁴ in E/m, the scale of every position derivative. */
    public double sensitivityEM() {
        double squared = radiusM * radiusM;
        return field.model().gm() / (squared * squared) / FieldPoint.EOTVOS;
    }

    /** The component's derivative with respect to a turn about an instrument axis, in E/rad, from dG = G W - W G. */
    public double byTurn(GradientComponent component, int axis) {
        int p = (axis + 2) % 3;
        int q = (axis + 1) % 3;
        return (turned(component.row(), component.column(), p, q) + turned(component.column(), component.row(), p, q))
                / FieldPoint.EOTVOS;
    }

    /** The component's variance in E² for an attitude error of 1 rad² about each axis. */
    public double attitudeSensitivity(GradientComponent component) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double change = byTurn(component, axis);
            sum += change * change;
        }
        return sum;
    }

    /** The derivative of the tensor's element in instrument axes i and j, along the body-fixed axis k. */
    private double along(ThirdDerivatives derivatives, int i, int j, int k) {
        double sum = 0;
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                sum += axes.get(a, i) * derivatives.get(a, b, k) * axes.get(b, j);
            }
        }
        return sum;
    }

    /** Element (i, j) of G W, where W is the unit rotation in the plane of axes p and q. */
    private double turned(int i, int j, int p, int q) {
        return j == q ? tensor.get(i, p) : j == p ? -tensor.get(i, q) : 0;
    }

    /** A third derivative of the potential GM/r [1 - J2 (R/r)² (3u² - 1) / 2] in instrument axes, over GM/r⁴. */
    private double thirdDerivative(int i, int j, int k) {
        double ratio = field.model().radiusM() / radiusM;
        double oblateness = field.model().j2() * ratio * ratio / 2;
        double u = up.dot(pole);
        return (-15 + oblateness * (945 * u * u - 105)) * up.get(i) * up.get(j) * up.get(k)
                + (3 + oblateness * (15 - 105 * u * u)) * withIdentity(up, i, j, k)
                + oblateness
                        * (30 * u * withIdentity(pole, i, j, k)
                                - 210 * u * withPair(pole, up, i, j, k)
                                + 30 * withPair(up, pole, i, j, k));
    }

    /** The symmetric product of a vector with the identity. */
    private static double withIdentity(Vector3 a, int i, int j, int k) {
        return (j == k ? a.get(i) : 0) + (i == k ? a.get(j) : 0) + (i == j ? a.get(k) : 0);
    }

    /** The symmetric product of a vector a with b b. */
    private static double withPair(Vector3 a, Vector3 b, int i, int j, int k) {
        return a.get(i) * b.get(j) * b.get(k) + a.get(j) * b.get(i) * b.get(k) + a.get(k) * b.get(i) * b.get(j);
    }
}
