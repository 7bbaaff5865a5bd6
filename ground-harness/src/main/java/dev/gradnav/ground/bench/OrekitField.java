package dev.gradnav.ground.bench;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.truth.TruthPropagator;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/** Orekit's Holmes-Featherstone field, at its fastest. */
final class OrekitField {
    /** Orekit's Hessian is private. Its public route adds derivative bookkeeping, which would flatter GradNav. */
    private static final MethodHandle HESSIAN = findHessian();

    private final HolmesFeatherstoneAttractionModel force;
    private final double gm;
    private long accelerations;
    private long tensors;

    OrekitField(GravityModel model, Frame bodyFixed) {
        force = new HolmesFeatherstoneAttractionModel(bodyFixed, TruthPropagator.harmonics(model));
        gm = model.gm();
    }

    /** The acceleration at a body-fixed position, without the central term. */
    double[] acceleration(Vector3D position) {
        accelerations++;
        return force.gradient(AbsoluteDate.ARBITRARY_EPOCH, position, gm);
    }

    /** The tensor at a body-fixed position, in s⁻². */
    double[][] tensor(Vector3D position) {
        double[][] tensor = nonCentralTensor(position);
        double[] up = position.normalize().toArray();
        double scale = gm / (position.getNormSq() * position.getNorm());
        for (int i = 0; i < 9; i++) {
            tensor[i / 3][i % 3] += scale * (3 * up[i / 3] * up[i % 3] - (i / 3 == i % 3 ? 1 : 0));
        }
        return tensor;
    }

    double[][] nonCentralTensor(Vector3D position) {
        tensors++;
        try {
            return (double[][]) HESSIAN.invokeExact(force, AbsoluteDate.ARBITRARY_EPOCH, position, gm);
        } catch (Throwable e) {
            throw new IllegalStateException("Orekit's Hessian failed", e);
        }
    }

    /** How many accelerations have been evaluated. */
    long accelerations() {
        return accelerations;
    }

    /** How many tensors have been evaluated. */
    long tensors() {
        return tensors;
    }

    /** A body-fixed tensor in other axes, given the rotation from those to the body-fixed ones. */
    static double[][] inAxes(Rotation toFixed, double[][] tensor) {
        double[][] axes = toFixed.getMatrix();
        double[][] result = new double[3][3];
        for (int j = 0; j < 3; j++) {
            for (int k = 0; k < 3; k++) {
                double half = tensor[k][0] * axes[0][j] + tensor[k][1] * axes[1][j] + tensor[k][2] * axes[2][j];
                for (int i = 0; i < 3; i++) {
                    result[i][j] += axes[k][i] * half;
                }
            }
        }
        return result;
    }

    private static MethodHandle findHessian() {
        try {
            MethodHandles.Lookup lookup =
                    MethodHandles.privateLookupIn(HolmesFeatherstoneAttractionModel.class, MethodHandles.lookup());
            MethodHandle both = lookup.unreflect(HolmesFeatherstoneAttractionModel.class.getDeclaredMethod(
                    "gradientHessian", AbsoluteDate.class, Vector3D.class, double.class));
            return MethodHandles.filterReturnValue(
                    both,
                    lookup.findVirtual(
                            both.type().returnType(), "getHessian", MethodType.methodType(double[][].class)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this Orekit has no gradientHessian", e);
        }
    }
}
