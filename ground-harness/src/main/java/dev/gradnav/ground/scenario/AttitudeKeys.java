package dev.gradnav.ground.scenario;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.instrument.gradient.Accelerometer;
import dev.gradnav.sim.instrument.refraction.RefractionCamera;
import dev.gradnav.sim.truth.InstrumentAxes;
import dev.gradnav.sim.truth.Mounting;
import dev.gradnav.sim.truth.Slew;
import dev.gradnav.sim.truth.SlewSchedule;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/** The keys of the attitude: how the body points, how the sensors are mounted, and what the flight software is told. */
public final class AttitudeKeys {
    static final KeyList LIST = new KeyList();

    /** A quaternion rounded to three places is still within this of unit length. */
    private static final double UNIT_TOLERANCE = 2e-3;

    /** The zenith must stay within a right angle of where the position fix expects it, with this to spare. */
    private static final double UPRIGHT_DEG = 85;

    private static final ValueType<List<Double>> QUATERNION = quaternion();
    private static final ValueType<Double> MISALIGNMENT = ValueType.number(0, 1800);

    /** What the body's axes follow, before any offset or slew. */
    public enum Reference {
        ORBITAL,
        INERTIAL,
        SUN,
        FILE
    }

    public static final Key<Path> FILE = LIST.optional("truth.attitude.file", ValueType.path());
    public static final Key<Reference> POINTING = LIST.derived(
            "truth.attitude.pointing",
            ValueType.choice(Reference.class),
            s -> s.states(FILE) ? Reference.FILE : Reference.ORBITAL);
    public static final Key<List<Double>> OFFSET = LIST.optional("truth.attitude.offset", QUATERNION);
    public static final Key<List<Slew>> SLEWS = LIST.key("truth.attitude.slews", SlewList.TYPE, List.of());

    public static final Key<List<Double>> GRADIOMETER_MOUNTING =
            LIST.optional("sensors.gradiometer.mounting", QUATERNION);
    public static final Key<Double> GRADIOMETER_MISALIGNMENT =
            LIST.key("sensors.gradiometer.misalignment_arcsec", MISALIGNMENT, 0.0);
    public static final Key<List<Double>> TRACKER_MOUNTING = LIST.optional("sensors.star_tracker.mounting", QUATERNION);
    public static final Key<Double> TRACKER_MISALIGNMENT =
            LIST.key("sensors.star_tracker.misalignment_arcsec", MISALIGNMENT, 0.0);
    public static final Key<List<List<Double>>> CAMERA_MOUNTINGS =
            LIST.optional("sensors.refraction.camera_mountings", QUATERNION.list(1, 64));

    public static final Key<Boolean> ASSUMED_TURNS =
            LIST.derived("flight.assumed.attitude.turns", ValueType.flag(), AttitudeKeys::turns);
    public static final Key<Boolean> ASSUMED_UPRIGHT =
            LIST.derived("flight.assumed.attitude.upright", ValueType.flag(), AttitudeKeys::staysUpright);

    public static final Key<Double> ASSUMED_MISMATCH = LIST.derived(
            "flight.assumed.gradiometer.accelerometer_mismatch",
            ValueType.number(0, 1),
            AttitudeKeys::accelerometerMismatch);

    private AttitudeKeys() {}

    /** Whether the simulated body turns against the orbital frame, but for its wobble. */
    public static boolean turns(Scenario scenario) {
        return scenario.get(POINTING) != Reference.ORBITAL
                || !scenario.get(SLEWS).isEmpty();
    }

    public static SlewSchedule slews(Scenario scenario) {
        try {
            return new SlewSchedule(scenario.get(SLEWS), scenario.get(Keys.DURATION));
        } catch (IllegalArgumentException e) {
            throw scenario.error(SLEWS, "cannot be flown: " + e.getMessage());
        }
    }

    public static Mounting gradiometer(Scenario scenario) {
        return new Mounting(
                scenario.find(GRADIOMETER_MOUNTING)
                        .map(Mounting::rotation)
                        .orElseGet(() -> scenario.get(Keys.AXES).mounting()),
                scenario.get(GRADIOMETER_MISALIGNMENT) * Constants.ARC_SECONDS_TO_RADIANS);
    }

    public static Mounting tracker(Scenario scenario) {
        return new Mounting(
                scenario.find(TRACKER_MOUNTING)
                        .map(Mounting::rotation)
                        .orElseGet(() -> gradiometer(scenario).nominal()),
                scenario.get(TRACKER_MISALIGNMENT) * Constants.ARC_SECONDS_TO_RADIANS);
    }

    /** Up, in the gradiometer's nominal axes, for a body that follows the orbital frame and has not slewed. */
    public static Vector3D zenith(Scenario scenario) {
        return gradiometer(scenario).nominal().applyInverseTo(zenithOfBody(scenario));
    }

    /** Refuses keys that contradict each other. */
    public static void requireSense(Scenario scenario) {
        if (scenario.states(FILE) != (scenario.get(POINTING) == Reference.FILE)) {
            throw scenario.error(
                    POINTING,
                    scenario.states(FILE)
                            ? "cannot go with " + FILE + "; remove one of them"
                            : "is file, but there is none; name an AEM in " + FILE);
        }
        if (scenario.states(GRADIOMETER_MOUNTING) && scenario.get(Keys.AXES) != InstrumentAxes.ORBITAL) {
            throw scenario.error(GRADIOMETER_MOUNTING, "cannot go with " + Keys.AXES + "; remove one of them");
        }
        if (!cameraAzimuthsDeg(scenario).stream().allMatch(scenario.get(Keys.CAMERA_AZIMUTHS)::equals)) {
            throw scenario.error(CAMERA_MOUNTINGS, "cannot go with " + Keys.CAMERA_AZIMUTHS + "; remove one of them");
        }
        if (scenario.get(ASSUMED_MISMATCH) > 0 && !(Triad.flown(scenario) && scenario.get(ASSUMED_TURNS))) {
            throw scenario.error(ASSUMED_MISMATCH, "counts only for accelerometers on a body that turns; remove it");
        }
        if (scenario.get(Keys.MEASURE_DRAG) && scenario.get(ASSUMED_TURNS)) {
            throw scenario.error(
                    Keys.MEASURE_DRAG,
                    "takes the accelerometers' bias along the track for constant, which on a body that "
                            + "turns it is not; set it to false");
        }
        slews(scenario);
    }

    /** The azimuths of the cameras that have mountings, by which they are counted and named. */
    static Optional<List<Double>> cameraAzimuthsDeg(Scenario scenario) {
        return scenario.find(CAMERA_MOUNTINGS)
                .map(all -> all.stream()
                        .map(q ->
                                (double) Math.round(Math.toDegrees(RefractionCamera.azimuthRad(Mounting.rotation(q)))))
                        .toList());
    }

    /** One sigma of the tracker's mounting against the gradiometer's. */
    static double relativeMisalignmentArcsec(Scenario scenario) {
        return Math.hypot(scenario.get(TRACKER_MISALIGNMENT), scenario.get(GRADIOMETER_MISALIGNMENT));
    }

    /**
     * What the calibration leaves of the linear errors, and the scale error that the quadratic term makes of a bias.
     */
    private static double accelerometerMismatch(Scenario scenario) {
        if (!Triad.flown(scenario) || !scenario.get(ASSUMED_TURNS)) {
            return 0;
        }
        Accelerometer.Errors errors = Triad.of(scenario).errors();
        double linear = Math.max(errors.scale(), Math.hypot(errors.misalignmentRad(), errors.coupling()));
        return Decimals.round(
                Math.hypot(errors.calibrationError() * linear, 2 * errors.quadratic() * errors.bias()), 2);
    }

    private static Vector3D zenithOfBody(Scenario scenario) {
        return scenario.find(OFFSET)
                .map(offset -> Mounting.rotation(offset).applyInverseTo(Vector3D.PLUS_I))
                .orElse(Vector3D.PLUS_I);
    }

    private static boolean staysUpright(Scenario scenario) {
        double spareDeg = UPRIGHT_DEG - Math.sqrt(3) * scenario.get(Keys.WOBBLE);
        return scenario.get(POINTING) == Reference.ORBITAL
                && slews(scenario).keepsWithin(zenithOfBody(scenario), Math.toRadians(spareDeg));
    }

    private static ValueType<List<Double>> quaternion() {
        ValueType<List<Double>> four = ValueType.number(-1.001, 1.001).list(4, 4);
        return new ValueType<>(
                "a quaternion [w, x, y, z] of unit length",
                four.schema(),
                (node, base) -> four.parser()
                        .parse(node, base)
                        .filter(q -> Math.abs(Math.sqrt(q.stream()
                                                .mapToDouble(part -> part * part)
                                                .sum())
                                        - 1)
                                < UNIT_TOLERANCE),
                four.printer());
    }
}
