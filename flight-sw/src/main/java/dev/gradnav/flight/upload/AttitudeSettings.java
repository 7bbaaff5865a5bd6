package dev.gradnav.flight.upload;

import dev.gradnav.flight.math.Quaternion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the flight software is told of how the sensors are mounted, and of how the satellite moves them. The sizes of
 * the mountings' errors are in {@link ErrorSizes}. A camera's nominal mounting is not needed, since its packets give
 * each star in inertial axes.
 *
 * @param trackerMounting the Hamilton quaternion w, x, y, z that takes the star tracker's axes to the gradiometer's
 * @param turns whether the body turns against the orbital frame, as it does in a slew or an inertial hold. An error of
 *     a mounting then no longer looks like a constant bias.
 * @param accelerometerMismatch one sigma of each accelerometer's remaining errors of scale and direction, as a
 *     fraction. On a body that turns, this share of the drag and of a slew leaks into the gradients. Zero for any other
 *     gradiometer.
 */
public record AttitudeSettings(List<Double> trackerMounting, boolean turns, double accelerometerMismatch) {
    /** The tracker has the gradiometer's axes, and the body keeps still in the orbital frame. */
    public static final AttitudeSettings USUAL = new AttitudeSettings(List.of(1.0, 0.0, 0.0, 0.0), false, 0);

    /** They are saved with the settings of the source that reads the star tracker. */
    private static final String SOURCE = "gradient";

    private static final int VERSION = 1;
    private static final List<String> MOUNTING = List.of("tracker_w", "tracker_x", "tracker_y", "tracker_z");
    private static final String TURNS = "body_turns";
    private static final String MISMATCH = "accelerometer_mismatch";
    private static final double UNIT_TOLERANCE = 2e-3;

    public AttitudeSettings {
        if (!(accelerometerMismatch >= 0 && accelerometerMismatch <= 1)) {
            throw new IllegalArgumentException(
                    "accelerometerMismatch must be from 0 to 1, not " + accelerometerMismatch);
        }
        trackerMounting = List.copyOf(trackerMounting);
        double norm = Math.sqrt(
                trackerMounting.stream().mapToDouble(part -> part * part).sum());
        if (trackerMounting.size() != 4 || !(Math.abs(norm - 1) < UNIT_TOLERANCE)) {
            throw new IllegalArgumentException(
                    "trackerMounting must be a unit quaternion w, x, y, z, not " + trackerMounting);
        }
    }

    /** Those of an upload, which are the usual ones if it has none. */
    public static AttitudeSettings of(Upload upload) {
        AidingSettings told = upload.aiding().get(SOURCE);
        if (told != null && told.version() > VERSION) {
            throw new IllegalArgumentException(
                    "the attitude settings have version " + told.version() + ", which needs a newer GradNav");
        }
        return told == null || !told.values().containsKey(TURNS)
                ? USUAL
                : new AttitudeSettings(
                        MOUNTING.stream().map(told::get).toList(), told.get(TURNS) != 0, told.get(MISMATCH));
    }

    /** An upload with these settings, in place of any that it had. */
    public Upload addTo(Upload upload) {
        if (equals(of(upload))) {
            return upload;
        }
        AidingSettings told = upload.aiding().get(SOURCE);
        Map<String, Double> values = new HashMap<>(told == null ? Map.of() : told.values());
        IntStream.range(0, MOUNTING.size()).forEach(i -> values.put(MOUNTING.get(i), trackerMounting.get(i)));
        values.put(MISMATCH, accelerometerMismatch);
        values.put(TURNS, turns ? 1.0 : 0.0);
        return upload.withAiding(SOURCE, new AidingSettings(VERSION, values));
    }

    /** A new unit quaternion m, such that the gradiometer's attitude is q m if the tracker's is q. */
    public Quaternion gradiometerToTracker() {
        double norm = Math.sqrt(
                trackerMounting.stream().mapToDouble(part -> part * part).sum());
        return new Quaternion()
                .set(
                        trackerMounting.get(0) / norm,
                        -trackerMounting.get(1) / norm,
                        -trackerMounting.get(2) / norm,
                        -trackerMounting.get(3) / norm);
    }
}
