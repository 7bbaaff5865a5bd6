package dev.gradnav.flight.upload;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.RotatingField;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The flight software's whole configuration. It holds no truth. Of the sensors' errors it has only sizes, a rough
 * calibration for the position fix, and perhaps a fine one from the ground.
 *
 * @param atmosphere empty for the refraction law
 * @param aiding the settings of further aiding sources, by their names
 */
public record Upload(
        Schedule schedule,
        FilterSettings filter,
        DataSheet sensors,
        ErrorSizes errors,
        FirstGuess guess,
        GravityModel gravity,
        BodyRotation rotation,
        Surroundings surroundings,
        FixSettings fix,
        Optional<BiasCalibration> calibration,
        Optional<Atmosphere> atmosphere,
        Map<String, AidingSettings> aiding,
        Vehicle vehicle) {
    /** A low orbit crosses the field's omitted waves in about this time, so samples closer together share them. */
    private static final double OMITTED_CORRELATION_S = 20;

    public Upload {
        gravity = gravity.truncatedTo(Math.max(filter.dynamicsDegree(), filter.gradientDegree()));
        aiding = Collections.unmodifiableMap(new TreeMap<>(aiding));
        aiding.keySet().forEach(AidingSettings::requireName);
    }

    /** Begins an upload with defaults for all else. */
    public static UploadBuilder builder(GravityModel gravity, FirstGuess guess) {
        return new UploadBuilder(gravity, guess);
    }

    /** This upload, with the settings of one more aiding source. */
    public Upload withAiding(String name, AidingSettings settings) {
        Map<String, AidingSettings> more = new TreeMap<>(aiding);
        more.put(name, settings);
        return with(schedule, more, vehicle);
    }

    /** This upload, for a spacecraft with a real clock, latencies or radiation pressure. */
    public Upload withVehicle(Vehicle newVehicle) {
        return with(schedule, aiding, newVehicle);
    }

    /** This upload, for other frames. */
    public Upload withSchedule(Schedule newSchedule) {
        return with(newSchedule, aiding, vehicle);
    }

    private Upload with(Schedule newSchedule, Map<String, AidingSettings> newAiding, Vehicle newVehicle) {
        return new Upload(
                newSchedule,
                filter,
                sensors,
                errors,
                guess,
                gravity,
                rotation,
                surroundings,
                fix,
                calibration,
                atmosphere,
                newAiding,
                newVehicle);
    }

    /** An upload for an ideal vehicle with no further aiding source, in air that obeys the refraction law. */
    public Upload(
            Schedule schedule,
            FilterSettings filter,
            DataSheet sensors,
            ErrorSizes errors,
            FirstGuess guess,
            GravityModel gravity,
            BodyRotation rotation,
            Surroundings surroundings,
            FixSettings fix,
            Optional<BiasCalibration> calibration) {
        this(
                schedule,
                filter,
                sensors,
                errors,
                guess,
                gravity,
                rotation,
                surroundings,
                fix,
                calibration,
                Optional.empty(),
                Map.of(),
                Vehicle.IDEAL);
    }

    /**
     * Roughly the orbit's period: that of the first guess, or of a circle through it if the guess is no closed orbit.
     */
    public double orbitPeriodS() {
        List<Double> state = guess.state();
        double speedSquared = state.get(3) * state.get(3) + state.get(4) * state.get(4) + state.get(5) * state.get(5);
        double inverseAxis = 2 / guess.radiusM() - speedSquared / gravity.gm();
        return 2 * Math.PI * Math.sqrt(Math.pow(inverseAxis > 0 ? 1 / inverseAxis : guess.radiusM(), 3) / gravity.gm());
    }

    /** A number that differs between uploads whose saved states differ in form, given the shape of their filters. */
    public int fingerprint(long filterShape) {
        return Arrays.hashCode(new double[] {
            schedule.startS(),
            schedule.periodS(),
            schedule.windowS(),
            sensors.gradiometerPeriodS(),
            sensors.trackerPeriodS(),
            sensors.refractionPeriodS(),
            sensors.cameras(),
            filter.lagSamples(),
            filter.kind().ordinal(),
            fix.windowS(),
            gravity.radiusM(),
            (double) filterShape
        });
    }

    /** A new evaluator of the field that the orbit is predicted in. */
    public RotatingField dynamicsField() {
        return new RotatingField(gravity.truncatedTo(filter.dynamicsDegree()), rotation);
    }

    /** A new evaluator of the field that the gradiometer is modelled in. */
    public RotatingField gradientField() {
        return new RotatingField(gravity.truncatedTo(filter.gradientDegree()), rotation);
    }

    /** The RMS of the vertical gradient that lies beyond the flight model's degree, by Kaula's rule. */
    public double omittedGradientE() {
        double ratio = gravity.radiusM() / guess.radiusM();
        double sum = 0;
        for (int n = Math.max(2, filter.gradientDegree() + 1); n <= 2 * GravityModel.MAX_DEGREE; n++) {
            sum += (2 * n + 1)
                    * Math.pow(
                            surroundings.kaula()
                                    / ((double) n * n)
                                    * (n + 1)
                                    * (n + 2)
                                    * Math.pow(Math.min(1, ratio), n),
                            2);
        }
        return Math.sqrt(sum) * gravity.gm() / Math.pow(guess.radiusM(), 3) / FieldPoint.EOTVOS;
    }

    /** How many samples this far apart share the field's omitted waves. Their variance counts that many times. */
    public static double samplesSharingOmission(double periodS) {
        return Math.max(1, OMITTED_CORRELATION_S / periodS);
    }

    /** The variance of the gradiometer's own errors in a difference of one component. */
    public double differenceVarianceE2(int component) {
        return 2 * Math.pow(sensors.gradientNoiseE().get(component), 2)
                + Math.pow(differencedPeriodicE(component), 2) / 2;
    }

    /** The amplitude that a gradient component's error near the orbit frequency has after differencing. */
    public double differencedPeriodicE(int component) {
        double lagS = filter.lagSamples() * sensors.gradiometerPeriodS();
        return 2
                * sensors.periodicAmplitudeE().get(component)
                * Math.sin(Math.min(Math.PI / 2, Math.PI * lagS / orbitPeriodS()));
    }
}
