package dev.gradnav.ground.setup;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.StarFile;
import dev.gradnav.ground.scenario.GradiometerModel;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.ground.scenario.Triad;
import dev.gradnav.sim.environment.BuiltinStars;
import dev.gradnav.sim.environment.StarField;
import dev.gradnav.sim.fault.FaultInjector;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.instrument.AccelerometerTriad;
import dev.gradnav.sim.instrument.Gradiometer;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.instrument.RefractionCamera;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.instrument.SensorSuite;
import dev.gradnav.sim.instrument.Sky;
import dev.gradnav.sim.instrument.StarTracker;
import dev.gradnav.sim.instrument.UnsymmetrisedGradiometer;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Spacecraft;
import dev.gradnav.sim.truth.TrueGradients;
import dev.gradnav.sim.truth.Wander;
import dev.gradnav.sim.weather.GravityWaves;
import dev.gradnav.sim.weather.Weather;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.util.FastMath;
import org.orekit.utils.Constants;

/** Builds the simulated sensors that a scenario describes. */
public final class SensorSetup {
    private static final int MOST_FORECAST_EXPOSURES = 400;

    private final Scenario scenario;
    private final TrueGradients gradients;
    private final StarField stars;
    private final Optional<RecordedSetup> recorded;
    private final UnaryOperator<Sky> underWeather;

    /** Loads the gravity field, the stars and the weather, so that a bad file shows before any orbit is propagated. */
    public SensorSetup(Inputs inputs) {
        scenario = inputs.scenario();
        recorded = inputs.recorded().map(measurements -> new RecordedSetup(inputs, measurements));
        GravityModel field =
                inputs.gravity().model("truth_gradients", Keys.TRUTH_GRAVITY, List.of(Keys.TRUTH_GRADIENT_DEGREE));
        gradients = inputs.share(
                TrueGradients.class,
                List.of(GravitySetup.identity(scenario, Keys.TRUTH_GRAVITY), field.degree()),
                () -> new TrueGradients(inputs.world(), field, inputs.isShared()));
        stars = stars(inputs);
        underWeather = underWeather(new AirSetup(inputs));
    }

    private SensorSetup(SensorSetup other, Scenario scenario) {
        this.scenario = scenario;
        gradients = other.gradients;
        stars = other.stars;
        recorded = other.recorded;
        underWeather = other.underWeather;
    }

    /** Fresh sensors, at the start of their noise. */
    public PacketSource sensors(Mission mission) {
        Noise noise = new Noise(scenario.get(Keys.SEED));
        FaultInjector faults = new FaultInjector(scenario.get(Keys.FAULTS), noise, mission.startS());
        Spacecraft spacecraft = spacecraft(mission, noise);
        StarTracker.Settings tracker =
                new StarTracker.Settings(sampling(Keys.STAR_TRACKER), arcsec(Keys.TRACKER_NOISE));
        Sky sky = sky(mission, faults, noise);
        List<Instrument> instruments = new ArrayList<>();
        if (recorded.isEmpty()) {
            instruments.add(faults.into(new StarTracker(tracker, noise), FaultKind.Target.STAR_TRACKER, 0, spacecraft));
            instruments.add(
                    faults.into(gradiometer(mission, spacecraft, noise), FaultKind.Target.GRADIOMETER, 0, spacecraft));
        }
        List<Double> azimuths = scenario.get(Keys.CAMERA_AZIMUTHS);
        for (int number = 0; number < azimuths.size(); number++) {

            instruments.add(faults.into(
                    camera(number, azimuths.get(number), mission, sky, noise),
                    FaultKind.Target.REFRACTION,
                    number,
                    spacecraft));
        }
        PacketSource simulated = new SensorSuite(spacecraft, mission.startS(), instruments);
        return faults.into(
                recorded.map(setup -> setup.among(simulated)).orElse(simulated), scenario.get(Keys.FRAME_PERIOD));
    }

    /** These sensors, with some of the keys that blind a camera back at their defaults. */
    public SensorSetup without(List<Key<?>> glare) {
        Scenario clearer = scenario;
        for (Key<?> key : glare) {
            clearer = clearer.without(key);
        }
        return new SensorSetup(this, clearer);
    }

    /** The sightings in a revolution of a camera at an azimuth, without faults, judged by the mission up to a time. */
    public double starsPerOrbit(Mission mission, double azimuthDeg, double untilS) {
        Noise noise = new Noise(scenario.get(Keys.SEED));
        Spacecraft spacecraft = spacecraft(mission, noise);
        RefractionCamera camera = camera(
                0,
                azimuthDeg,
                mission,
                sky(mission, new FaultInjector(List.of(), noise, mission.startS()), noise),
                noise);
        double periodS = scenario.get(Keys.REFRACTION.period());
        double stepS = periodS * Math.ceil((untilS - mission.startS()) / MOST_FORECAST_EXPOSURES / periodS);
        Packet packet = new Packet();
        int exposures = 0;
        long sightings = 0;
        for (double timeS = mission.startS(); timeS <= untilS; timeS += Math.max(stepS, periodS)) {
            camera.measure(spacecraft.at(timeS), packet);
            exposures++;
            sightings += packet.entries();
        }
        return (double) sightings / exposures * mission.orbitPeriodS() / periodS;
    }

    private Spacecraft spacecraft(Mission mission, Noise noise) {
        return new Spacecraft(
                mission.trajectory(),
                mission.startS(),
                scenario.get(Keys.AXES),
                Math.toRadians(scenario.get(Keys.WOBBLE)),
                noise);
    }

    private RefractionCamera camera(int number, double azimuthDeg, Mission mission, Sky sky, Noise noise) {
        RefractionCamera.Settings settings = new RefractionCamera.Settings(
                sampling(Keys.REFRACTION),
                number,
                Math.toRadians(azimuthDeg),
                Math.toRadians(scenario.get(Keys.FIELD_OF_VIEW)),
                arcsec(Keys.REFRACTION_NOISE),
                arcsec(Keys.CAMERA_MISALIGNMENT));
        return new RefractionCamera(settings, mission, stars, sky, noise);
    }

    private static UnaryOperator<Sky> underWeather(AirSetup air) {
        Optional<Weather> weather = air.weather();
        return sky -> weather.map(real -> sky.with(real, air.geoid())).orElse(sky);
    }

    private static StarField stars(Inputs inputs) {
        Scenario scenario = inputs.scenario();
        double faintest = scenario.get(Keys.MAGNITUDE_LIMIT);
        Optional<Path> file =
                scenario.find(Keys.CATALOGUE).map(path -> Inputs.existing(scenario, Keys.CATALOGUE, path));
        if (file.isEmpty() && faintest > BuiltinStars.FAINTEST_MAGNITUDE) {
            throw scenario.error(
                    Keys.MAGNITUDE_LIMIT,
                    "is " + Decimals.exact(faintest) + ", but the built-in stars end at 8; lower it, or give "
                            + Keys.CATALOGUE);
        }
        StarField stars = inputs.share(
                StarField.class,
                List.of(faintest, file),
                () -> new StarField(file.map(path -> StarFile.read(
                                path, faintest, scenario.get(Keys.START).instant()))
                        .orElseGet(() -> BuiltinStars.load(faintest))));
        inputs.use(
                "stars",
                (file.isEmpty() ? BuiltinStars.DESCRIPTION : "from a file") + ", " + stars.size() + " stars",
                file.stream().toList());
        return stars;
    }

    private Instrument gradiometer(Mission mission, Spacecraft spacecraft, Noise noise) {
        if (scenario.get(Keys.GRADIOMETER_MODEL) == GradiometerModel.UNSYMMETRISED) {
            return new UnsymmetrisedGradiometer(
                    new UnsymmetrisedGradiometer.Settings(
                            sampling(Keys.GRADIOMETER),
                            scenario.get(Keys.WHITE_NOISE),
                            scenario.get(Keys.UNSYMMETRISED_SCALES),
                            scenario.get(Keys.UNSYMMETRISED_BIASES),
                            scenario.get(Keys.UNSYMMETRISED_ARM)),
                    gradients,
                    noise);
        }
        if (Triad.flown(scenario)) {
            return new AccelerometerTriad(Triad.of(scenario), spacecraft, mission.surface(), gradients, noise);
        }
        Gradiometer.Settings settings = new Gradiometer.Settings(
                sampling(Keys.GRADIOMETER),
                scenario.get(Keys.WHITE_NOISE),
                scenario.get(Keys.BIAS),
                scenario.get(Keys.DRIFT),
                scenario.get(Keys.PERIODIC_AMPLITUDE),
                scenario.get(Keys.PERIODIC_OFFSET));
        return new Gradiometer(settings, mission, gradients, noise);
    }

    private Sky sky(Mission mission, FaultInjector faults, Noise noise) {
        Wander density =
                new Wander(mission.startS(), scenario.get(SkyKeys.DENSITY_CORRELATION), noise.stream("sky.density"));
        double densityError = scenario.get(SkyKeys.DENSITY_ERROR);
        Sky.Settings settings = new Sky.Settings(
                scenario.get(SkyKeys.OBLATE_LIMB),
                scenario.get(SkyKeys.ABERRATION),
                scenario.get(SkyKeys.SUNLIT_LIMB),
                Math.toRadians(scenario.get(SkyKeys.SUN_EXCLUSION)),
                Math.toRadians(scenario.get(SkyKeys.MOON_EXCLUSION)));
        Sky sky = new Sky(
                settings,
                mission.world(),
                timeS -> faults.densityRatio(timeS) * FastMath.exp(densityError * density.at(timeS)));
        return underWeather.apply(sky.with(new GravityWaves(
                scenario.get(SkyKeys.GRAVITY_WAVES),
                noise.stream("sky.gravity_waves").nextLong())));
    }

    private Sampling sampling(Keys.Timing timing) {
        return new Sampling(scenario.get(timing.period()), scenario.get(timing.phase()));
    }

    private double arcsec(Key<Double> key) {
        return scenario.get(key) * Constants.ARC_SECONDS_TO_RADIANS;
    }
}
