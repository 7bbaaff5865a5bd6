package dev.gradnav.ground.bench;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.BuiltinGravity;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.regression.SimpleRegression;
import org.orekit.frames.Frame;

/** Times one evaluation of the field, by each path in turn and at the same points. */
final class KernelBench {
    static final int HEADLINE_DEGREE = 120;

    private static final List<Integer> DEGREES = List.of(HEADLINE_DEGREE, 20, 60, 240, 360);
    private static final long ROUND_NANOS = 10_000_000;
    private static final int CALLS_PER_LOOK = 8;
    private static final double AGREEMENT_E = 1e-6;

    /** The headline degree comes first and gets this many times as long, which also gets every path compiled. */
    private static final int HEADLINE_SHARE = 8;

    private final Vector3D[] points = IntStream.range(0, 256)
            .mapToObj(i -> new Vector3D(6678137, new Vector3D(i, Math.sin(i))))
            .toArray(Vector3D[]::new);
    private final FieldPoint result = new FieldPoint();

    /** Every result is added to this, so that the compiler can drop none. */
    private double checksum;

    List<BenchResult.Kernel> measure(Duration each) {
        GravityModel field = BuiltinGravity.load();
        List<BenchResult.Kernel> results = new ArrayList<>();
        DEGREES.forEach(degree -> results.add(
                measure(field.truncatedTo(degree), each.multipliedBy(degree == HEADLINE_DEGREE ? HEADLINE_SHARE : 1))));
        if (!Double.isFinite(checksum)) {
            throw new IllegalStateException("a field was not finite");
        }
        results.sort(Comparator.comparingInt(BenchResult.Kernel::degree));
        return results;
    }

    static BenchResult.Kernel at(List<BenchResult.Kernel> results, int degree) {
        return results.stream()
                .filter(each -> each.degree() == degree)
                .findFirst()
                .orElseThrow();
    }

    /** The power of the degree that the tensor's cost grows with, from degree 60 up. */
    static double costExponent(List<BenchResult.Kernel> results) {
        SimpleRegression line = new SimpleRegression();
        results.stream()
                .filter(each -> each.degree() >= 60)
                .forEach(each -> line.addData(Math.log(each.degree()), Math.log(each.tensorUs())));
        return line.getSlope();
    }

    /** Short rounds take turns, and each path keeps its best, so that a noisy moment harms none of them. */
    private BenchResult.Kernel measure(GravityModel model, Duration time) {
        GravityKernel fastest = GravityKernel.of(model);
        GravityKernel scalar = GravityKernel.scalar(model);
        OrekitField orekit = new OrekitField(model, Frame.getRoot());
        List<ToDoubleFunction<Vector3D>> paths = List.of(
                at -> tensor(fastest, at),
                at -> {
                    fastest.accelerate(at.getX(), at.getY(), at.getZ(), result);
                    return result.acceleration(0);
                },
                at -> tensor(scalar, at),
                at -> orekit.tensor(at)[0][1],
                at -> orekit.acceleration(at)[0]);
        if (!(Math.abs(tensor(fastest, points[1]) - orekit.tensor(points[1])[0][1])
                < AGREEMENT_E * FieldPoint.EOTVOS)) {
            throw new IllegalStateException("the kernel and Orekit disagree at degree " + model.degree());
        }
        double[] bestUs = new double[paths.size()];
        Arrays.fill(bestUs, Double.POSITIVE_INFINITY);
        long deadline = System.nanoTime() + time.toNanos();
        do {
            Arrays.setAll(bestUs, path -> Math.min(bestUs[path], round(paths.get(path))));
        } while (System.nanoTime() - deadline < 0);
        return new BenchResult.Kernel(model.degree(), bestUs[0], bestUs[1], bestUs[2], bestUs[3], bestUs[4]);
    }

    private double tensor(GravityKernel kernel, Vector3D at) {
        kernel.evaluate(at.getX(), at.getY(), at.getZ(), result);
        return result.tensor(0, 1);
    }

    private double round(ToDoubleFunction<Vector3D> path) {
        long start = System.nanoTime();
        int calls = 0;
        while (calls % CALLS_PER_LOOK != 0 || System.nanoTime() - start < ROUND_NANOS) {
            checksum += path.applyAsDouble(points[calls++ % points.length]);
        }
        return (double) (System.nanoTime() - start) / 1e3 / calls;
    }
}
