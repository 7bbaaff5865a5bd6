package dev.gradnav.ground.setup;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.Ephemeris;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.upload.BiasCalibration;
import dev.gradnav.flight.upload.DataSheet;
import dev.gradnav.flight.upload.ErrorSizes;
import dev.gradnav.flight.upload.FilterSettings;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Surroundings;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Trajectory;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.orekit.frames.Transform;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.PVCoordinates;

/**
 * Builds the flight software's upload. Of the truth it takes only the first state and, for the position fix, the
 * biases. Each is offset by the error that the scenario states.
 */
public final class UploadSetup {
    private static final double MIN_POSITION_SIGMA_M = 10;
    private static final double MIN_VELOCITY_SIGMA_M_S = 0.01;
    private static final double MAX_GUESS_AGE_S = 86400;
    static final double SECONDS_PER_HOUR = 3600;
    private static final double PLANNED_TO_M = 20e3;
    private static final double MAX_FRAMES = 1e8;
    private static final double MAX_OPEN_FRAMES = 2e9;
    private static final double MAX_SAMPLES_IN_WINDOW = 10_000;

    private final Inputs inputs;
    private final Scenario scenario;

    private final double durationS;
    private final double endS;

    public UploadSetup(Inputs inputs) {
        this(inputs, inputs.scenario().get(Keys.DURATION));
    }

    private UploadSetup(Inputs inputs, double durationS) {
        this.inputs = inputs;
        this.durationS = durationS;
        scenario = inputs.scenario();
        endS = inputs.startS() + durationS;
    }

    /**
     * For a flight that goes on beyond the scenario's duration: as long as a run may be, and its data folder covers.
     */
    public static UploadSetup openEnded(Inputs inputs) {
        double statedS = inputs.scenario().get(Keys.DURATION);
        double longestS = Math.min(
                Keys.MAX_DURATION_S, MAX_OPEN_FRAMES * inputs.scenario().get(Keys.FRAME_PERIOD));
        while (longestS > statedS && !covers(inputs, inputs.startS() + longestS)) {
            longestS -= Constants.JULIAN_DAY;
        }
        return new UploadSetup(inputs, Math.max(statedS, longestS));
    }

    private static boolean covers(Inputs inputs, double toS) {
        try {
            inputs.data()
                    .ifPresent(folder -> folder.requireSpan(
                            inputs.world().date(inputs.startS()), inputs.world().date(toS)));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    public Upload upload() {
        FirstGuess guess = Keys.statesInitialState(scenario)
                ? statedGuess()
                : Keys.startsCold(scenario)
                        ? placeholder()
                        : perturbedTruth(inputs.startS(), new TruthSetup(inputs).initialState());
        GravityModel gravity = inputs.gravity()
                .model(
                        "flight_gravity",
                        Keys.FLIGHT_GRAVITY,
                        List.of(Keys.FLIGHT_GRADIENT_DEGREE, Keys.DYNAMICS_DEGREE));
        double fromS = Math.min(guess.timeS(), inputs.startS());
        BodyRotation rotation = inputs.share(
                BodyRotation.class, List.of(endS), () -> FlightTables.rotation(inputs.world(), fromS, endS));
        Surroundings surroundings = new Surroundings(
                ephemeris(inputs.world().sun(), Constants.JPL_SSD_SUN_GM, fromS),
                ephemeris(inputs.world().companion(), inputs.world().companionGm(), fromS),
                scenario.get(Keys.ASSUMED_SUN_AND_MOON),
                scenario.get(Keys.ASSUMED_BALLISTIC),
                scenario.get(SkyKeys.ASSUMED_OBLATE_LIMB),
                scenario.get(SkyKeys.ASSUMED_ABERRATION),
                scenario.get(Keys.ASSUMED_KAULA),
                inputs.world().body() != Body.EARTH);
        Optional<BiasCalibration> calibration = CalibrationSetup.of(inputs);
        Upload common = new Upload(
                schedule(),
                filter(scenario),
                dataSheet(),
                errorSizes(),
                guess,
                gravity,
                rotation,
                surroundings,
                FixSetup.settings(scenario, calibration),
                calibration,
                new AirSetup(inputs, endS).atmosphere(),
                Map.of(),
                VehicleSetup.vehicle(scenario));
        return withSensors(common, scenario);
    }

    /** The first guess for an arc that begins at a time. The guess error is added to the scenario's orbit there. */
    public FirstGuess guessNear(double timeS) {
        return Keys.statesInitialState(scenario) || timeS <= inputs.startS()
                ? upload().guess()
                : perturbedTruth(
                        timeS,
                        new TruthSetup(inputs)
                                .mission(timeS - inputs.startS(), seconds -> {})
                                .trajectory()
                                .at(timeS));
    }

    /** A recorded upload, with the filter of a scenario that differs from the recorded one in nothing else. */
    public static Upload refiltered(Upload recorded, Scenario scenario) {
        Surroundings sky = recorded.surroundings();
        Upload common = new Upload(
                recorded.schedule(),
                filter(scenario),
                recorded.sensors(),
                recorded.errors(),
                recorded.guess(),
                recorded.gravity(),
                recorded.rotation(),
                new Surroundings(
                        sky.sun(),
                        sky.companion(),
                        scenario.get(Keys.ASSUMED_SUN_AND_MOON),
                        sky.ballisticM2Kg(),
                        sky.oblateLimb(),
                        sky.aberration(),
                        sky.kaula(),
                        sky.roughField()),
                recorded.fix(),
                recorded.calibration(),
                recorded.atmosphere(),
                Map.of(),
                VehicleSetup.vehicle(scenario));
        return withSensors(common, scenario);
    }

    private static Upload withSensors(Upload common, Scenario scenario) {
        Upload upload = common;
        for (Sensor sensor : Sensor.flown(scenario)) {
            upload = sensor.configure(upload, scenario);
        }
        return upload;
    }

    public Schedule schedule() {
        double periodS = scenario.get(Keys.FRAME_PERIOD);
        double frames = Math.floor((scenario.get(Keys.DURATION) + CucTime.RESOLUTION_S / 2) / periodS);
        if (frames > MAX_FRAMES || frames < 1) {
            throw scenario.error(
                    Keys.FRAME_PERIOD,
                    "fits " + Decimals.exact(frames) + " times into the run, but must fit from 1 to "
                            + Decimals.exact(MAX_FRAMES) + " times; change it or duration_s");
        }
        return new Schedule(
                inputs.startS(),
                periodS,
                (long) ((durationS + CucTime.RESOLUTION_S / 2) / periodS),
                scenario.get(Keys.DEADLINE),
                scenario.get(Keys.LATE_WINDOW));
    }

    private static FilterSettings filter(Scenario scenario) {
        return new FilterSettings(
                scenario.get(Keys.FILTER),
                Set.copyOf(scenario.get(Keys.MEASUREMENTS)),
                scenario.get(Keys.DIFFERENCING_INTERVAL),
                Set.copyOf(scenario.get(Keys.CONSIDER)),
                scenario.get(Keys.DYNAMICS_DEGREE),
                scenario.get(Keys.FLIGHT_GRADIENT_DEGREE),
                scenario.get(Keys.PROCESS_NOISE),
                scenario.get(Keys.GATE),
                scenario.get(Keys.RECOVERY));
    }

    private void checkSensors() {
        List<Sensor> sensors = Sensor.flown(scenario);
        double windowS = scenario.get(Keys.FRAME_PERIOD) + scenario.get(Keys.LATE_WINDOW);
        for (Keys.Timing sensor :
                sensors.stream().flatMap(each -> each.timings().stream()).toList()) {
            if (windowS / scenario.get(sensor.period()) > MAX_SAMPLES_IN_WINDOW) {
                throw scenario.error(
                        sensor.period(),
                        "gives more than " + Decimals.exact(MAX_SAMPLES_IN_WINDOW)
                                + " samples in a frame and its late window; lengthen it, or shorten "
                                + Keys.FRAME_PERIOD);
            }
        }
        sensors.forEach(sensor -> sensor.check(scenario));
    }

    private DataSheet dataSheet() {
        checkSensors();
        return new DataSheet(
                scenario.get(Keys.GRADIOMETER.period()),
                scenario.get(Keys.ASSUMED_WHITE_NOISE),
                scenario.get(Keys.ASSUMED_PERIODIC),
                scenario.get(Keys.ARM_LENGTHS),
                scenario.get(Keys.STAR_TRACKER.period()),
                scenario.get(Keys.ASSUMED_TRACKER_NOISE) * Constants.ARC_SECONDS_TO_RADIANS,
                scenario.get(Keys.REFRACTION.period()),
                scenario.get(Keys.ASSUMED_REFRACTION_NOISE) * Constants.ARC_SECONDS_TO_RADIANS,
                scenario.get(Keys.CAMERA_AZIMUTHS).size(),
                scenario.get(Keys.ASSUMED_JITTER));
    }

    private ErrorSizes errorSizes() {
        return new ErrorSizes(
                scenario.get(Keys.ASSUMED_BIAS),
                scenario.get(Keys.ASSUMED_DRIFT).stream()
                        .map(drift -> drift / SECONDS_PER_HOUR)
                        .toList(),
                scenario.get(Keys.ASSUMED_BIAS_WALK) / Math.sqrt(SECONDS_PER_HOUR),
                scenario.get(Keys.ASSUMED_SCALE),
                scenario.get(Keys.ASSUMED_TRACKER_MISALIGNMENT) * Constants.ARC_SECONDS_TO_RADIANS,
                scenario.get(Keys.ASSUMED_CAMERA_MISALIGNMENT) * Constants.ARC_SECONDS_TO_RADIANS,
                scenario.get(SkyKeys.ASSUMED_DENSITY_ERROR),
                scenario.get(SkyKeys.ASSUMED_DENSITY_CORRELATION),
                scenario.get(Keys.MEASURE_DRAG) ? scenario.get(Keys.ASSUMED_COMMON_MODE_NOISE) : 0);
    }

    private Ephemeris ephemeris(ExtendedPositionProvider body, double gm, double fromS) {
        World world = inputs.world();
        return inputs.share(
                Ephemeris.class, List.of(gm, endS), () -> FlightTables.ephemeris(world, body, gm, fromS, endS));
    }

    private FirstGuess statedGuess() {
        double timeS = scenario.get(Keys.INITIAL_EPOCH).gpsSeconds(inputs.world());
        if (Math.abs(timeS - inputs.startS()) > MAX_GUESS_AGE_S) {
            throw scenario.error(
                    Keys.INITIAL_EPOCH,
                    "is more than a day from the start (" + inputs.world().utc(inputs.startS())
                            + "); give a nearer state, or move the start");
        }
        List<Double> position = scenario.get(Keys.INITIAL_POSITION);
        if (vector(position).getNorm() < inputs.world().equatorialRadiusM()) {
            throw scenario.error(
                    Keys.INITIAL_POSITION,
                    "is inside " + inputs.world().body().title() + "; give it in metres from the centre");
        }
        Transform toInertial = StateSetup.toInertial(scenario, Keys.INITIAL_FRAME, timeS, inputs.world());
        PVCoordinates state = toInertial.transformPVCoordinates(
                new PVCoordinates(vector(position), vector(scenario.get(Keys.INITIAL_VELOCITY))));
        return new FirstGuess(
                timeS,
                join(list(state.getPosition()), list(state.getVelocity())),
                StateSetup.turned(
                        join(scenario.get(Keys.INITIAL_POSITION_SIGMA), scenario.get(Keys.INITIAL_VELOCITY_SIGMA)),
                        toInertial));
    }

    /**
     * A cold start knows only the size of the planned orbit. This circle has it, and sigmas that say it means nothing.
     */
    private FirstGuess placeholder() {
        double gm = inputs.world().gm();
        double radiusM = PLANNED_TO_M
                * Math.ceil(Trajectory.semiMajorAxisM(new TruthSetup(inputs).initialState(), gm) / PLANNED_TO_M);
        double speed = Math.sqrt(gm / radiusM);
        return new FirstGuess(
                inputs.startS(),
                List.of(radiusM, 0.0, 0.0, 0.0, speed, 0.0),
                join(Collections.nCopies(3, radiusM), Collections.nCopies(3, speed)));
    }

    /** Every axis gets the largest error as its sigma, so the sigmas do not tell which way the guess is wrong. */
    private FirstGuess perturbedTruth(double timeS, PVCoordinates truth) {
        Vector3D positionError = vector(scenario.get(Keys.GUESS_POSITION));
        Vector3D velocityError = vector(scenario.get(Keys.GUESS_VELOCITY));
        RandomGenerator random = new Noise(scenario.get(Keys.SEED)).stream("guess_error");
        return new FirstGuess(
                timeS,
                join(
                        list(truth.getPosition().add(drawn(positionError, random))),
                        list(truth.getVelocity().add(drawn(velocityError, random)))),
                join(
                        Collections.nCopies(3, Math.max(positionError.getNormInf(), MIN_POSITION_SIGMA_M)),
                        Collections.nCopies(3, Math.max(velocityError.getNormInf(), MIN_VELOCITY_SIGMA_M_S))));
    }

    /** The error as it is stated, or else drawn from the seed with those sizes as its sigmas. */
    private Vector3D drawn(Vector3D stated, RandomGenerator random) {
        Vector3D draw = Noise.gaussian(random);
        return scenario.get(Keys.GUESS_DRAWN)
                ? new Vector3D(stated.getX() * draw.getX(), stated.getY() * draw.getY(), stated.getZ() * draw.getZ())
                : stated;
    }

    static Vector3D vector(List<Double> values) {
        return new Vector3D(values.get(0), values.get(1), values.get(2));
    }

    static List<Double> list(Vector3D vector) {
        return List.of(vector.getX(), vector.getY(), vector.getZ());
    }

    private static List<Double> join(List<Double> first, List<Double> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
