package dev.gradnav.flight.jmh;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One evaluation of the field. */
@State(Scope.Thread)
public class KernelBenchmark {
    @Param({"20", "120", "360"})
    private int degree;

    @Param({"vector", "scalar"})
    private String path;

    private final FieldPoint point = new FieldPoint();
    private GravityKernel kernel;
    private double z = 3e6;

    @Setup
    public void build() {
        kernel = path.equals("scalar")
                ? GravityKernel.scalar(Fixtures.field(degree))
                : GravityKernel.of(Fixtures.field(degree));
    }

    @Benchmark
    public FieldPoint tensor() {
        z = -z;
        kernel.evaluate(5e6, 3.3e6, z, point);
        return point;
    }

    @Benchmark
    public FieldPoint acceleration() {
        z = -z;
        kernel.accelerate(5e6, 3.3e6, z, point);
        return point;
    }
}
