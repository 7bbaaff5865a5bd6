package dev.gradnav.ground.bench;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.truth.TruthPropagator;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/** Orekit's Holmes-Featherstone field, at its fastest. */
final class OrekitField {
    /** Orekit's Hessian is private. Its public route adds derivative bookkeeping, which would flatter GradNav. */
    private static final MethodHandle HESSIAN = findHessian();

    final HolmesFeatherstoneAttractionModel force;

    private final double gm;

    OrekitField(GravityModel model, Frame bodyFixed) {
        force = new HolmesFeatherstoneAttractionModel(bodyFixed, TruthPropagator.harmonics(model));
        gm = model.gm();
    }

    /** The acceleration at a body-fixed position, without the central term. */
    double[] acceleration(Vector3D position) {
        return force.gradient(AbsoluteDate.ARBITRARY_EPOCH, position, gm);
    }

    /** The tensor at a body-fixed position, in s⁻². */
    double[][] tensor(Vector3D position) {
        double[][] tensor;
        try {
            tensor = (double[][]) HESSIAN.invokeExact(force, AbsoluteDate.ARBITRARY_EPOCH, position, gm);
        } catch (Throwable e) {
            throw new IllegalStateException("Orekit's Hessian failed", e);
        }
        double[] up = position.normalize().toArray();
        double scale = gm / (position.getNormSq() * position.getNorm());
        for (int i = 0; i < 9; i++) {
            tensor[i / 3][i % 3] += scale * (3 * up[i / 3] * up[i % 3] - (i / 3 == i % 3 ? 1 : 0));
        }
        return tensor;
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
