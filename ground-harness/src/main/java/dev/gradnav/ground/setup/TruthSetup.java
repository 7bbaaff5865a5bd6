package dev.gradnav.ground.setup;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.orbit.Interpolation;
import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.OrbitForm;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.VehicleKeys;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Forces;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.ReentryException;
import dev.gradnav.sim.truth.SurfaceForces;
import dev.gradnav.sim.truth.Trajectory;
import dev.gradnav.sim.truth.TruthPropagator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.errors.OrekitException;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** Builds the true orbit that a scenario describes. */
public final class TruthSetup {

    /** The name of the true orbit among the data that a run used. */
    public static final String ROLE = "truth_orbit";

    /** A truth that is interpolated no better than this, as an RMS, rivals any result. */
    private static final double MOST_INTERPOLATION_ERROR_M = 1000;

    private static final int TLE_LIFE_DAYS = 30;
    private static final Set<Key<?>> NOT_OF_THE_ORBIT = Set.of(Keys.TRUTH_GRADIENT_DEGREE, Keys.WOBBLE, Keys.AXES);

    private final Inputs inputs;
    private final Scenario scenario;
    private final World world;

    public TruthSetup(Inputs inputs) {
        this.inputs = inputs;
        scenario = inputs.scenario();
        world = inputs.world();
    }

    /** The true state at the start. It needs no propagation. */
    public PVCoordinates initialState() {
        return switch (OrbitForm.of(scenario)) {
            case ELEMENTS -> fromElements();
            case STATE -> fromState();
            case TLE -> fromTle();
            case FILE -> inputs.orbitFile().orElseThrow().at(inputs.startS());
        };
    }

    /** Propagates the orbit for a time, or checks its file. {@code progress} is told the seconds done so far. */
    public Mission mission(double durationS, DoubleConsumer progress) {
        if (inputs.orbitFile().isPresent()) {
            OrbitFile file = inputs.useOrbitFile(ROLE);
            return share(durationS, () -> new Mission(world, checked(file), SurfaceForces.NONE, inputs.startS()));
        }
        GravityModel gravity = inputs.gravity().model(ROLE, Keys.TRUTH_GRAVITY, List.of(Keys.ORBIT_DEGREE));
        Mission mission = share(durationS, () -> propagate(gravity, durationS, progress));
        inputs.useFromFolder("sun_and_moon", "analytic series");
        inputs.useFromFolder("space_weather", "the scenario's constants");
        return mission;
    }

    private Mission share(double durationS, Supplier<Mission> make) {
        List<?> truth = Keys.all().stream()
                .filter(key -> key.path().startsWith("truth.")
                        && !key.path().startsWith("truth.sky.")
                        && !key.path().startsWith("truth.attitude.")
                        && !NOT_OF_THE_ORBIT.contains(key))
                .map(scenario::find)
                .toList();
        return inputs.share(Mission.class, List.of(truth, durationS, VehicleSetup.disturbances(scenario)), make);
    }

    private PVCoordinates fromElements() {
        return new KeplerianOrbit(
                        scenario.get(Keys.SEMI_MAJOR_AXIS) * 1000,
                        scenario.get(Keys.ECCENTRICITY),
                        radians(Keys.INCLINATION),
                        radians(Keys.ARGUMENT_OF_PERIGEE),
                        radians(Keys.RAAN),
                        radians(Keys.MEAN_ANOMALY),
                        PositionAngleType.MEAN,
                        world.inertial(),
                        world.date(inputs.startS()),
                        world.gm())
                .getPVCoordinates();
    }

    private PVCoordinates fromState() {
        PVCoordinates state = StateSetup.toInertial(scenario, Keys.ORBIT_FRAME, inputs.startS(), world)
                .transformOnlyPV(new PVCoordinates(
                        UploadSetup.vector(scenario.get(Keys.ORBIT_POSITION)),
                        UploadSetup.vector(scenario.get(Keys.ORBIT_VELOCITY))));
        if (state.getPosition().getNorm() < world.ellipsoid().getC()) {
            throw scenario.error(
                    Keys.ORBIT_POSITION, "is inside " + world.body().title() + "; give it in metres from the centre");
        }
        if (!(Trajectory.semiMajorAxisM(state, world.gm()) > world.equatorialRadiusM())
                || state.getMomentum().getNorm() == 0) {
            throw scenario.error(
                    Keys.ORBIT_VELOCITY,
                    "gives no closed orbit above the surface; give it in metres a second, and check "
                            + Keys.ORBIT_FRAME);
        }
        return state;
    }

    /** A scenario's TLE, which must be whole and about the Earth. */
    static TLE tle(Scenario scenario, World world) {
        List<String> lines = scenario.get(Keys.ORBIT_TLE);
        try {
            if (world.body() != Body.EARTH || !TLE.isFormatOK(lines.get(0), lines.get(1))) {
                throw scenario.error(
                        Keys.ORBIT_TLE,
                        "is not a TLE of an orbit about " + world.body().title()
                                + "; copy both lines whole, with their spaces");
            }
            return new TLE(lines.get(0), lines.get(1), world.utc());
        } catch (OrekitException | IllegalArgumentException e) {
            throw scenario.error(
                    Keys.ORBIT_TLE, "has a wrong checksum or field, or lines of two satellites; copy both lines whole");
        }
    }

    private PVCoordinates fromTle() {
        TLE tle = tle(scenario, world);
        if (Math.abs(world.gpsSeconds(tle.getDate()) - inputs.startS()) > TLE_LIFE_DAYS * Constants.JULIAN_DAY) {
            throw scenario.error(
                    Keys.START,
                    "is more than " + TLE_LIFE_DAYS + " days from the TLE's epoch, "
                            + world.utc(world.gpsSeconds(tle.getDate())) + "; take that with --set start=null");
        }
        try {
            return TLEPropagator.selectExtrapolator(
                            tle, world.context().getFrames().getTEME())
                    .getPVCoordinates(world.date(inputs.startS()), world.inertial());
        } catch (OrekitException e) {
            throw scenario.error(Keys.ORBIT_TLE, "has decayed by the start; give a newer one");
        }
    }

    private Mission propagate(GravityModel gravity, double durationS, DoubleConsumer progress) {
        Forces forces = new Forces(
                gravity,
                scenario.get(Keys.MASS),
                scenario.get(Keys.DRAG_AREA),
                scenario.get(Keys.DRAG_COEFFICIENT),
                spaceWeather(),
                scenario.get(Keys.SUN_AND_MOON),
                VehicleSetup.disturbances(scenario),
                new Forces.Sunlight(
                        scenario.get(VehicleKeys.RADIATION_AREA), scenario.get(VehicleKeys.RADIATION_COEFFICIENT)));
        try {
            TruthPropagator propagator = new TruthPropagator(world, forces);
            return new Mission(
                    world,
                    propagator.propagate(inputs.startS(), initialState(), durationS, progress),
                    propagator.surfaceForces(inputs.startS()),
                    inputs.startS());
        } catch (ReentryException e) {
            boolean disturbed =
                    forces.disturbances().stream().anyMatch(each -> inputs.startS() + each.fromS() < e.timeS());
            throw reentry(
                    disturbed
                            ? (scenario.get(VehicleKeys.BURNS).isEmpty() ? Keys.FAULTS : VehicleKeys.BURNS)
                            : OrbitForm.of(scenario).keys().get(0),
                    e.timeS());
        } catch (OrekitException | MathRuntimeException e) {
            throw scenario.error(
                    Keys.DRAG_AREA,
                    "gives an orbit that re-enters or cannot be propagated;"
                            + " check the spacecraft and the space weather");
        }
    }

    private NRLMSISE00InputParameters spaceWeather() {
        Optional<NRLMSISE00InputParameters> observed = inputs.data()
                .filter(folder -> scenario.get(Keys.WEATHER_FROM_DATA) && scenario.get(Keys.DRAG_AREA) > 0)
                .flatMap(folder -> folder.spaceWeather(world.date(inputs.startS()), world.date(inputs.endS())));
        if (observed.isPresent()
                && Stream.of(Keys.F107, Keys.F107_MEAN, Keys.AP).anyMatch(scenario::states)) {
            inputs.note("space weather comes from the data folder; to use the scenario's, --set "
                    + Keys.WEATHER_FROM_DATA + "=false");
        }
        return observed.orElseGet(() ->
                new ConstantSpaceWeather(scenario.get(Keys.F107), scenario.get(Keys.F107_MEAN), scenario.get(Keys.AP)));
    }

    private Trajectory checked(OrbitFile file) {
        file.gapWithin(inputs.startS(), inputs.endS()).ifPresent(gap -> {
            throw scenario.error(
                    Keys.ORBIT_FILE,
                    "has a gap from " + world.utc(gap.fromS()) + " to " + world.utc(gap.toS())
                            + ", too long to interpolate; set start and duration_s to avoid it");
        });
        Interpolation interpolation = file.over(inputs.startS(), inputs.endS());
        if (!(interpolation.rmsM() <= MOST_INTERPOLATION_ERROR_M)) {
            throw scenario.error(
                    Keys.ORBIT_FILE,
                    "can only be " + interpolation.describe() + ", near "
                            + world.utc(inputs.startS() + interpolation.maxAtS())
                            + "; check the file there, or give one with shorter steps or more digits");
        }
        Trajectory orbit = file.trajectory();
        double previousS = orbit.startS();
        for (Trajectory.Knot knot : orbit.arcs().stream().flatMap(List::stream).toList()) {
            double radiusM = knot.position().getNorm();
            if (knot.timeS() > inputs.startS() && previousS < inputs.endS()) {
                if (radiusM < world.ellipsoid().getC() + world.body().lowestM()) {
                    throw reentry(Keys.ORBIT_FILE, knot.timeS());
                }
                if (knot.velocity().getNormSq() * radiusM >= 2 * world.gm()) {
                    throw scenario.error(
                            Keys.ORBIT_FILE,
                            "is above escape speed at " + inputs.world().utc(knot.timeS())
                                    + "; check the file's units");
                }
            }
            previousS = knot.timeS();
        }
        return orbit;
    }

    private InputException reentry(Key<?> key, double timeS) {
        return scenario.error(
                key,
                "gives an orbit that re-enters: it is below "
                        + Decimals.exact(world.body().lowestM() / 1000)
                        + " km after " + Decimals.fixed(timeS - inputs.startS(), 0)
                        + " s; raise the perigee, lessen the drag, or shorten the run");
    }

    private double radians(Key<Double> degrees) {
        return Math.toRadians(scenario.get(degrees));
    }
}
