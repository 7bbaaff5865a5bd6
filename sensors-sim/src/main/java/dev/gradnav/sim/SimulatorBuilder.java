package dev.gradnav.sim;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.environment.BuiltinStars;
import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.EarthRotation;
import dev.gradnav.sim.environment.StarField;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.SystemFaults;
import dev.gradnav.sim.injection.FaultInjector;
import dev.gradnav.sim.injection.GroundCommands;
import dev.gradnav.sim.injection.Payload;
import dev.gradnav.sim.instrument.Gradiometer;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.instrument.StarTracker;
import dev.gradnav.sim.instrument.gradient.GradiometerFaults;
import dev.gradnav.sim.instrument.gradient.StarTrackerFaults;
import dev.gradnav.sim.instrument.refraction.RefractionCamera;
import dev.gradnav.sim.instrument.refraction.RefractionFaults;
import dev.gradnav.sim.instrument.refraction.Sky;
import dev.gradnav.sim.truth.Forces;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Mounting;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pointing;
import dev.gradnav.sim.truth.ReentryException;
import dev.gradnav.sim.truth.Slew;
import dev.gradnav.sim.truth.SlewSchedule;
import dev.gradnav.sim.truth.Spacecraft;
import dev.gradnav.sim.truth.Thrusters;
import dev.gradnav.sim.truth.Trajectory;
import dev.gradnav.sim.truth.TrueGradients;
import dev.gradnav.sim.truth.TruthPropagator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/**
 * Sets up a {@link Simulator}. By default a drag-free satellite flies a circular orbit 300 km up for three hours, in
 * the built-in field to degree 20, with a star tracker and an unbiased gradiometer. A value out of range throws an
 * {@link IllegalArgumentException} that names it.
 */
public final class SimulatorBuilder {
    private static final int DEFAULT_DEGREE = 20;
    private static final double MASS_KG = 500;
    private static final double WOBBLE_RAD = Math.toRadians(0.1);
    private static final double FIELD_OF_VIEW_RAD = Math.toRadians(10);
    private static final double FAINTEST_MAGNITUDE = 6;

    /** A camera's mounting, or else its azimuth. */
    private record Aim(double azimuthDeg, @Nullable Mounting mounting) {}

    private record Planned(FaultTarget target, Function<Payload, Instrument> make) {}

    private final List<Planned> instruments = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<PlannedBurn> burns = new ArrayList<>();
    private final List<Aim> cameras = new ArrayList<>();
    private final List<Slew> slews = new ArrayList<>();
    private Function<World, Pointing> pointing = world -> Pointing.ORBITAL;
    private Mounting gradiometerMounting = Mounting.ALIGNED;
    private @Nullable Mounting trackerMounting;
    private ToDoubleFunction<World> start = world -> world.gpsSeconds(Instant.parse("2015-12-05T12:00:00Z"));
    private double durationS = 10_800;
    private double altitudeKm = 300;
    private double inclinationDeg = 60;
    private @Nullable PVCoordinates orbit;
    private boolean statesCircle;
    private @Nullable GravityModel gravity;
    private EarthRotation earthRotation = EarthRotation.IERS;
    private long seed = 1;
    private double samplePeriodS = 30;
    private double framePeriodS = 30;
    private boolean hasGradiometer = true;
    private double gradiometerNoiseE = 0.01;
    private double trackerNoiseArcsec = 1;
    private double refractionNoiseArcsec = 1;

    SimulatorBuilder() {}

    /** The default is 2015-12-05T12:00:00Z. */
    public SimulatorBuilder start(Instant value) {
        start = world -> world.gpsSeconds(value);
        return this;
    }

    /** The start in GPS seconds. */
    public SimulatorBuilder startS(double value) {
        within("startS", value, 0, CucTime.END_S);
        start = world -> value;
        return this;
    }

    /** The default is 10,800 s. */
    public SimulatorBuilder durationS(double value) {
        durationS = within("durationS", value, 0.001, 400 * Constants.JULIAN_DAY);
        return this;
    }

    /** The height of a circular orbit above the equator. The default is 300 km. */
    public SimulatorBuilder altitudeKm(double value) {
        altitudeKm = within("altitudeKm", value, 150, 50_000);
        statesCircle = true;
        return this;
    }

    /** The inclination of a circular orbit. The default is 60°. */
    public SimulatorBuilder inclinationDeg(double value) {
        inclinationDeg = within("inclinationDeg", value, 0, 180);
        statesCircle = true;
        return this;
    }

    /** Any orbit, in place of the circular one: the inertial state at the start, in m and m/s. */
    public SimulatorBuilder orbit(PVCoordinates value) {
        orbit = value;
        return this;
    }

    /** The field of both the orbit and the gradients, cut to the degree to use. */
    public SimulatorBuilder gravity(GravityModel value) {
        gravity = value;
        return this;
    }

    /** The default is the real rotation. */
    public SimulatorBuilder earthRotation(EarthRotation value) {
        earthRotation = value;
        return this;
    }

    /** All noise follows from it. The default is 1. */
    public SimulatorBuilder seed(long value) {
        seed = value;
        return this;
    }

    /** The time between the readings of each built-in sensor. The default is 30 s. */
    public SimulatorBuilder samplePeriodS(double value) {
        samplePeriodS = within("samplePeriodS", value, 0.001, 3600);
        return this;
    }

    /** The flight software's frame period, which times the faults of the link and the computer. The default is 30 s. */
    public SimulatorBuilder framePeriodS(double value) {
        framePeriodS = within("framePeriodS", value, 0.001, 3600);
        return this;
    }

    /** The white noise of each component. The default is 0.01 E. */
    public SimulatorBuilder gradiometerNoiseE(double value) {
        gradiometerNoiseE = within("gradiometerNoiseE", value, 0, 1e4);
        return this;
    }

    /** The star tracker's noise about each axis. The default is 1 arcsecond. */
    public SimulatorBuilder trackerNoiseArcsec(double value) {
        trackerNoiseArcsec = within("trackerNoiseArcsec", value, 0, 3600);
        return this;
    }

    /** The noise of each camera's angles. The default is 1 arcsecond. */
    public SimulatorBuilder refractionNoiseArcsec(double value) {
        refractionNoiseArcsec = within("refractionNoiseArcsec", value, 0, 360);
        return this;
    }

    /** Leaves out the built-in gradiometer, as when you add your own. The star tracker stays. */
    public SimulatorBuilder withoutGradiometer() {
        hasGradiometer = false;
        return this;
    }

    /** Adds a refraction camera. Azimuth 0 looks back along the track, and 90° towards the orbit normal. */
    public SimulatorBuilder camera(double azimuthDeg) {
        cameras.add(new Aim(within("a camera's azimuthDeg", azimuthDeg, -360, 360), null));
        return this;
    }

    /** Adds a refraction camera that looks along its own z axis. */
    public SimulatorBuilder camera(Mounting mounting) {
        cameras.add(new Aim(0, mounting));
        return this;
    }

    /** How the body points, such as {@code Pointing::sun}. The default is {@link Pointing#ORBITAL}. */
    public SimulatorBuilder pointing(Function<World, Pointing> value) {
        pointing = value;
        return this;
    }

    /** Adds a slew, such as {@code Slew.of(900, 120, Vector3D.PLUS_K, 60).every(1800)}. */
    public SimulatorBuilder slew(Slew slew) {
        slews.add(slew);
        return this;
    }

    /** The default is the body's axes. */
    public SimulatorBuilder gradiometerMounting(Mounting value) {
        gradiometerMounting = value;
        return this;
    }

    /** The default is the gradiometer's nominal mounting. */
    public SimulatorBuilder trackerMounting(Mounting value) {
        trackerMounting = value;
        return this;
    }

    /**
     * Adds an instrument of your own, which the faults of a target and of the clock act on. {@code make} is called for
     * each {@link Simulator#sensors}, and takes the mission and the noise from the payload.
     */
    public SimulatorBuilder instrument(FaultTarget target, Function<Payload, Instrument> make) {
        instruments.add(new Planned(target, make));
        return this;
    }

    /** Adds a fault, such as {@code GradiometerFaults.OUTAGE.at(3600).lasting(600)}. */
    public SimulatorBuilder fault(Fault fault) {
        faults.add(fault);
        return this;
    }

    /** Adds a burn, whose time counts from the start. It is flown with its errors, and announced among the packets. */
    public SimulatorBuilder burn(PlannedBurn burn) {
        if (burn.atS() < 0 || burns.stream().anyMatch(burn::overlaps)) {
            throw new IllegalArgumentException("a burn must not begin before the start, or overlap another");
        }
        burns.add(burn);
        return this;
    }

    /**
     * Propagates the orbit. Later changes to this builder do not affect the result.
     *
     * @throws ReentryException if the orbit comes too low
     */
    public Simulator build() {
        World world = World.builtin().turning(earthRotation);
        double startS = CucTime.round(start.applyAsDouble(world));
        GravityModel field = gravity != null ? gravity : BuiltinGravity.load().truncatedTo(DEFAULT_DEGREE);
        List<Fault> injected = List.copyOf(faults);
        List<PlannedBurn> plan = List.copyOf(burns);
        Noise noise = new Noise(seed);
        List<Planned> all = allInstruments(new TrueGradients(world, field, false));
        injected.forEach(fault -> requirePossible(fault, all));
        Pointing body = pointing.apply(world).with(new SlewSchedule(slews, durationS), startS);
        Mounting gradiometer = gradiometerMounting;
        TruthPropagator propagator = new TruthPropagator(
                world,
                new Forces(
                        field,
                        MASS_KG,
                        0,
                        0,
                        new ConstantSpaceWeather(105, 110, 15),
                        false,
                        Stream.concat(
                                        FaultInjector.disturbances(injected).stream(),
                                        Thrusters.fly(plan, noise).stream())
                                .toList()));
        Trajectory truth = propagator.propagate(startS, initialState(world), durationS, seconds -> {});
        Mission mission = new Mission(world, truth, propagator.surfaceForces(startS), startS);

        double periodS = framePeriodS;
        return new Simulator(mission, field, durationS, () -> {
            Spacecraft spacecraft = new Spacecraft(truth, startS, body, gradiometer, WOBBLE_RAD, noise);
            Payload payload = new Payload(mission, spacecraft, noise, injected);
            all.forEach(each -> payload.add(each.target(), each.make().apply(payload)));
            return new GroundCommands(payload.overLink(payload.packets(), periodS), startS).announcing(plan);
        });
    }

    private PVCoordinates initialState(World world) {
        if (orbit == null) {
            double radiusM = world.equatorialRadiusM() + 1000 * altitudeKm;
            Vector3D along = new Vector3D(Math.PI / 2, Math.toRadians(inclinationDeg));
            return new PVCoordinates(
                    new Vector3D(radiusM, 0, 0), along.scalarMultiply(Math.sqrt(world.gm() / radiusM)));
        }
        if (statesCircle) {
            throw new IllegalArgumentException("orbit cannot go with altitudeKm or inclinationDeg; keep one form");
        }
        if (!(orbit.getPosition().getNorm() > world.equatorialRadiusM()
                && Trajectory.semiMajorAxisM(orbit, world.gm()) > world.equatorialRadiusM())) {
            throw new IllegalArgumentException("orbit is no closed orbit above the surface; give it in m and m/s");
        }
        return orbit;
    }

    private List<Planned> allInstruments(TrueGradients gradients) {
        Sampling sampling = new Sampling(samplePeriodS, 0);
        List<Planned> all = new ArrayList<>();
        StarTracker.Settings tracker =
                new StarTracker.Settings(sampling, trackerNoiseArcsec * Constants.ARC_SECONDS_TO_RADIANS);
        Mounting mounting = trackerMounting != null ? trackerMounting : new Mounting(gradiometerMounting.nominal(), 0);
        all.add(new Planned(StarTrackerFaults.TARGET, payload -> new StarTracker(tracker, mounting, payload.noise())));
        if (hasGradiometer) {
            List<Double> none = Collections.nCopies(GradientComponent.COUNT, 0.0);
            Gradiometer.Settings settings = new Gradiometer.Settings(
                    sampling, Collections.nCopies(GradientComponent.COUNT, gradiometerNoiseE), none, none, none, 0);
            all.add(new Planned(
                    GradiometerFaults.TARGET,
                    payload -> new Gradiometer(
                            settings,
                            payload.mission(),
                            gradients.along(payload.mission(), sampling.periodS()),
                            payload.noise())));
        }
        StarField stars = new StarField(cameras.isEmpty() ? List.of() : BuiltinStars.load(FAINTEST_MAGNITUDE));
        for (int number = 0; number < cameras.size(); number++) {
            Mounting own = cameras.get(number).mounting();
            RefractionCamera.Settings settings = new RefractionCamera.Settings(
                    sampling,
                    number,
                    Math.toRadians(cameras.get(number).azimuthDeg()),
                    FIELD_OF_VIEW_RAD,
                    refractionNoiseArcsec * Constants.ARC_SECONDS_TO_RADIANS,
                    own == null ? 0 : own.errorRad());
            all.add(new Planned(
                    RefractionFaults.TARGET,
                    payload -> own == null
                            ? new RefractionCamera(settings, payload.mission(), stars, sky(payload), payload.noise())
                            : new RefractionCamera(settings, own.nominal(), stars, sky(payload), payload.noise())));
        }
        all.addAll(instruments);
        return all;
    }

    private static Sky sky(Payload payload) {
        Mission mission = payload.mission();
        return new Sky(
                Sky.Settings.IDEAL,
                mission.world(),
                timeS -> RefractionFaults.densityRatio(payload.faults(), timeS - mission.startS()));
    }

    private void requirePossible(Fault fault, List<Planned> all) {
        if (fault.atS() >= durationS) {
            throw new IllegalArgumentException(fault.kind() + " begins after the run; move it, or raise durationS");
        }
        if (fault.kind().target().isSensor() && all.stream().noneMatch(each -> fault.actsOn(each.target()))) {
            throw new IllegalArgumentException(fault.kind() + " has no instrument to act on; add one, or remove it");
        }
        if (fault.is(SystemFaults.SPACECRAFT_DRAG_SURGE)) {
            throw new IllegalArgumentException(
                    fault.kind() + " needs drag, which this satellite lacks; fly a scenario");
        }
    }

    private static double within(String name, double value, double minimum, double maximum) {
        if (!(value >= minimum && value <= maximum)) {
            throw new IllegalArgumentException(
                    name + " is " + value + ", but must be from " + minimum + " to " + maximum);
        }
        return value;
    }
}
