package dev.gradnav.ground.orbit;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import dev.gradnav.sim.truth.Trajectory.Knot;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Motion under the central body's gravity alone. It carries nearly all of an orbit's curvature between two samples, so
 * that what is left to interpolate is small and smooth. Many threads may share it.
 */
final class FreeFall {
    /** A fourth-order step through this angle of the orbit is good to 0.1 mm. */
    private static final double STEP_RAD = 0.015;

    private static final int FINE_DEGREE = 20;
    /** The body's rotation is looked up this often, and is uniform between. */
    private static final double ROTATION_STEP_S = 3600;

    private final World world;
    private final boolean turning;
    private final ThreadLocal<GravityKernel> kernels;
    private final Map<Long, Rotation> rotations = new ConcurrentHashMap<>();

    private FreeFall(World world, GravityModel field, boolean turning) {
        this.world = world;
        this.turning = turning;
        kernels = ThreadLocal.withInitial(() -> GravityKernel.of(field));
    }

    /**
     * The fields that a file's orbit may have felt: a real one, the oblateness alone about the body's pole or about the
     * inertial z axis, and a point mass.
     */
    static List<FreeFall> candidates(World world) {
        GravityModel builtin = world.body().builtinField();
        GravityModel.Coefficients none = (n, m) -> 0;
        GravityModel oblate =
                new GravityModel(world.gm(), builtin.radiusM(), 2, (n, m) -> m == 0 ? builtin.c(n, m) : 0, none);
        return List.of(
                new FreeFall(world, builtin.truncatedTo(Math.min(FINE_DEGREE, builtin.degree())), true),
                new FreeFall(world, oblate, true),
                new FreeFall(world, oblate, false),
                new FreeFall(
                        world,
                        new GravityModel(world.gm(), builtin.radiusM(), 2, (n, m) -> n == 0 ? 1 : 0, none),
                        false));
    }

    World world() {
        return world;
    }

    /** The angular rate of a circular orbit through a point. */
    double rateRadS(Vector3D position) {
        double radiusM = Math.max(position.getNorm(), world.equatorialRadiusM() / 2);
        return Math.sqrt(world.gm() / radiusM) / radiusM;
    }

    /** Whether two samples are too far apart for the orbit between them to be known. */
    boolean isGap(Knot from, Knot to) {
        return Math.abs(to.timeS() - from.timeS()) * Math.min(rateRadS(from.position()), rateRadS(to.position()))
                > 2 * Math.PI / Trajectory.SAMPLES_PER_ORBIT;
    }

    /** The state that a knot comes to at a time, earlier or later, by Nyström steps. */
    Knot carry(Knot from, double timeS) {
        long hour = Math.round(from.timeS() / ROTATION_STEP_S);
        Rotation toFixed = turning
                ? rotations.computeIfAbsent(hour, key -> world.inertialToFixed(key * ROTATION_STEP_S))
                : Rotation.IDENTITY;
        Vector3D r = toFixed.applyTo(from.position());
        Vector3D v = toFixed.applyTo(from.velocity());
        double t = from.timeS() - hour * ROTATION_STEP_S;
        for (double leftS = timeS - from.timeS(); Math.abs(leftS) > 0; ) {
            double h = Math.copySign(Math.min(Math.abs(leftS), STEP_RAD / rateRadS(r)), leftS);
            Vector3D a1 = gravity(r, t);
            Vector3D a2 = gravity(new Vector3D(1, r, h / 2, v, h * h / 8, a1), t + h / 2);
            Vector3D a3 = gravity(new Vector3D(1, r, h, v, h * h / 2, a2), t + h);
            r = new Vector3D(1, r, h, v, h * h / 6, a1, h * h / 3, a2);
            v = new Vector3D(1, v, h / 6, a1, 2 * h / 3, a2, h / 6, a3);
            t += h;
            leftS -= h;
        }
        return new Knot(timeS, toFixed.applyInverseTo(r), toFixed.applyInverseTo(v));
    }

    /** In the axes that the body had {@code sinceS} ago. */
    private Vector3D gravity(Vector3D r, double sinceS) {
        double cos = StrictMath.cos(world.spinRadS() * sinceS);
        double sin = StrictMath.sin(world.spinRadS() * sinceS);
        FieldPoint field = new FieldPoint();
        kernels.get().accelerate(cos * r.getX() + sin * r.getY(), cos * r.getY() - sin * r.getX(), r.getZ(), field);
        return new Vector3D(
                cos * field.acceleration(0) - sin * field.acceleration(1),
                cos * field.acceleration(1) + sin * field.acceleration(0),
                field.acceleration(2));
    }
}
