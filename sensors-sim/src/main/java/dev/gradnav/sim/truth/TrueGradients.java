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
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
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
    private final Map<Point, RealMatrix> inertialTensors = new ConcurrentHashMap<>();

    private final boolean remembers;

    public TrueGradients(World world, GravityModel field, boolean remembers) {
        this.remembers = remembers;
        this.world = world;
        this.field = field;
    }

    /** The tensor in instrument axes, in s⁻². */
    public RealMatrix at(Pose pose) {
        Point point = new Point(pose.timeS(), pose.position());
        RealMatrix inertial = inertialTensors.get(point);
        if (inertial == null) {
            inertial = evaluate(point);
            if (!remembers || inertialTensors.size() >= MAX_POINTS) {
                inertialTensors.clear();
            }
            inertialTensors.put(point, inertial);
        }
        return seenFrom(pose.attitude(), inertial);
    }

    private RealMatrix evaluate(Point point) {
        Rotation toFixed = world.inertialToFixed(point.timeS());
        Vector3D position = toFixed.applyTo(point.position());
        FieldPoint values = new FieldPoint();
        GravityKernel kernel = Objects.requireNonNullElseGet(idleKernels.poll(), () -> GravityKernel.of(field));
        kernel.evaluate(position.getX(), position.getY(), position.getZ(), values);
        idleKernels.add(kernel);
        RealMatrix fixed = MatrixUtils.createRealMatrix(3, 3);
        for (int i = 0; i < 9; i++) {
            fixed.setEntry(i / 3, i % 3, values.tensor(i / 3, i % 3));
        }
        return seenFrom(toFixed, fixed);
    }

    /** A tensor in the axes that a rotation takes to the tensor's own. */
    private static RealMatrix seenFrom(Rotation rotation, RealMatrix tensor) {
        RealMatrix axes = MatrixUtils.createRealMatrix(rotation.getMatrix());
        return axes.transposeMultiply(tensor.multiply(axes));
    }
}
