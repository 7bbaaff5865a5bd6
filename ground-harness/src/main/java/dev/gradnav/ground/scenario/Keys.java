package dev.gradnav.ground.scenario;

import static dev.gradnav.ground.scenario.ValueType.integer;
import static dev.gradnav.ground.scenario.ValueType.number;
import static dev.gradnav.ground.scenario.ValueType.word;

import dev.gradnav.flight.executive.Waiting;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.orbit.OrbitFrame;
import dev.gradnav.ground.orbit.TimeSystem;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.truth.InstrumentAxes;
import dev.gradnav.sim.weather.BuiltinWeather;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The keys of a scenario, but for the {@link SkyKeys}, the {@link AttitudeKeys}, the {@link ExpectKeys} and those that
 * a {@link SensorDeclaration} brings. docs/scenario.md says what each means.
 */
public final class Keys {
    private static final KeyList LIST = new KeyList();

    private static final Instant BASELINE_START = Instant.parse("2015-12-05T12:00:00Z");
    private static final double BASELINE_SCORE_FROM_S = 21600;
    private static final double GRADIENT_NOISE_FLOOR_E = 0.001;
    private static final double ANGLE_NOISE_FLOOR_ARCSEC = 0.01;
    private static final ValueType<Double> ANGLE = number(-360, 360);
    private static final ValueType<OrbitFrame> FRAME = ValueType.choice(List.of(OrbitFrame.values()), OrbitFrame::name);
    private static final ValueType<Integer> DEGREE = integer(0, GravityModel.MAX_DEGREE);

    /** The longest run. */
    public static final double MAX_DURATION_S = 400 * 86400;

    /** The version of the scenario format. */
    public static final int VERSION = 1;

    public static final Key<Integer> FORMAT = key("format", integer(1, 1000), VERSION);
    public static final Key<String> NAME = key("name", ValueType.text(), "baseline");
    public static final Key<Long> SEED = key("seed", ValueType.seed(), 1L);
    public static final Key<CalendarDate> START = derived(
            "start",
            ValueType.date(),
            s -> new CalendarDate(
                    s.get(SkyKeys.WEATHER).equals(AirSource.BUILTIN) ? BuiltinWeather.TIME : BASELINE_START));
    public static final Key<Double> DURATION = key("duration_s", number(0.001, MAX_DURATION_S), 64800.0);
    public static final Key<Double> SCORE_FROM = derived(
            "score_from_s",
            number(0, MAX_DURATION_S),
            s -> s.get(DURATION) > BASELINE_SCORE_FROM_S ? BASELINE_SCORE_FROM_S : s.get(DURATION) / 3);
    public static final Key<Path> DATA = optional("data", ValueType.path());

    public static final Key<Body> BODY = key("truth.body", ValueType.choice(Body.class), Body.EARTH);
    public static final String ORBIT = "truth.orbit";
    public static final Key<Path> ORBIT_FILE = optional("truth.orbit.file", ValueType.path());
    public static final Key<String> ORBIT_SATELLITE = optional("truth.orbit.satellite", ValueType.text());
    public static final Key<OrbitFrame> ORBIT_FRAME = optional("truth.orbit.frame", FRAME);
    public static final Key<TimeSystem> ORBIT_TIME_SCALE =
            optional("truth.orbit.time_scale", ValueType.choice(List.of(TimeSystem.values()), TimeSystem::name));
    public static final Key<List<Double>> ORBIT_POSITION =
            optional("truth.orbit.position_m", number(-1e9, 1e9).list(3, 3));
    public static final Key<List<Double>> ORBIT_VELOCITY =
            optional("truth.orbit.velocity_m_s", number(-2e4, 2e4).list(3, 3));
    public static final Key<List<String>> ORBIT_TLE = optional("truth.orbit.tle", ValueType.twoLines());
    public static final Key<Double> SEMI_MAJOR_AXIS = element(
            "semi_major_axis_km",
            number(1, 100_000),
            s -> atEarth(s) ? 6678.14 : s.get(BODY).radiusM() / 1000 + 300);
    public static final Key<Double> ECCENTRICITY = element("eccentricity", number(0, 0.95), 0);
    public static final Key<Double> INCLINATION = element("inclination_deg", number(0, 180), 60);
    public static final Key<Double> RAAN = element("raan_deg", ANGLE, 120);
    public static final Key<Double> ARGUMENT_OF_PERIGEE = element("argument_of_perigee_deg", ANGLE, 0);
    public static final Key<Double> MEAN_ANOMALY = element("mean_anomaly_deg", ANGLE, 80);
    public static final Key<GravitySource> TRUTH_GRAVITY =
            key("truth.gravity.model", ValueType.gravitySource(), GravitySource.BUILTIN);
    public static final Key<Integer> ORBIT_DEGREE =
            derived("truth.gravity.orbit_degree", DEGREE, s -> degree(s, TRUTH_GRAVITY, 120));
    public static final Key<Integer> TRUTH_GRADIENT_DEGREE =
            derived("truth.gravity.gradient_degree", DEGREE, s -> degree(s, TRUTH_GRAVITY, 300));
    public static final Key<Double> MASS = key("truth.spacecraft.mass_kg", number(0.01, 1e7), 500.0);
    public static final Key<Double> DRAG_AREA =
            derived("truth.spacecraft.drag_area_m2", number(0, 1e5), s -> atEarth(s) ? 2.0 : 0.0);
    public static final Key<Double> DRAG_COEFFICIENT = key("truth.spacecraft.drag_coefficient", number(0, 10), 2.2);
    public static final Key<Double> F107 = key("truth.space_weather.f107", number(50, 500), 105.0);
    public static final Key<Double> F107_MEAN = key("truth.space_weather.f107_mean", number(50, 400), 110.0);
    public static final Key<Double> AP = key("truth.space_weather.ap", number(0, 400), 15.0);
    public static final Key<Boolean> WEATHER_FROM_DATA = key("truth.space_weather.from_data", ValueType.flag(), true);
    public static final Key<Boolean> SUN_AND_MOON = key("truth.sun_and_moon", ValueType.flag(), true);
    public static final Key<Double> WOBBLE =
            derived("truth.pointing_wobble_deg", number(0, 30), s -> s.states(AttitudeKeys.FILE) ? 0 : 0.1);
    public static final Key<InstrumentAxes> AXES =
            key("truth.instrument_axes", ValueType.choice(InstrumentAxes.class), InstrumentAxes.ORBITAL);

    public static final Key<Double> SENSOR_PERIOD = key("sensors.period_s", KeyList.PERIOD, 30.0);
    public static final Key<List<Path>> RECORDED =
            optional("sensors.recorded", ValueType.path().list(1, 10_000));
    public static final Timing GRADIOMETER = LIST.timing("gradiometer");
    public static final Key<GradiometerModel> GRADIOMETER_MODEL =
            key("sensors.gradiometer.model", ValueType.choice(GradiometerModel.class), GradiometerModel.TENSOR);
    public static final Key<List<Double>> WHITE_NOISE =
            key("sensors.gradiometer.white_noise_e", number(0, 1e4).each(6), six(0.1));
    public static final Key<List<Double>> BIAS = key(
            "sensors.gradiometer.bias_e",
            number(-1e6, 1e6).each(6),
            List.of(532.71, -755.26, -217.51, -5909.76, -26.60, -3171.07));
    public static final Key<List<Double>> DRIFT =
            key("sensors.gradiometer.drift_e_per_h", number(-100, 100).each(6), six(0.01));
    public static final Key<List<Double>> PERIODIC_AMPLITUDE =
            key("sensors.gradiometer.periodic_amplitude_e", number(0, 1e4).each(6), six(0.1));
    public static final Key<Double> PERIODIC_OFFSET =
            key("sensors.gradiometer.periodic_frequency_offset", number(0, 1), 0.1);
    public static final Key<List<Double>> ARM_LENGTHS =
            key("sensors.accelerometers.arm_lengths_m", number(0.01, 100).each(3), List.of(0.5, 0.5, 0.5));
    public static final Key<Double> ACCELEROMETER_SCALE = accelerometers("scale_error", 0.1, 1e-3);
    public static final Key<Double> ACCELEROMETER_MISALIGNMENT = accelerometers("misalignment_arcsec", 3600, 20);
    public static final Key<Double> COUPLING = accelerometers("coupling", 0.1, 1e-4);
    public static final Key<Double> QUADRATIC = accelerometers("quadratic_s2_m", 1e4, 20);
    public static final Key<Double> CALIBRATION_ERROR = accelerometers("calibration_error", 1, 0.01);
    public static final Key<Double> ACCELEROMETER_BIAS = accelerometers("bias_m_s2", 2e-5, 1e-6);
    public static final Key<Double> ACCELEROMETER_NOISE = accelerometers("white_noise_m_s2", 1e-8, 3.5e-11);
    public static final Key<Double> FLICKER = accelerometers("flicker_m_s2_per_sqrt_hz", 1e-8, 1e-11);
    public static final Key<List<Double>> UNSYMMETRISED_SCALES =
            key("sensors.unsymmetrised.scales", number(0.5, 2).each(3), List.of(1.15, 0.95, 1.05));
    public static final Key<List<Double>> UNSYMMETRISED_BIASES =
            key("sensors.unsymmetrised.biases_m_s2", number(-1, 1).each(3), List.of(0.05, 0.1, -0.2));
    public static final Key<List<Double>> UNSYMMETRISED_ARM =
            key("sensors.unsymmetrised.arm_m", number(-100, 100).each(3), List.of(0.25, 0.25, 0.25));
    public static final Timing STAR_TRACKER = LIST.timing("star_tracker");
    public static final Key<Double> TRACKER_NOISE = key("sensors.star_tracker.noise_arcsec", number(0, 3600), 1.0);
    public static final Timing REFRACTION = LIST.timing("refraction");
    public static final Key<Double> REFRACTION_NOISE = key("sensors.refraction.noise_arcsec", number(0, 360), 1.0);
    public static final Key<Double> CAMERA_MISALIGNMENT =
            key("sensors.refraction.misalignment_arcsec", number(0, 360), 0.0);
    public static final Key<Double> FIELD_OF_VIEW = key("sensors.refraction.field_of_view_deg", number(0.1, 90), 10.0);
    public static final Key<Double> MAGNITUDE_LIMIT = key("sensors.refraction.magnitude_limit", number(-2, 20), 6.0);
    public static final Key<Path> CATALOGUE = optional("sensors.refraction.catalogue", ValueType.path());
    public static final Key<List<Double>> CAMERA_AZIMUTHS = derived(
            "sensors.refraction.camera_azimuths_deg",
            ANGLE.list(0, 64),
            s -> AttitudeKeys.cameraAzimuthsDeg(s).orElse(atEarth(s) ? List.of(0.0) : List.of()));

    public static final Key<Double> FRAME_PERIOD = key("flight.period_s", KeyList.PERIOD, 30.0);
    public static final Key<Double> DEADLINE = key("flight.deadline_ms", number(0.001, 3.6e6), 50.0);
    public static final Key<Double> LATE_WINDOW =
            derived("flight.late_window_s", number(0, 86400), s -> Math.max(2, 3 * s.get(FRAME_PERIOD)));
    public static final Key<Integer> CATCH_UP = key("flight.catch_up_frames", integer(0, 1000), 3);
    public static final Key<Double> RELEASE_DELAY = key("flight.release_delay_ms", number(0, 60_000), 2.0);
    public static final Key<Waiting> WAIT_STRATEGY =
            key("flight.wait_strategy", ValueType.choice(Waiting.class), Waiting.PARKING);
    public static final Key<Double> SLOWDOWN = key("flight.slowdown", number(1, 1e5), 1.0);
    public static final Key<Integer> CHECKPOINT_FRAMES = key("flight.checkpoint_frames", integer(1, 1_000_000), 10);
    public static final Key<FilterKind> FILTER =
            key("flight.filter", ValueType.choice(FilterKind.class), FilterKind.DIFFERENCED);
    public static final Key<List<MeasurementType>> MEASUREMENTS = derived(
            "flight.measurements",
            ValueType.choice(Sensors.all().stream().map(SensorDeclaration::type).toList(), Field::label)
                    .list(1, Sensors.all().size()),
            s -> Sensors.all().stream()
                    .filter(sensor -> sensor.isUsedByDefault(s))
                    .map(SensorDeclaration::type)
                    .toList());
    public static final Key<Integer> DIFFERENCING_INTERVAL = key("flight.differencing_interval", integer(1, 10_000), 5);
    public static final Key<List<Nuisance>> CONSIDER = derived(
            "flight.consider",
            ValueType.choice(Nuisance.class).list(0, Nuisance.values().length),
            s -> s.get(AttitudeKeys.ASSUMED_TURNS)
                    ? List.of()
                    : List.of(Nuisance.TRACKER_ALIGNMENT, Nuisance.GRADIENT_SCALE));
    public static final Key<Boolean> MEASURE_DRAG = derived(
            "flight.measure_drag",
            ValueType.flag(),
            s -> Triad.flown(s) && !s.states(ORBIT_FILE) && !s.get(AttitudeKeys.ASSUMED_TURNS));
    public static final Key<GravitySource> FLIGHT_GRAVITY =
            key("flight.gravity.model", ValueType.gravitySource(), GravitySource.BUILTIN);
    public static final Key<Integer> FLIGHT_GRADIENT_DEGREE =
            derived("flight.gravity.gradient_degree", DEGREE, s -> degree(s, FLIGHT_GRAVITY, 120));
    public static final Key<Integer> DYNAMICS_DEGREE = derived(
            "flight.gravity.dynamics_degree",
            DEGREE,
            s -> augmented(s) || !atEarth(s) ? Math.min(120, s.get(FLIGHT_GRADIENT_DEGREE)) : 20);
    public static final Key<Double> PROCESS_NOISE = derived(
            "flight.process_noise_m2_s3", number(0, 100), s -> augmented(s) ? 2e-10 : atEarth(s) ? 2.5e-7 : 1e-8);
    public static final Key<Double> GATE = key("flight.gate_sigmas", number(1, 1e6), 5.0);
    public static final Key<Boolean> RECOVERY = key("flight.recovery", ValueType.flag(), true);
    public static final Key<String> START_MODE = key("flight.start", word("guess", "cold"), "guess");
    public static final Key<Path> CALIBRATION = optional("flight.calibration", ValueType.path());
    public static final Key<List<Double>> BIAS_CALIBRATION =
            optional("flight.bias_calibration_e", number(-1e6, 1e6).each(6));
    public static final Key<Double> BIAS_CALIBRATION_ERROR =
            key("flight.bias_calibration_error_e", number(0, 1e4), 10.0);
    public static final Key<Double> FIX_WINDOW = key("flight.fix_window_s", number(0, 86400), 3600.0);
    public static final Key<List<Double>> GUESS_POSITION =
            key("flight.guess_error.position_m", number(-1e6, 1e6).each(3), Collections.nCopies(3, 10000.0));
    public static final Key<List<Double>> GUESS_VELOCITY =
            key("flight.guess_error.velocity_m_s", number(-1e3, 1e3).each(3), Collections.nCopies(3, 10.0));
    public static final Key<Boolean> GUESS_DRAWN = key("flight.guess_error.drawn", ValueType.flag(), false);
    public static final Key<Path> INITIAL_FILE = optional("flight.initial_state.file", ValueType.path());
    public static final Key<CalendarDate> INITIAL_EPOCH = optional("flight.initial_state.epoch", ValueType.date());
    public static final Key<OrbitFrame> INITIAL_FRAME = optional("flight.initial_state.frame", FRAME);
    public static final Key<List<Double>> INITIAL_POSITION =
            optional("flight.initial_state.position_m", number(-1e9, 1e9).list(3, 3));
    public static final Key<List<Double>> INITIAL_VELOCITY =
            optional("flight.initial_state.velocity_m_s", number(-2e4, 2e4).list(3, 3));
    public static final Key<List<Double>> INITIAL_POSITION_SIGMA =
            optional("flight.initial_state.position_sigma_m", number(1e-3, 1e6).each(3));
    public static final Key<List<Double>> INITIAL_VELOCITY_SIGMA = optional(
            "flight.initial_state.velocity_sigma_m_s", number(1e-6, 1e3).each(3));
    public static final Key<List<Double>> ASSUMED_WHITE_NOISE = derived(
            "flight.assumed.gradiometer.white_noise_e",
            number(1e-6, 1e4).each(6),
            s -> (Triad.flown(s) ? Triad.whiteNoiseE(s) : s.get(WHITE_NOISE))
                    .stream()
                            .map(sigma -> Math.max(sigma, GRADIENT_NOISE_FLOOR_E))
                            .toList());
    public static final Key<List<Double>> ASSUMED_PERIODIC = derived(
            "flight.assumed.gradiometer.periodic_amplitude_e", number(0, 1e4).each(6), s -> s.get(PERIODIC_AMPLITUDE));
    public static final Key<Double> ASSUMED_BIAS = key("flight.assumed.gradiometer.bias_e", number(1e-3, 1e7), 1e6);
    public static final Key<List<Double>> ASSUMED_DRIFT = derived(
            "flight.assumed.gradiometer.drift_e_per_h",
            number(0, 100).each(6),
            s -> six(s.get(DRIFT).stream().mapToDouble(Math::abs).reduce(GRADIENT_NOISE_FLOOR_E, Math::max)));
    public static final Key<Double> ASSUMED_BIAS_WALK = derived(
            "flight.assumed.gradiometer.bias_walk_e_per_sqrt_h",
            number(0, 1e4),
            s -> Math.max(Triad.flown(s) ? Triad.biasWalkE(s) : 0, GRADIENT_NOISE_FLOOR_E));
    public static final Key<Double> ASSUMED_SCALE =
            derived("flight.assumed.gradiometer.scale_error", number(0, 1), s -> s.get(AttitudeKeys.ASSUMED_MISMATCH));
    public static final Key<Double> ASSUMED_COMMON_MODE_NOISE = derived(
            "flight.assumed.gradiometer.common_mode_noise_m_s2",
            number(1e-15, 1),
            s -> Math.max(s.get(ACCELEROMETER_NOISE), 1e-12));
    public static final Key<Double> ASSUMED_TRACKER_NOISE = derived(
            "flight.assumed.star_tracker.noise_arcsec",
            number(0, 3600),
            s -> Math.max(s.get(TRACKER_NOISE), ANGLE_NOISE_FLOOR_ARCSEC));
    public static final Key<Double> ASSUMED_TRACKER_MISALIGNMENT = derived(
            "flight.assumed.star_tracker.misalignment_arcsec",
            number(0, 3600),
            AttitudeKeys::relativeMisalignmentArcsec);
    public static final Key<Double> ASSUMED_REFRACTION_NOISE = derived(
            "flight.assumed.refraction.noise_arcsec",
            number(1e-6, 360),
            s -> Math.max(s.get(REFRACTION_NOISE), ANGLE_NOISE_FLOOR_ARCSEC));

    public static final Key<Double> ASSUMED_CAMERA_MISALIGNMENT =
            LIST.assumed("refraction.misalignment_arcsec", CAMERA_MISALIGNMENT);
    public static final Key<Boolean> ASSUMED_SUN_AND_MOON = derived(
            "flight.assumed.sun_and_moon", ValueType.flag(), s -> s.get(SUN_AND_MOON) && (augmented(s) || !atEarth(s)));
    public static final Key<Double> ASSUMED_KAULA = derived(
            "flight.assumed.kaula",
            number(0, 1),
            s -> lowDegree(s, TRUTH_GRAVITY) ? 0 : s.get(BODY).kaula());
    public static final Key<Double> ASSUMED_BALLISTIC = derived(
            "flight.assumed.drag_area_per_mass_m2_kg",
            number(0, 1e8),
            s -> Decimals.round(s.get(DRAG_COEFFICIENT) * s.get(DRAG_AREA) / s.get(MASS), 2));
    public static final Key<Double> ASSUMED_JITTER = key("flight.assumed.time_tag_jitter_s", number(1e-4, 3600), 0.005);

    public static final Key<List<Fault>> FAULTS = key("faults", FaultList.TYPE, List.of());

    private static final List<Key<?>> ALL = KeyList.merged(Stream.concat(
            Stream.of(LIST, ExpectKeys.LIST, SkyKeys.LIST, AttitudeKeys.LIST, GravityKeys.LIST, VehicleKeys.LIST)
                    .map(KeyList::keys),
            Sensors.all().stream().map(SensorDeclaration::keys)));

    /** The keys of one sensor's rate, phase and latency. */
    public record Timing(
            String name, Key<Double> period, Key<Double> phase, Key<Double> latency, Key<Double> assumedLatency) {
        public Sampling sampling(Scenario scenario) {
            return new Sampling(scenario.get(period), scenario.get(phase));
        }
    }

    private Keys() {}

    /** Every key, in the order that a saved scenario lists them. */
    public static List<Key<?>> all() {
        return ALL;
    }

    /** Whether a key changes only how a run is judged, and not what is flown. */
    public static boolean judges(Key<?> key) {
        return key.equals(NAME) || key.equals(SCORE_FROM) || key.path().startsWith("expect.");
    }

    /** The keys whose defaults follow the filter, and which a scenario has at those defaults, as a saved one may. */
    public static List<Key<?>> atFilterDefault(Scenario scenario) {
        return Stream.<Key<?>>of(DYNAMICS_DEGREE, PROCESS_NOISE, ASSUMED_SUN_AND_MOON)
                .filter(key -> scenario.without(key).find(key).equals(scenario.find(key)))
                .toList();
    }

    /** Whether the scenario gives the first state outright, as it must where there is no truth. */
    public static boolean statesInitialState(Scenario scenario) {
        return Stream.of(
                        INITIAL_FILE,
                        INITIAL_FRAME,
                        INITIAL_EPOCH,
                        INITIAL_POSITION,
                        INITIAL_VELOCITY,
                        INITIAL_POSITION_SIGMA,
                        INITIAL_VELOCITY_SIGMA)
                .anyMatch(scenario::states);
    }

    public static boolean startsCold(Scenario scenario) {
        return scenario.get(START_MODE).equals("cold");
    }

    private static boolean atEarth(Scenario scenario) {
        return scenario.get(BODY) == Body.EARTH;
    }

    private static boolean lowDegree(Scenario scenario, Key<GravitySource> model) {
        return !atEarth(scenario) && scenario.get(model).file() == null;
    }

    /** Away from the Earth the default is the built-in field's degree, or else one that every full model has. */
    private static int degree(Scenario scenario, Key<GravitySource> model, int atEarth) {
        return atEarth(scenario) ? atEarth : lowDegree(scenario, model) ? Body.LOW_DEGREE : 120;
    }

    private static boolean augmented(Scenario scenario) {
        return scenario.get(FILTER) == FilterKind.AUGMENTED;
    }

    private static Key<Double> accelerometers(String name, double maximum, double usual) {
        return key("sensors.accelerometers." + name, number(0, maximum), usual);
    }

    private static Key<Double> element(String name, ValueType<Double> type, double baseline) {
        return element(name, type, s -> baseline);
    }

    private static Key<Double> element(String name, ValueType<Double> type, Function<Scenario, Double> baseline) {
        return LIST.add(new Key<>(
                "truth.orbit." + name,
                type,
                s -> OrbitForm.of(s) != OrbitForm.ELEMENTS ? Optional.empty() : Optional.of(baseline.apply(s))));
    }

    private static <T> Key<T> key(String path, ValueType<T> type, T baseline) {
        return LIST.key(path, type, baseline);
    }

    private static <T> Key<T> derived(String path, ValueType<T> type, Function<Scenario, T> fallback) {
        return LIST.derived(path, type, fallback);
    }

    private static <T> Key<T> optional(String path, ValueType<T> type) {
        return LIST.optional(path, type);
    }

    private static List<Double> six(double value) {
        return Collections.nCopies(GradientComponent.COUNT, value);
    }
}
