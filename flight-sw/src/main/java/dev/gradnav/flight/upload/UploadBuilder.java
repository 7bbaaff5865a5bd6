package dev.gradnav.flight.upload;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.Ephemeris;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.MeasurementType;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Builds an {@link Upload} from named values, each of which is checked as it is given. Only the body's rotation has no
 * default. The others suit the augmented filter in a low orbit of the Earth, with sensors like those of the baseline.
 */
public final class UploadBuilder {
    private static final double ARCSEC = Math.toRadians(1 / 3600.0);
    private static final double HOUR_S = 3600;
    private static final int USUAL_DEGREE = 120;
    private static final double EARTH_KAULA = 7e-6;

    private final GravityModel gravity;
    private final FirstGuess guess;
    private final Map<String, AidingSettings> aiding = new TreeMap<>();
    private @Nullable BodyRotation rotation;
    private @Nullable Ephemeris sun;
    private @Nullable Ephemeris moon;
    private double startS;
    private double durationS = 86400;
    private double framePeriodS = 30;
    private double sensorPeriodS = 30;
    private double deadlineMs = 50;
    private FilterKind filter = FilterKind.AUGMENTED;
    private int degree;
    private double processNoiseM2S3 = Double.NaN;
    private double kaula = EARTH_KAULA;
    private double ballisticM2Kg;
    private double gradientNoiseE = 0.1;
    private double periodicErrorE = 0.1;
    private double gradientBiasE = 1e6;
    private double gradientDriftEPerH = 0.01;
    private double attitudeNoiseArcsec = 1;
    private AttitudeSettings attitude = AttitudeSettings.USUAL;
    private double trackerMisalignmentArcsec;
    private @Nullable List<Double> zenith;
    private int cameras;
    private double refractionNoiseArcsec = 1;
    private double cameraMisalignmentArcsec;
    private Optional<Atmosphere> atmosphere = Optional.empty();
    private Optional<BiasCalibration> calibration = Optional.empty();
    private Vehicle vehicle = Vehicle.IDEAL;

    UploadBuilder(GravityModel gravity, FirstGuess guess) {
        this.gravity = gravity;
        this.guess = guess;
        startS = guess.timeS();
        degree = Math.min(USUAL_DEGREE, gravity.degree());
    }

    /** From inertial to body-fixed axes, over the whole flight. */
    public UploadBuilder rotation(BodyRotation value) {
        rotation = value;
        return this;
    }

    /** The GPS time of frame 0. Default: the guess's. */
    public UploadBuilder startS(double value) {
        startS = notNegative("startS", value);
        return this;
    }

    /** Default: a day. */
    public UploadBuilder durationS(double value) {
        durationS = positive("durationS", value);
        return this;
    }

    /** Default: 30. */
    public UploadBuilder framePeriodS(double value) {
        framePeriodS = positive("framePeriodS", value);
        return this;
    }

    /** Of the gradiometer, the star tracker and the cameras. Default: 30. */
    public UploadBuilder sensorPeriodS(double value) {
        sensorPeriodS = positive("sensorPeriodS", value);
        return this;
    }

    /** Default: 50. */
    public UploadBuilder deadlineMs(double value) {
        deadlineMs = positive("deadlineMs", value);
        return this;
    }

    /** Default: the augmented one. */
    public UploadBuilder filter(FilterKind value) {
        filter = value;
        return this;
    }

    /**
     * Of the gravity model. Default: 120, or its own if that is lower. The differenced filter predicts with at most 20.
     */
    public UploadBuilder degree(int value) {
        degree = within("degree", value, gravity.degree());
        return this;
    }

    /** The spectral density of the unmodelled acceleration. Default: 2e-10, or 2.5e-7 for the other filters. */
    public UploadBuilder processNoiseM2S3(double value) {
        processNoiseM2S3 = notNegative("processNoiseM2S3", value);
        return this;
    }

    /** The field's coefficients of degree n beyond the model's are about this over n². Default: the Earth's 7e-6. */
    public UploadBuilder kaula(double value) {
        kaula = notNegative("kaula", value);
        return this;
    }

    /** The drag coefficient times the area over the mass. It needs {@link #sunAndMoon}. Default: 0, for no drag. */
    public UploadBuilder ballisticM2Kg(double value) {
        ballisticM2Kg = notNegative("ballisticM2Kg", value);
        return this;
    }

    /** Their positions over the whole flight. Default: none, and no pull from them. */
    public UploadBuilder sunAndMoon(Ephemeris sunTable, Ephemeris moonTable) {
        sun = sunTable;
        moon = moonTable;
        return this;
    }

    /** The white noise of each component. Default: 0.1. */
    public UploadBuilder gradientNoiseE(double value) {
        gradientNoiseE = positive("gradientNoiseE", value);
        return this;
    }

    /** The amplitude of the gradiometer's error near the orbit frequency. Default: 0.1. */
    public UploadBuilder periodicErrorE(double value) {
        periodicErrorE = notNegative("periodicErrorE", value);
        return this;
    }

    /** How large a bias may be. Default: 1e6, for one that is unknown. */
    public UploadBuilder gradientBiasE(double value) {
        gradientBiasE = positive("gradientBiasE", value);
        return this;
    }

    /** How fast it may drift. Default: 0.01. */
    public UploadBuilder gradientDriftEPerH(double value) {
        gradientDriftEPerH = notNegative("gradientDriftEPerH", value);
        return this;
    }

    /** The biases and their drifts, as found on the ground. Default: none. */
    public UploadBuilder calibration(BiasCalibration value) {
        calibration = Optional.of(value);
        return this;
    }

    /** About each axis. Default: 1. */
    public UploadBuilder attitudeNoiseArcsec(double value) {
        attitudeNoiseArcsec = notNegative("attitudeNoiseArcsec", value);
        return this;
    }

    /** The quaternion w, x, y, z that takes the star tracker's axes to the gradiometer's. Default: 1, 0, 0, 0. */
    public UploadBuilder trackerMounting(Quaternion value) {
        attitude = new AttitudeSettings(
                List.of(value.get(0), value.get(1), value.get(2), value.get(3)), attitude.turns(), 0);
        return this;
    }

    /** How far the star tracker may be turned from that, about each axis. Default: 0. */
    public UploadBuilder trackerMisalignmentArcsec(double value) {
        trackerMisalignmentArcsec = notNegative("trackerMisalignmentArcsec", value);
        return this;
    }

    /** Says that the body slews, or does not point at the Earth. The position fix then assumes no zenith. */
    public UploadBuilder turningBody() {
        attitude = new AttitudeSettings(attitude.trackerMounting(), true, 0);
        return this;
    }

    /**
     * A direction in the gradiometer's axes that is within 90° of up, by which the position fix tells a position from
     * its antipode; zero if there is none. Default: x, unless the body turns.
     */
    public UploadBuilder zenith(Vector3 value) {
        notNegative("the length of zenith", value.norm());
        zenith = List.of(value.x(), value.y(), value.z());
        return this;
    }

    /** How many refraction cameras there are. Default: 0. */
    public UploadBuilder cameras(int value) {
        cameras = within("cameras", value, 64);
        return this;
    }

    /** Default: 1. */
    public UploadBuilder refractionNoiseArcsec(double value) {
        refractionNoiseArcsec = positive("refractionNoiseArcsec", value);
        return this;
    }

    /** How far a camera may be turned from its mounting. Default: 0. */
    public UploadBuilder cameraMisalignmentArcsec(double value) {
        cameraMisalignmentArcsec = notNegative("cameraMisalignmentArcsec", value);
        return this;
    }

    /**
     * Tables of the air, over an oblate Earth. Default: the refraction law over a sphere, which the real air does not
     * obey.
     */
    public UploadBuilder atmosphere(Atmosphere value) {
        atmosphere = Optional.of(value);
        return this;
    }

    /** Its clock, its sensors' latencies and its radiation pressure, which needs {@link #sunAndMoon}. Default: none. */
    public UploadBuilder vehicle(Vehicle value) {
        vehicle = value;
        return this;
    }

    /** The settings of a further aiding source. */
    public UploadBuilder aiding(String name, AidingSettings settings) {
        aiding.put(name, settings);
        return this;
    }

    /**
     * The upload, as it stands.
     *
     * @throws IllegalStateException if a value that is needed has not been given
     */
    public Upload build() {
        if (rotation == null) {
            throw new IllegalStateException(
                    "an upload needs the body's rotation; tabulate it, or use BodyRotation.uniform");
        }
        if (ballisticM2Kg > 0 && sun == null) {
            throw new IllegalStateException(
                    "the drag differs between day and night, so ballisticM2Kg needs sunAndMoon");
        }
        if (vehicle.radiationM2Kg() > 0 && sun == null) {
            throw new IllegalStateException("radiation pressure needs sunAndMoon");
        }
        Ephemeris none = Ephemeris.tabulate(0, startS, startS, timeS -> Vector3.of(1e11, 0, 0));
        return attitude.addTo(new Upload(
                new Schedule(
                        startS,
                        framePeriodS,
                        (long) ((durationS + CucTime.RESOLUTION_S / 2) / framePeriodS),
                        deadlineMs,
                        Math.max(2, 3 * framePeriodS)),
                filterSettings(),
                dataSheet(),
                new ErrorSizes(
                        gradientBiasE,
                        six(gradientDriftEPerH / HOUR_S),
                        gradientNoiseE / 100 / Math.sqrt(HOUR_S),
                        0,
                        trackerMisalignmentArcsec * ARCSEC,
                        cameraMisalignmentArcsec * ARCSEC,
                        0,
                        600,
                        0),
                guess,
                gravity,
                rotation,
                new Surroundings(
                        sun == null ? none : sun,
                        moon == null ? none : moon,
                        sun != null,
                        ballisticM2Kg,
                        atmosphere.isPresent(),
                        false,
                        kaula,
                        false),
                fixSettings(),
                calibration,
                atmosphere,
                aiding,
                vehicle));
    }

    private FixSettings fixSettings() {
        return new FixSettings(
                false,
                calibration.map(BiasCalibration::biasesE).orElse(six(0)),
                calibration.map(known -> Collections.max(known.biasSigmasE())).orElse(gradientBiasE),
                zenith != null ? zenith : attitude.turns() ? List.of(0.0, 0.0, 0.0) : FixSettings.UNBIASED.zenith(),
                FixSettings.UNBIASED.armM(),
                0);
    }

    private DataSheet dataSheet() {
        return new DataSheet(
                sensorPeriodS,
                six(gradientNoiseE),
                six(periodicErrorE),
                List.of(0.5, 0.5, 0.5),
                sensorPeriodS,
                attitudeNoiseArcsec * ARCSEC,
                sensorPeriodS,
                refractionNoiseArcsec * ARCSEC,
                cameras,
                0.005);
    }

    private FilterSettings filterSettings() {
        boolean augmented = filter == FilterKind.AUGMENTED;
        return new FilterSettings(
                filter,
                cameras > 0
                        ? Set.of(MeasurementType.GRADIENTS, MeasurementType.REFRACTION)
                        : Set.of(MeasurementType.GRADIENTS),
                5,
                Set.of(),
                augmented ? degree : Math.min(20, degree),
                degree,
                !Double.isNaN(processNoiseM2S3) ? processNoiseM2S3 : augmented ? 2e-10 : 2.5e-7,
                5,
                true);
    }

    private static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be positive, not " + value);
        }
        return value;
    }

    private static double notNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be zero or more, not " + value);
        }
        return value;
    }

    private static int within(String name, int value, int most) {
        if (value < 0 || value > most) {
            throw new IllegalArgumentException(name + " must be from 0 to " + most + ", not " + value);
        }
        return value;
    }

    private static List<Double> six(double value) {
        return Collections.nCopies(GradientComponent.COUNT, value);
    }
}
