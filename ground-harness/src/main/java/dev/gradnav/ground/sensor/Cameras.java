package dev.gradnav.ground.sensor;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.StarFile;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.ground.setup.AirSetup;
import dev.gradnav.ground.setup.AttitudeSetup;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.sim.environment.BuiltinStars;
import dev.gradnav.sim.environment.StarField;
import dev.gradnav.sim.injection.Payload;
import dev.gradnav.sim.instrument.refraction.RefractionCamera;
import dev.gradnav.sim.instrument.refraction.RefractionFaults;
import dev.gradnav.sim.instrument.refraction.Sky;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Mounting;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Wander;
import dev.gradnav.sim.weather.GravityWaves;
import dev.gradnav.sim.weather.Weather;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.util.FastMath;
import org.orekit.utils.Constants;

/** The simulated refraction cameras of a scenario, with their stars and their sky. */
public final class Cameras {
    private static final int MOST_FORECAST_EXPOSURES = 400;

    private final Scenario scenario;
    private final AttitudeSetup attitude;
    private final StarField stars;
    private final UnaryOperator<Sky> underWeather;

    /** Loads the stars and the weather. */
    public Cameras(Inputs inputs) {
        this(inputs.scenario(), new AttitudeSetup(inputs), stars(inputs), underWeather(new AirSetup(inputs)));
    }

    private Cameras(Scenario scenario, AttitudeSetup attitude, StarField stars, UnaryOperator<Sky> underWeather) {
        this.attitude = attitude;
        this.scenario = scenario;
        this.stars = stars;
        this.underWeather = underWeather;
    }

    /** These cameras, with some of the keys that blind a camera back at their defaults. */
    public Cameras without(List<Key<?>> glare) {
        Scenario clearer = scenario;
        for (Key<?> key : glare) {
            clearer = clearer.without(key);
        }
        return new Cameras(clearer, attitude, stars, underWeather);
    }

    /** One camera at an azimuth, in place of these. */
    public Cameras onlyAt(double azimuthDeg) {
        Scenario other =
                scenario.without(AttitudeKeys.CAMERA_MOUNTINGS).with(Keys.CAMERA_AZIMUTHS, List.of(azimuthDeg));
        return new Cameras(other, attitude, stars, underWeather);
    }

    /** A camera's sightings in a revolution, without faults, judged by the mission up to a time. */
    public double starsPerOrbit(Mission mission, int number, double untilS) {
        Payload payload = attitude.emptyPayload(mission, List.of());
        RefractionCamera camera = camera(number, sky(payload), payload);
        double periodS = scenario.get(Keys.REFRACTION.period());
        double stepS = periodS * Math.ceil((untilS - mission.startS()) / MOST_FORECAST_EXPOSURES / periodS);
        Packet packet = new Packet();
        int exposures = 0;
        long sightings = 0;
        for (double timeS = mission.startS(); timeS <= untilS; timeS += Math.max(stepS, periodS)) {
            camera.measure(payload.spacecraft().at(timeS), packet);
            exposures++;
            sightings += packet.entries();
        }
        return (double) sightings / exposures * mission.orbitPeriodS() / periodS;
    }

    void addTo(Payload payload) {
        Sky sky = sky(payload);

        for (int number = 0; number < scenario.get(Keys.CAMERA_AZIMUTHS).size(); number++) {
            payload.add(RefractionFaults.TARGET, camera(number, sky, payload));
        }
    }

    private RefractionCamera camera(int number, Sky sky, Payload payload) {
        RefractionCamera.Settings settings = new RefractionCamera.Settings(
                Keys.REFRACTION.sampling(scenario),
                number,
                Math.toRadians(scenario.get(Keys.CAMERA_AZIMUTHS).get(number)),
                Math.toRadians(scenario.get(Keys.FIELD_OF_VIEW)),
                scenario.get(Keys.REFRACTION_NOISE) * Constants.ARC_SECONDS_TO_RADIANS,
                scenario.get(Keys.CAMERA_MISALIGNMENT) * Constants.ARC_SECONDS_TO_RADIANS);
        return scenario.find(AttitudeKeys.CAMERA_MOUNTINGS)
                .map(all ->
                        new RefractionCamera(settings, Mounting.rotation(all.get(number)), stars, sky, payload.noise()))
                .orElseGet(() -> new RefractionCamera(settings, payload.mission(), stars, sky, payload.noise()));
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

    private Sky sky(Payload payload) {
        Mission mission = payload.mission();
        Noise noise = payload.noise();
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
                timeS -> RefractionFaults.densityRatio(payload.faults(), timeS - mission.startS())
                        * FastMath.exp(densityError * density.at(timeS)));
        return underWeather.apply(sky.with(new GravityWaves(
                scenario.get(SkyKeys.GRAVITY_WAVES),
                noise.stream("sky.gravity_waves").nextLong())));
    }
}
