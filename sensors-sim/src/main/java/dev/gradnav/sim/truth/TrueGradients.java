package dev.gradnav.sim.truth;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.World;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealMatrix;

/**
 * The true gravity gradient. It does not depend on the seed, and is most of a simulation's cost, so it can remember the
 * points that it was asked for. Many runs may share it, on any threads.
 */
public final class TrueGradients {
    /** More than 18 hours at 1 Hz, in about 20 MB. */
    private static final int MAX_POINTS = 70_000;

    private record Point(double timeS, Vector3D position) {}

    private final World world;
    private final GravityModel field;
    private final Queue<GravityKernel> idleKernels = new ConcurrentLinkedQueue<>();
    private final Map<Point, Tensor> inertialTensors = new ConcurrentHashMap<>();
    private final boolean remembers;
    private final Function<Pose, Tensor> source;

    public TrueGradients(World world, GravityModel field, boolean remembers) {
        this.remembers = remembers;
        this.world = world;
        this.field = field;
        source = pose -> inertial(pose.timeS(), pose.position());
    }

    private TrueGradients(TrueGradients exact, GradientTrack track) {
        remembers = false;
        world = exact.world;
        field = exact.field;
        source = track::at;
    }

    /**
     * The gradient for one instrument on one orbit. If that reads far more often than the gradient changes, the result
     * is interpolated along the orbit, to within 1e-5 E. It is for one thread.
     */
    public TrueGradients along(Mission mission, double samplePeriodS) {
        return GradientTrack.forReadings(mission, field, samplePeriodS, this::inertial)
                .map(track -> new TrueGradients(this, track))
                .orElse(this);
    }

    /** The tensor in instrument axes, in s⁻². */
    public RealMatrix at(Pose pose) {
        return source.apply(pose).seenFrom(pose.attitude()).toMatrix();
    }

    private Tensor inertial(double timeS, Vector3D position) {
        Point point = new Point(timeS, position);
        Tensor tensor = inertialTensors.get(point);
        if (tensor == null) {
            tensor = evaluate(point);
            if (!remembers || inertialTensors.size() >= MAX_POINTS) {
                inertialTensors.clear();
            }
            inertialTensors.put(point, tensor);
        }
        return tensor;
    }

    private Tensor evaluate(Point point) {
        Rotation toFixed = world.inertialToFixed(point.timeS());
        Vector3D position = toFixed.applyTo(point.position());
        FieldPoint values = new FieldPoint();
        GravityKernel kernel = Objects.requireNonNullElseGet(idleKernels.poll(), () -> GravityKernel.of(field));
        kernel.evaluate(position.getX(), position.getY(), position.getZ(), values);
        idleKernels.add(kernel);
        return Tensor.of(values).seenFrom(toFixed);
    }
}
