package dev.gradnav.ground.setup;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.environment.BuiltinStars;
import dev.gradnav.sim.environment.Star;
import dev.gradnav.sim.instrument.Gradiometer;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.RefractionCamera;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.instrument.SensorSuite;
import dev.gradnav.sim.instrument.StarTracker;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.ArrayList;
import java.util.List;
import org.orekit.utils.Constants;

/** Builds the simulated sensors that a scenario describes. */
public final class SensorSetup {
    private final Scenario scenario;
    private final GravityModel field;
    private final List<Star> stars;

    /** Loads the gravity field and the stars, so that a bad file shows before any orbit is propagated. */
    public SensorSetup(Inputs inputs) {
        scenario = inputs.scenario();
        field = inputs.gravity("truth_gradients", Keys.TRUTH_GRAVITY, List.of(Keys.TRUTH_GRADIENT_DEGREE));
        stars = BuiltinStars.load(scenario.get(Keys.MAGNITUDE_LIMIT));
        inputs.use("stars", BuiltinStars.DESCRIPTION + ", " + stars.size() + " stars", List.of());
    }

    /** Fresh sensors, at the start of their noise. */
    public SensorSuite sensors(Mission mission) {
        Noise noise = new Noise(scenario.get(Keys.SEED));
        List<Instrument> instruments = new ArrayList<>();
        instruments.add(new StarTracker(
                new StarTracker.Settings(sampling(Keys.STAR_TRACKER), arcsec(Keys.TRACKER_NOISE)), noise));
        instruments.add(new Gradiometer(
                new Gradiometer.Settings(
                        sampling(Keys.GRADIOMETER),
                        scenario.get(Keys.WHITE_NOISE),
                        scenario.get(Keys.BIAS),
                        scenario.get(Keys.DRIFT),
                        scenario.get(Keys.PERIODIC_AMPLITUDE),
                        scenario.get(Keys.PERIODIC_OFFSET)),
                mission,
                field,
                noise));
        List<Double> azimuths = scenario.get(Keys.CAMERA_AZIMUTHS);
        for (int camera = 0; camera < azimuths.size(); camera++) {
            instruments.add(new RefractionCamera(
                    new RefractionCamera.Settings(
                            sampling(Keys.REFRACTION),
                            camera,
                            Math.toRadians(azimuths.get(camera)),
                            Math.toRadians(scenario.get(Keys.FIELD_OF_VIEW)),
                            arcsec(Keys.REFRACTION_NOISE)),
                    mission,
                    stars,
                    noise));
        }
        Spacecraft spacecraft = new Spacecraft(
                mission.trajectory(), mission.startS(), Math.toRadians(scenario.get(Keys.WOBBLE)), noise);
        return new SensorSuite(spacecraft, mission.startS(), instruments);
    }

    private Sampling sampling(Keys.Timing timing) {
        return new Sampling(scenario.get(timing.period()), scenario.get(timing.phase()));
    }

    private double arcsec(Key<Double> key) {
        return scenario.get(key) * Constants.ARC_SECONDS_TO_RADIANS;
    }
}
