package dev.gradnav.ground.bench;

import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.sim.environment.World;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.SimpleExponentialAtmosphere;
import org.orekit.time.AbsoluteDate;

/**
 * The peer's forces other than the central term, evaluated once for each instant.
 *
 * <p>Orekit asks ten times in a Runge-Kutta step, but at only two new instants, and at points within two kilometres of
 * each other. So the first answer at an instant is kept, and a coarse tensor carries it to the other points. The same
 * tensor serves the variational equations.
 */
final class OrekitForces {
    /** The terms above this degree make a few percent of the tensor without its central term. */
    private static final int TENSOR_DEGREE = 4;

    /** Further than this from where an instant was evaluated, it is evaluated again. */
    private static final double REACH_M = 5000;

    /** For this long the Sun, the Moon and the Earth's axis stand still. The axis moves by centimetres. */
    private static final double SKY_S = 600;

    private static final double DRAG_HEIGHT_M = 300e3;
    private static final double DRAG_DENSITY = 1.92e-11;
    private static final double DRAG_SCALE_HEIGHT_M = 50e3;

    /**
     * The forces near one point, in inertial axes.
     *
     * @param drag for a drag coefficient of one
     */
    record Local(Rotation toFixed, Vector3D position, Vector3D acceleration, List<Vector3D> tensorRows, Vector3D drag) {
        /** The acceleration at a point nearby, without the drag. */
        Vector3D at(Vector3D point) {
            Vector3D offset = point.subtract(position);
            return acceleration.add(new Vector3D(change(0, offset), change(1, offset), change(2, offset)));
        }

        private double change(int axis, Vector3D offset) {
            Vector3D row = tensorRows.get(axis);
            return row.getX() * offset.getX() + row.getY() * offset.getY() + row.getZ() * offset.getZ();
        }
    }

    private record Sky(AbsoluteDate date, Rotation toFixed, Vector3D sun, Vector3D moon) {}

    final OrekitField field;
    final OrekitField coarse;

    private final Upload upload;
    private final World world;
    private final Atmosphere air;
    private final int capacity;
    private final Map<AbsoluteDate, Local> recent = new LinkedHashMap<>();
    private @Nullable Sky sky;

    /** Keeps enough instants for a propagation of {@code steps} steps. */
    OrekitForces(Upload upload, World world, int steps) {
        this.upload = upload;
        this.world = world;
        capacity = 2 * steps + 1;
        field = new OrekitField(upload.gravity().truncatedTo(upload.filter().dynamicsDegree()), world.bodyFixed());
        coarse = new OrekitField(upload.gravity().truncatedTo(TENSOR_DEGREE), world.bodyFixed());
        air = new SimpleExponentialAtmosphere(world.ellipsoid(), DRAG_DENSITY, DRAG_HEIGHT_M, DRAG_SCALE_HEIGHT_M);
    }

    Local near(AbsoluteDate date, Vector3D position, Vector3D velocity) {
        Local local = recent.get(date);
        if (local == null || local.position().distanceSq(position) > REACH_M * REACH_M) {
            local = evaluate(date, position, velocity);
            recent.put(date, local);
            if (recent.size() > capacity) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return local;
    }

    /** The rotation from inertial to body-fixed axes. */
    Rotation toFixed(AbsoluteDate date) {
        Local local = recent.get(date);
        return local == null ? turned(sky(date), date) : local.toFixed();
    }

    private Local evaluate(AbsoluteDate date, Vector3D position, Vector3D velocity) {
        Sky now = sky(date);
        Rotation toFixed = turned(now, date);
        Vector3D fixed = toFixed.applyTo(position);
        Vector3D acceleration = toFixed.applyInverseTo(new Vector3D(field.acceleration(fixed)));
        Vector3D drag = Vector3D.ZERO;
        if (upload.filter().kind() == FilterKind.AUGMENTED) {
            acceleration = acceleration
                    .add(tide(upload.surroundings().sun().gm(), now.sun(), position))
                    .add(tide(upload.surroundings().companion().gm(), now.moon(), position));
            Vector3D wind = toFixed.applyInverseTo(
                            new Vector3D(-world.spinRadS() * fixed.getY(), world.spinRadS() * fixed.getX(), 0))
                    .subtract(velocity);
            drag = wind.scalarMultiply(air.getDensity(date, fixed, air.getFrame())
                    * upload.surroundings().ballisticM2Kg()
                    * wind.getNorm()
                    / 2);
        }
        double[][] tensor = OrekitField.inAxes(toFixed, coarse.nonCentralTensor(fixed));
        List<Vector3D> rows = List.of(new Vector3D(tensor[0]), new Vector3D(tensor[1]), new Vector3D(tensor[2]));
        return new Local(toFixed, position, acceleration, rows, drag);
    }

    private Sky sky(AbsoluteDate date) {
        if (sky == null || Math.abs(date.durationFrom(sky.date())) > SKY_S) {
            sky = new Sky(
                    date,
                    world.inertial()
                            .getStaticTransformTo(world.bodyFixed(), date)
                            .getRotation(),
                    world.sun().getPosition(date, world.inertial()),
                    world.companion().getPosition(date, world.inertial()));
        }
        return sky;
    }

    private Rotation turned(Sky from, AbsoluteDate date) {
        double angle = world.spinRadS() * date.durationFrom(from.date());
        return new Rotation(Vector3D.PLUS_K, angle, RotationConvention.FRAME_TRANSFORM).applyTo(from.toFixed());
    }

    /** A third body's pull on the satellite, less its pull on the Earth. */
    private static Vector3D tide(double gm, Vector3D body, Vector3D position) {
        Vector3D toBody = body.subtract(position);
        return new Vector3D(
                gm / (toBody.getNormSq() * toBody.getNorm()), toBody, -gm / (body.getNormSq() * body.getNorm()), body);
    }
}
