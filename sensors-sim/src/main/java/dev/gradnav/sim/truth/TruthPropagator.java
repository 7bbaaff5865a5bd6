package dev.gradnav.sim.truth;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.sim.environment.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.nonstiff.AdamsMoultonIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.attitudes.LofOffset;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.errors.OrekitException;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.empirical.AccelerationModel;
import org.orekit.forces.empirical.ParametricAcceleration;
import org.orekit.forces.empirical.PolynomialAccelerationModel;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.LOFType;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** Makes the true orbit with Orekit's numerical propagator, and Orekit's own gravity, frames and atmosphere. */
public final class TruthPropagator {
    private static final double KNOT_SPACING_S = 10;

    /** A tenth of this moves the baseline's orbit by a millimetre in 18 hours. */
    private static final double POSITION_TOLERANCE_M = 1e-4;

    private static final double MIN_STEP_S = 1e-3;

    /** Steps longer than this would step over the field's shortest waves, unseen by the error control. */
    private static final double MAX_STEP_S = 40;

    /** With these, the baseline's orbit is within a centimetre of the other method's after 18 hours. */
    private static final double ADAMS_TOLERANCE_M = 3e-4;

    private static final int ADAMS_STEPS = 6;
    private static final double MAX_ADAMS_STEP_S = 10;

    /** The first steps are fitted by a polynomial, whose error no tolerance controls. */
    private static final double STARTER_STEP_S = 0.05;

    /** It flies on beyond an arc, so that a short one has room to start, and no arc depends on where it ends. */
    private static final double ADAMS_OVERRUN_S = 200;

    private final World world;
    private final Forces forces;
    private final OneAxisEllipsoid ellipsoid;

    public TruthPropagator(World world, Forces forces) {
        this.world = world;
        this.forces = forces;
        ellipsoid = world.ellipsoid();
    }

    /**
     * Propagates an orbit for at least the given time.
     *
     * @param progress is told the seconds flown so far
     * @throws ReentryException if the orbit comes too low within that time
     */
    public Trajectory propagate(double startS, PVCoordinates initial, double durationS, DoubleConsumer progress) {
        double endS = Math.ceil(durationS / KNOT_SPACING_S) * KNOT_SPACING_S;
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(0, endS),
                        forces.disturbances().stream()
                                .flatMapToDouble(each -> DoubleStream.of(each.fromS(), each.toS())))
                .filter(timeS -> timeS <= endS)
                .sorted()
                .distinct()
                .toArray();
        List<List<Trajectory.Knot>> arcs = new ArrayList<>();
        PVCoordinates state = initial;
        for (int i = 0; i + 1 < edges.length; i++) {
            double fromS = edges[i];
            for (Disturbance impulse : forces.disturbances()) {
                if (impulse.fromS() == fromS && impulse.toS() == fromS) {
                    Vector3D change = LOFType.QSW.rotationFromInertial(state).applyInverseTo(impulse.deltaV());
                    state = new PVCoordinates(
                            state.getPosition(), state.getVelocity().add(change));
                }
            }
            List<Disturbance> active = activeAt(fromS);
            List<Trajectory.Knot> arc = arc(
                    state,
                    CucTime.round(startS + fromS),
                    CucTime.round(startS + edges[i + 1]),
                    active,
                    timeS -> progress.accept(timeS - startS));
            arcs.add(arc);
            state = new PVCoordinates(
                    arc.get(arc.size() - 1).position(), arc.get(arc.size() - 1).velocity());
        }
        return new Trajectory(arcs);
    }

    /**
     * The drag, the pressure of sunlight and the thrust that {@link #propagate} applies to an orbit that starts at this
     * time.
     */
    public SurfaceForces surfaceForces(double startS) {
        Map<List<Disturbance>, List<ForceModel>> models = new ConcurrentHashMap<>();
        return (timeS, coordinates) -> {
            SpacecraftState state = new SpacecraftState(new CartesianOrbit(
                            coordinates,
                            world.inertial(),
                            world.date(timeS),
                            forces.gravity().gm()))
                    .withMass(forces.massKg());
            return models.computeIfAbsent(activeAt(timeS - startS), this::surfaceModels).stream()
                    .map(model -> model.acceleration(state, model.getParameters()))
                    .reduce(Vector3D.ZERO, Vector3D::add);
        };
    }

    private List<Disturbance> activeAt(double elapsedS) {
        return forces.disturbances().stream()
                .filter(each -> each.fromS() <= elapsedS && each.toS() > elapsedS)
                .toList();
    }

    private List<ForceModel> surfaceModels(List<Disturbance> active) {
        List<ForceModel> models = new ArrayList<>();
        if (forces.dragAreaM2() > 0) {
            NRLMSISE00 atmosphere = new NRLMSISE00(forces.spaceWeather(), world.sun(), ellipsoid, world.utc());
            double areaM2 = active.stream()
                    .mapToDouble(Disturbance::dragFactor)
                    .reduce(forces.dragAreaM2(), (area, factor) -> area * factor);
            models.add(new DragForce(atmosphere, new IsotropicDrag(areaM2, forces.dragCoefficient())));
        }
        if (forces.sunlight().areaM2() > 0) {
            models.add(new SolarRadiationPressure(
                    world.sun(),
                    ellipsoid,
                    new IsotropicRadiationSingleCoefficient(
                            forces.sunlight().areaM2(), forces.sunlight().coefficient())));
        }
        active.stream()
                .filter(each -> each.deltaV().getNorm() > 0)
                .map(this::thrust)
                .forEach(models::add);
        return models;
    }

    /** Propagates over a span in which the forces are smooth. */
    private List<Trajectory.Knot> arc(
            PVCoordinates initial, double fromS, double toS, List<Disturbance> active, DoubleConsumer progress) {
        Orbit orbit = new CartesianOrbit(
                initial, world.inertial(), world.date(fromS), forces.gravity().gm());
        // Adams's method takes a third of the evaluations, but is slow to start, and each eclipse would restart it.
        if (active.isEmpty() && forces.sunlight().areaM2() == 0) {

            try {
                return knots(propagator(orbit, active, adams(orbit)), toS, ADAMS_OVERRUN_S, progress);
            } catch (OrekitException | MathRuntimeException e) {
                // The forces are too rough for it, as near re-entry.
            }
        }
        double[][] tolerances = tolerances(orbit, POSITION_TOLERANCE_M);
        return knots(
                propagator(
                        orbit,
                        active,
                        new DormandPrince853Integrator(MIN_STEP_S, MAX_STEP_S, tolerances[0], tolerances[1])),
                toS,
                0,
                progress);
    }

    private List<Trajectory.Knot> knots(
            NumericalPropagator propagator, double toS, double overrunS, DoubleConsumer progress) {
        AbsoluteDate start = propagator.getInitialState().getDate();
        AbsoluteDate end = world.date(toS);
        List<Trajectory.Knot> knots = new ArrayList<>();
        Consumer<SpacecraftState> keep = state -> {
            checkHeight(state);
            knots.add(knot(state));
            progress.accept(world.gpsSeconds(state.getDate()));
        };
        keep.accept(propagator.getInitialState());
        propagator.getMultiplexer().add(step -> {
            AbsoluteDate reached = step.getCurrentState().getDate();
            // A knot too near the last one would spoil the interpolation.
            for (AbsoluteDate next = start.shiftedBy(knots.size() * KNOT_SPACING_S);
                    !next.isAfter(reached) && end.durationFrom(next) > KNOT_SPACING_S / 2;
                    next = start.shiftedBy(knots.size() * KNOT_SPACING_S)) {
                keep.accept(step.getInterpolatedState(next));
            }
            if (overrunS > 0 && step.getPreviousState().getDate().isBefore(end) && !reached.isBefore(end)) {
                keep.accept(step.getInterpolatedState(end));
            }
        });
        SpacecraftState last = propagator.propagate(end.shiftedBy(overrunS));
        if (overrunS == 0) {
            keep.accept(last);
        }
        return knots;
    }

    private static ODEIntegrator adams(Orbit orbit) {
        double[][] tolerances = tolerances(orbit, ADAMS_TOLERANCE_M);
        AdamsMoultonIntegrator integrator =
                new AdamsMoultonIntegrator(ADAMS_STEPS, MIN_STEP_S, MAX_ADAMS_STEP_S, tolerances[0], tolerances[1]);
        integrator.setStarterIntegrator(
                new DormandPrince853Integrator(MIN_STEP_S, STARTER_STEP_S, tolerances[0], tolerances[1]));
        return integrator;
    }

    private static double[][] tolerances(Orbit orbit, double positionM) {
        return ToleranceProvider.getDefaultToleranceProvider(positionM).getTolerances(orbit, OrbitType.CARTESIAN);
    }

    private Trajectory.Knot knot(SpacecraftState state) {
        return new Trajectory.Knot(
                world.gpsSeconds(state.getDate()),
                state.getPosition(),
                state.getPVCoordinates().getVelocity());
    }

    private ForceModel thrust(Disturbance burn) {
        AccelerationModel steady = new PolynomialAccelerationModel("burn " + burn, AbsoluteDate.ARBITRARY_EPOCH, 0);
        steady.getParametersDrivers().get(0).setValue(burn.deltaV().getNorm() / (burn.toS() - burn.fromS()));
        return new ParametricAcceleration(
                burn.deltaV().normalize(), new LofOffset(world.inertial(), LOFType.QSW), steady);
    }

    private NumericalPropagator propagator(Orbit orbit, List<Disturbance> active, ODEIntegrator integrator) {
        NumericalPropagator propagator =
                new NumericalPropagator(integrator, new FrameAlignedProvider(world.inertial()));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        if (forces.gravity().degree() > 0) {
            propagator.addForceModel(new RememberedForce(
                    new HolmesFeatherstoneAttractionModel(world.bodyFixed(), harmonics(forces.gravity()))));
        }
        surfaceModels(active)
                .forEach(model ->
                        propagator.addForceModel(model instanceof DragForce ? new RememberedForce(model) : model));
        if (forces.sunAndMoon()) {
            propagator.addForceModel(new ThirdBodyAttraction(world.sun(), "Sun", Constants.JPL_SSD_SUN_GM));
            propagator.addForceModel(new ThirdBodyAttraction(world.companion(), "companion", world.companionGm()));
        }
        propagator.setInitialState(new SpacecraftState(orbit).withMass(forces.massKg()));
        return propagator;
    }

    private void checkHeight(SpacecraftState state) {
        Vector3D position = state.getPosition();
        if (position.getNorm() < world.equatorialRadiusM() + world.body().lowestM()
                && ellipsoid
                                .transform(position, state.getFrame(), state.getDate())
                                .getAltitude()
                        < world.body().lowestM()) {
            throw new ReentryException(world.gpsSeconds(state.getDate()));
        }
    }

    /** A model's coefficients as Orekit takes them. */
    public static NormalizedSphericalHarmonicsProvider harmonics(GravityModel model) {
        return new HarmonicsByOrder(model);
    }
}
