package dev.gradnav.ground.batch;

import dev.gradnav.flight.filter.SmallForces;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.RadiationPressure;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Flies segments with the flight software's propagator, forces and burns, and with any empirical accelerations. */
final class Dynamics {
    private static final int ORBIT = Unknowns.ORBIT;

    /** The series of the field means nothing below this share of its radius. */
    private static final double DEEPEST = 0.98;

    /**
     * The orbit at one time.
     *
     * @param sensitivity its derivative by its segment's unknowns, which begin with the orbit at the segment's start
     */
    record Point(OrbitState state, RealMatrix sensitivity) {
        RealMatrix transition() {
            return sensitivity.getSubMatrix(0, ORBIT - 1, 0, ORBIT - 1);
        }
    }

    /** A trial orbit has left the space in which the models hold. */
    static final class Diverged extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Unknowns unknowns;
    private final double[] parameters;
    private final SmallForces forces;
    private final VehicleUnknowns vehicle;
    private final RadiationPressure sunlight;
    private final OrbitPropagator propagator;
    private final double gm;
    private final double lowestM;
    private final TransitionMatrix transition = new TransitionMatrix();
    private final OrbitState middle = new OrbitState();

    Dynamics(Upload upload, Unknowns unknowns) {
        this.unknowns = unknowns;
        parameters = new double[unknowns.size()];
        forces = new SmallForces(upload.surroundings(), unknowns.layout(), parameters);
        vehicle = unknowns.vehicle();
        sunlight = new RadiationPressure(
                upload.surroundings().sun(),
                upload.gravity().radiusM(),
                upload.vehicle().radiationM2Kg());
        propagator = new OrbitPropagator(upload.dynamicsField(), new AllForces());
        gm = upload.gravity().gm();
        lowestM = DEEPEST * upload.gravity().radiusM();
    }

    static OrbitState state(double timeS, RealVector orbit) {
        return new OrbitState()
                .set(timeS, Arrays.stream(orbit.toArray()).boxed().toList());
    }

    static RealVector orbit(OrbitState state) {
        return new ArrayRealVector(
                IntStream.range(0, ORBIT)
                        .mapToDouble(i -> (i < 3 ? state.position() : state.velocity()).get(i % 3))
                        .toArray(),
                false);
    }

    /** The orbit at each node of a segment, and then at its end. */
    List<Point> fly(Arc.Segment segment, OrbitState start, RealVector values) {
        Point point = begin(start, values);
        List<Point> points = new ArrayList<>();
        for (Arc.Node node : segment.nodes()) {
            point = advance(point, node.timeS());
            points.add(point);
        }
        points.add(advance(point, segment.endS()));
        return points;
    }

    /** The orbit at any other time, with these parameters. */
    Point fly(OrbitState start, RealVector values, double toS) {
        return advance(begin(start, values), toS);
    }

    /** The same from a point within a segment, whose derivatives are carried on. */
    Point flyOn(Point from, RealVector values, double toS) {
        Arrays.setAll(parameters, values::getEntry);
        return advance(from, toS);
    }

    /** The rate of change of an orbit state under the central force. */
    RealVector motion(OrbitState state) {
        RealVector orbit = orbit(state);
        return orbit.getSubVector(3, 3)
                .append(orbit.getSubVector(0, 3)
                        .mapMultiply(-gm / Math.pow(state.position().norm(), 3)));
    }

    private Point begin(OrbitState start, RealVector values) {
        Arrays.setAll(parameters, values::getEntry);
        RealMatrix sensitivity = new Array2DRowRealMatrix(ORBIT, parameters.length);
        IntStream.range(0, ORBIT).forEach(i -> sensitivity.setEntry(i, i, 1));
        return new Point(start, sensitivity);
    }

    /** No step crosses the start or the end of a burn. */
    private Point advance(Point from, double toS) {
        Point point = from;
        while (Math.abs(toS - point.state().timeS()) > 0) {
            point = inEqualSteps(point, vehicle.burns().nextEdgeS(point.state().timeS(), toS));
        }
        return point;
    }

    private Point inEqualSteps(Point from, double toS) {
        double fromS = from.state().timeS();
        int steps = (int) Math.ceil(Math.abs(toS - fromS) / OrbitPropagator.LONGEST_STEP_S);
        Point point = from;
        for (int left = steps - 1; left >= 0; left--) {
            point = step(point, toS - (toS - fromS) * left / steps);
        }
        return point;
    }

    private Point step(Point from, double toS) {
        OrbitState state = new OrbitState().set(from.state());
        propagator.propagate(state, toS, transition.setIdentity());
        if (!(state.position().norm() > lowestM
                && Double.isFinite(state.velocity().norm()))) {
            throw new Diverged();
        }
        Array2DRowRealMatrix step = new Array2DRowRealMatrix(ORBIT, ORBIT);
        for (int k = 0; k < ORBIT * ORBIT; k++) {
            step.setEntry(k / ORBIT, k % ORBIT, transition.get(k / ORBIT, k % ORBIT));
        }
        RealMatrix sensitivity = step.multiply(from.sensitivity());
        double h = toS - from.state().timeS();
        if (unknowns.layout().has(Nuisance.DRAG)) {
            Vector3 drag = forces.standardDragAt(middle);
            for (int part = 0; part < SmallForces.DRAG_STATES; part++) {
                push(
                        sensitivity,
                        unknowns.layout().state(Nuisance.DRAG, part),
                        new Vector3().addScaled(forces.share(part), drag),
                        h);
            }
        }
        List<Vector3> axes = axes(middle);
        IntStream.range(0, 3).forEach(axis -> push(sensitivity, unknowns.acceleration(axis), axes.get(axis), h));
        addVehicle(sensitivity, state, h);
        return new Point(state, sensitivity);
    }

    /** Adds what the vehicle's unknowns did over a step that has ended at a state. */
    private void addVehicle(RealMatrix sensitivity, OrbitState state, double h) {
        if (vehicle.feelsSunlight()) {
            push(sensitivity, vehicle.radiation(), sunlight.acceleration(middle, new Vector3()), h);
        }
        vehicle.burns().at(middle.timeS()).ifPresent(burn -> {
            for (int i = 0; i < Burn.ERRORS; i++) {
                push(sensitivity, vehicle.errorsOf(burn) + i, thrust(burn, new Vector3().set(burn.error(i))), h);
            }
        });
        if (vehicle.hasClock()) {
            RealVector motion = motion(state);
            IntStream.range(0, ORBIT)
                    .forEach(i -> sensitivity.addToEntry(i, vehicle.clockRate(), -h * motion.getEntry(i)));
        }
    }

    /** Turns a burn's change of velocity, or a part of it, into an inertial acceleration at the step's middle. */
    private Vector3 thrust(Burn burn, Vector3 deltaV) {
        return middle.toInertial(deltaV).scale(1 / burn.durationS());
    }

    /** The propagator holds a small force constant over a step, and so does its sensitivity. */
    private static void push(RealMatrix sensitivity, int unknown, Vector3 acceleration, double h) {
        for (int axis = 0; axis < 3; axis++) {
            sensitivity.addToEntry(axis, unknown, acceleration.get(axis) * h * h / 2);
            sensitivity.addToEntry(3 + axis, unknown, acceleration.get(axis) * h);
        }
    }

    private static List<Vector3> axes(OrbitState state) {
        Vector3 radial = new Vector3().set(state.position()).normalize();
        Vector3 cross = state.normal(new Vector3());
        return List.of(radial, new Vector3().setCross(cross, radial), cross);
    }

    /** All the forces beside the field, with the parameters as they are now. */
    private final class AllForces implements Perturbation {
        @Override
        public Vector3 acceleration(OrbitState at, Vector3 out) {
            forces.acceleration(middle.set(at), out);
            List<Vector3> axes = axes(at);
            IntStream.range(0, 3)
                    .forEach(axis -> out.addScaled(parameters[unknowns.acceleration(axis)], axes.get(axis)));
            if (vehicle.feelsSunlight()) {
                out.addScaled(
                        vehicle.dataSheet().radiationCoefficient() + parameters[vehicle.radiation()],
                        sunlight.acceleration(at, new Vector3()));
            }
            vehicle.burns()
                    .at(at.timeS())
                    .ifPresent(burn -> out.addScaled(
                            1, thrust(burn, burn.deltaV(parameters, vehicle.errorsOf(burn), new Vector3()))));
            return out;
        }

        @Override
        public double timeScale() {
            return vehicle.hasClock() ? 1 - parameters[vehicle.clockRate()] : 1;
        }
    }
}
