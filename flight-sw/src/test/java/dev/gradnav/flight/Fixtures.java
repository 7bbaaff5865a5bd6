package dev.gradnav.flight;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.Ephemeris;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.AirLevels;
import dev.gradnav.flight.upload.Atmosphere;
import dev.gradnav.flight.upload.DataSheet;
import dev.gradnav.flight.upload.ErrorSizes;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.FilterSettings;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.FixSettings;
import dev.gradnav.flight.upload.Forecast;
import dev.gradnav.flight.upload.GlobeTable;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Surroundings;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.Vehicle;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Small, made-up fields and uploads. */
public final class Fixtures {
    public static final double GM = 3.986004415e14;
    public static final double RADIUS_M = 6378136.3;
    public static final double START_S = 1_133_352_017;
    public static final double SPIN_RAD_S = 7.292115e-5;
    public static final List<Double> STATE = List.of(3_000_000.0, -4_000_000.0, 4_430_000.0, 6180.0, 4635.0, 0.0);

    private Fixtures() {}

    /** The Earth's J2 under random terms of Kaula's size. */
    public static GravityModel field(int degree) {
        Random random = new Random(degree);
        return new GravityModel(
                GM,
                RADIUS_M,
                degree,
                (n, m) -> n < 2 ? 1 - n : n == 2 && m == 0 ? -4.84165e-4 : 1e-5 / (n * n) * random.nextGaussian(),
                (n, m) -> n < 2 || m == 0 ? 0 : 1e-5 / (n * n) * random.nextGaussian());
    }

    /** A body that spins evenly about a tilted axis. */
    public static BodyRotation rotation() {
        return BodyRotation.tabulate(START_S, START_S + 1200, SPIN_RAD_S, timeS -> {
            Quaternion spin = new Quaternion().setRotation(Vector3.of(0, 0, -SPIN_RAD_S * (timeS - START_S)));
            return spin.setProduct(spin, new Quaternion().setRotation(Vector3.of(0.1, 0.2, 0)))
                    .toMatrix(new Matrix3());
        });
    }

    public static OrbitState state() {
        OrbitState state = new OrbitState();
        state.setTime(START_S);
        state.position().set(STATE.get(0), STATE.get(1), STATE.get(2));
        state.velocity().set(STATE.get(3), STATE.get(4), STATE.get(5));
        return state;
    }

    /** The state with one of its six elements moved. */
    public static OrbitState nudged(int element, double by) {
        OrbitState state = state();
        (element < 3 ? state.position() : state.velocity()).addScaled(by, unit(element % 3));
        return state;
    }

    public static Vector3 unit(int axis) {
        return Vector3.of(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    public static Upload upload(double periodS, long lastFrame) {
        return upload(periodS, lastFrame, FilterKind.DIFFERENCED, Set.of());
    }

    /** An upload in which every parameter has a size. */
    public static Upload upload(double periodS, long lastFrame, FilterKind kind, Set<Nuisance> considered) {
        Ephemeris sun = Ephemeris.tabulate(
                1.327e20, START_S, START_S + 1200, timeS -> Vector3.of(1.5e11, 3e4 * (timeS - START_S), 0));
        Ephemeris moon = Ephemeris.tabulate(4.9e12, START_S, START_S + 1200, timeS -> Vector3.of(0, 3.8e8, 0));
        return new Upload(
                new Schedule(START_S, periodS, lastFrame, 50, 3 * periodS),
                new FilterSettings(
                        kind,
                        EnumSet.of(MeasurementType.GRADIENTS, MeasurementType.REFRACTION),
                        5,
                        considered,
                        8,
                        24,
                        2.5e-7,
                        5,
                        true),
                new DataSheet(
                        periodS,
                        Collections.nCopies(6, 0.1),
                        Collections.nCopies(6, 0.1),
                        List.of(0.5, 0.5, 0.5),
                        periodS,
                        5e-6,
                        periodS,
                        5e-6,
                        1,
                        0.005),
                new ErrorSizes(1e4, Collections.nCopies(6, 1e-5), 1e-5, 1e-3, 1e-4, 1e-5, 0.01, 600, 1e-10),
                new FirstGuess(START_S, STATE, List.of(1e3, 1e3, 1e3, 1.0, 1.0, 1.0)),
                field(24),
                rotation(),
                new Surroundings(sun, moon, true, 0.01, true, true, 7e-6, false),
                FixSettings.UNBIASED,
                Optional.empty());
    }

    /** The augmented filter's upload, with a climatology at the nominal heights and a variability of 200 m. */
    public static Upload underWeather(Optional<Forecast> forecast) {
        Upload law = upload(30, 10, FilterKind.AUGMENTED, Set.of());
        GlobeTable geoid = GlobeTable.tabulate(new GlobeTable.Grid(0, 1, 1, 2, 1, 1), (t, lat, lon) -> new double[1]);
        return new Upload(
                law.schedule(),
                law.filter(),
                law.sensors(),
                law.errors(),
                law.guess(),
                law.gravity(),
                law.rotation(),
                law.surroundings(),
                law.fix(),
                law.calibration(),
                Optional.of(new Atmosphere(geoid, uniform(START_S, 0), uniform(START_S, 200), 0.01, forecast)),
                Map.of(),
                Vehicle.IDEAL);
    }

    /** A table of the air with one value everywhere, at one time. */
    public static GlobeTable uniform(double timeS, double metres) {
        return GlobeTable.tabulate(
                new GlobeTable.Grid(timeS, 1, 1, 7, 12, AirLevels.COUNT),
                (t, latitude, longitude) -> DoubleStream.generate(() -> metres)
                        .limit(AirLevels.COUNT)
                        .toArray());
    }

    public static Packet attitude(double timeS) {
        return new Packet()
                .begin(AttitudePacket.LAYOUT, timeS)
                .set(AttitudePacket.QUATERNION, 0, 1)
                .seal(0);
    }

    public static Packet gradient(double timeS) {
        return new Packet().begin(GradiometerPacket.LAYOUT, timeS).seal(0);
    }
}
