package dev.gradnav.ground;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.truth.TruthPropagator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/**
 * A quick side-by-side timing of the kernel and Orekit's Hessian at degree 120. It is a program and not a test, since
 * times are noisy; docs/performance.md has its command.
 */
public final class KernelTiming {
    private static final int ROUNDS = 12;
    private static final long ROUND_NANOS = 300_000_000;
    private static volatile double sink;

    private KernelTiming() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        GravityModel model = BuiltinGravity.load().truncatedTo(120);
        HolmesFeatherstoneAttractionModel orekit =
                new HolmesFeatherstoneAttractionModel(Frame.getRoot(), TruthPropagator.harmonics(model));
        // Orekit's Hessian is private. Its public route adds frame and derivative bookkeeping, which would flatter us.
        java.lang.reflect.Method hessian = orekit.getClass()
                .getDeclaredMethod("gradientHessian", AbsoluteDate.class, Vector3D.class, double.class);
        hessian.setAccessible(true);
        Map<String, Evaluation> paths = new LinkedHashMap<>();
        paths.put(
                "orekit",
                at -> hessian.invoke(orekit, AbsoluteDate.ARBITRARY_EPOCH, at, model.gm())
                        .hashCode());
        paths.put(GravityKernel.path(), ours(GravityKernel.of(model)));
        paths.put("scalar", ours(GravityKernel.scalar(model)));
        Map<String, Double> best = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, Evaluation> path : paths.entrySet()) {
                best.merge(path.getKey(), microseconds(path.getValue()), Math::min);
            }
        }
        best.forEach((name, us) -> System.out.printf(
                Locale.ROOT, "%-11s %6.2f us  %5.1f times Orekit%n", name, us, best.get("orekit") / us));
    }

    private interface Evaluation {
        double at(Vector3D position) throws ReflectiveOperationException;
    }

    private static Evaluation ours(GravityKernel kernel) {
        FieldPoint point = new FieldPoint();
        return at -> {
            kernel.evaluate(at.getX(), at.getY(), at.getZ(), point);
            return point.tensor(0, 1);
        };
    }

    private static double microseconds(Evaluation evaluation) throws ReflectiveOperationException {
        long start = System.nanoTime();
        int count = 0;
        for (; System.nanoTime() - start < ROUND_NANOS; count++) {
            sink = evaluation.at(new Vector3D(6678137, new Vector3D(count, Math.sin(count))));
        }
        return (System.nanoTime() - start) / 1e3 / count;
    }
}
