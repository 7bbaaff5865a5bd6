package dev.gradnav.sim.truth;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.TideSystem;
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
    private static final double POSITION_TOLERANCE_M = 1e-5;
    private static final double MIN_STEP_S = 1e-3;

    /** Steps longer than this would step over the field's shortest waves, unseen by the error control. */
    private static final double MAX_STEP_S = 40;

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
        AbsoluteDate start = world.date(startS);
        Orbit orbit = new CartesianOrbit(
                initial, world.inertial(), start, forces.gravity().gm());
        SpacecraftState first = new SpacecraftState(orbit).withMass(forces.massKg());
        checkHeight(first);
        NumericalPropagator propagator = propagator(orbit);
        propagator.setInitialState(first);

        List<Trajectory.Knot> knots = new ArrayList<>();
        propagator.getMultiplexer().add(KNOT_SPACING_S, state -> {
            checkHeight(state);
            PVCoordinates coordinates = state.getPVCoordinates();
            knots.add(new Trajectory.Knot(
                    world.gpsSeconds(state.getDate()), coordinates.getPosition(), coordinates.getVelocity()));
            progress.accept(state.getDate().durationFrom(start));
        });
        propagator.propagate(start.shiftedBy(Math.ceil(durationS / KNOT_SPACING_S) * KNOT_SPACING_S));
        return new Trajectory(List.of(knots));
    }

    private NumericalPropagator propagator(Orbit orbit) {
        double[][] tolerances = ToleranceProvider.getDefaultToleranceProvider(POSITION_TOLERANCE_M)
                .getTolerances(orbit, OrbitType.CARTESIAN);
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(MIN_STEP_S, MAX_STEP_S, tolerances[0], tolerances[1]),
                new FrameAlignedProvider(world.inertial()));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        if (forces.gravity().degree() > 0) {
            propagator.addForceModel(
                    new HolmesFeatherstoneAttractionModel(world.bodyFixed(), harmonics(forces.gravity())));
        }
        if (forces.dragAreaM2() > 0) {
            NRLMSISE00 atmosphere = new NRLMSISE00(forces.spaceWeather(), world.sun(), ellipsoid, world.utc());
            propagator.addForceModel(
                    new DragForce(atmosphere, new IsotropicDrag(forces.dragAreaM2(), forces.dragCoefficient())));
        }
        if (forces.sunAndMoon()) {
            propagator.addForceModel(new ThirdBodyAttraction(world.sun(), "Sun", Constants.JPL_SSD_SUN_GM));
            propagator.addForceModel(new ThirdBodyAttraction(world.moon(), "Moon", Constants.JPL_SSD_MOON_GM));
        }
        return propagator;
    }

    private void checkHeight(SpacecraftState state) {
        Vector3D position = state.getPosition();
        if (position.getNorm() < world.equatorialRadiusM() + ReentryException.HEIGHT_M
                && ellipsoid
                                .transform(position, state.getFrame(), state.getDate())
                                .getAltitude()
                        < ReentryException.HEIGHT_M) {
            throw new ReentryException(world.gpsSeconds(state.getDate()));
        }
    }

    /** A model's coefficients as Orekit takes them. */
    public static NormalizedSphericalHarmonicsProvider harmonics(GravityModel model) {
        return GravityFieldFactory.getNormalizedProvider(
                model.radiusM(),
                model.gm(),
                TideSystem.UNKNOWN,
                triangle(model.degree(), model::c),
                triangle(model.degree(), model::s));
    }

    private static double[][] triangle(int degree, GravityModel.Coefficients coefficients) {
        return IntStream.rangeClosed(0, degree)
                .mapToObj(n -> IntStream.rangeClosed(0, n)
                        .mapToDouble(m -> coefficients.at(n, m))
                        .toArray())
                .toArray(double[][]::new);
    }
}
