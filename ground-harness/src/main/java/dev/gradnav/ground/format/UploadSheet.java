package dev.gradnav.ground.format;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.PacketCatalog;
import dev.gradnav.flight.upload.AidingSettings;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.BiasCalibration;
import dev.gradnav.flight.upload.DataSheet;
import dev.gradnav.flight.upload.ErrorSizes;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.Vehicle;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The numbers of an upload as plain text, for flight software that is not GradNav's. Each line is a key and its values,
 * or a comment that begins with {@code #}. The upload's tables, such as the gravity field, are left out.
 */
public final class UploadSheet {
    private static final int FORMAT = 1;

    private final Upload upload;
    private final StringBuilder text = new StringBuilder();

    private UploadSheet(Upload upload) {
        this.upload = upload;
    }

    public static String of(Upload upload) {
        UploadSheet sheet = new UploadSheet(upload);
        sheet.text.append("# What GradNav's flight software is told before it flies. See docs/codecs.md.\n");
        sheet.put("format", FORMAT);
        sheet.schedule();
        sheet.guess();
        sheet.body();
        sheet.gradiometer();
        upload.calibration().ifPresent(sheet::calibration);
        sheet.tracker();
        sheet.cameras();
        sheet.gnss();
        sheet.vehicle();
        return sheet.text.toString();
    }

    private void schedule() {
        Schedule schedule = upload.schedule();
        heading("The frames. Times are GPS seconds since 1980-01-06.");
        put("start_s", schedule.startS());
        put("period_s", schedule.periodS());
        put("last_frame", (double) schedule.lastFrame());
        put("deadline_ms", schedule.deadlineMs());
        put("late_window_s", schedule.windowS());
    }

    private void guess() {
        FirstGuess guess = upload.guess();
        heading("The first guess, in inertial axes. In a cold start it gives only the orbit's size.");
        put("cold_start", upload.fix().coldStart());
        put("guess_time_s", guess.timeS());
        put("guess_position_m", guess.state().subList(0, 3));
        put("guess_velocity_m_s", guess.state().subList(3, 6));
        put("guess_position_sigma_m", guess.sigmas().subList(0, 3));
        put("guess_velocity_sigma_m_s", guess.sigmas().subList(3, 6));
    }

    private void body() {
        Matrix3 toFixed = upload.rotation().inertialToFixed(upload.schedule().startS(), new Matrix3());
        heading("The central body. The matrix is that at start_s, by rows; its last row is the pole.");
        put("gm_m3_s2", upload.gravity().gm());
        put("radius_m", upload.gravity().radiusM());
        put("j2", upload.gravity().j2());
        put("spin_rad_s", upload.rotation().spinRadS());
        put(
                "inertial_to_fixed",
                IntStream.range(0, 9).mapToObj(i -> toFixed.get(i / 3, i % 3)).toList());
    }

    private void gradiometer() {
        DataSheet sensors = upload.sensors();
        ErrorSizes errors = upload.errors();
        heading("The gradiometer. Six values are xx, yy, zz, xy, xz, yz. Noises and sigmas are one sigma.");
        put("gradiometer_period_s", sensors.gradiometerPeriodS());
        put("gradient_noise_e", sensors.gradientNoiseE());
        put("gradient_periodic_amplitude_e", sensors.periodicAmplitudeE());
        put("gradient_bias_sigma_e", errors.biasE());
        put("gradient_drift_sigma_e_s", errors.driftsEPerS());
        put("gradient_bias_walk_e_sqrt_s", errors.biasWalkE());
        put("gradient_scale_sigma", errors.scaleError());
        put("arm_lengths_m", sensors.armLengthsM());
        put("common_mode_noise_m_s2", errors.commonModeNoise());
        put("accelerometer_mismatch_sigma", AttitudeSettings.of(upload).accelerometerMismatch());
        put("accelerometer_quadratic_sigma_s2_m", upload.vehicle().accelerometerQuadratic());
    }

    private void calibration(BiasCalibration calibration) {
        heading("The gradiometer's calibration from the ground, at start_s.");
        put("calibration_bias_e", calibration.biasesE());
        put("calibration_bias_sigma_e", calibration.biasSigmasE());
        put("calibration_drift_e_s", calibration.driftsEPerS());
        put("calibration_drift_sigma_e_s", calibration.driftSigmasEPerS());
    }

    private void tracker() {
        AttitudeSettings attitude = AttitudeSettings.of(upload);
        heading("The star tracker. Its mounting w, x, y, z turns its axes into the gradiometer's.");
        put("tracker_period_s", upload.sensors().trackerPeriodS());
        put("tracker_noise_rad", upload.sensors().attitudeNoiseRad());
        put("tracker_mounting", attitude.trackerMounting());
        put("tracker_alignment_sigma_rad", upload.errors().trackerAlignmentRad());
        put("body_turns", attitude.turns());
    }

    private void cameras() {
        heading("The refraction cameras, and the sky that they see.");
        put("cameras", upload.sensors().cameras());
        put("refraction_period_s", upload.sensors().refractionPeriodS());
        put("refraction_noise_rad", upload.sensors().refractionNoiseRad());
        put("camera_alignment_sigma_rad", upload.errors().cameraAlignmentRad());
        put("density_sigma", upload.errors().densityError());
        put("density_correlation_s", upload.errors().densityCorrelationS());
        put("refraction_law", upload.atmosphere().isEmpty());
        put("oblate_limb", upload.surroundings().oblateLimb());
        put("aberration", upload.surroundings().aberration());
    }

    private void gnss() {
        AidingSettings receiver = upload.aiding().get("gnss");
        if (receiver != null) {
            heading("The GNSS receiver.");
            receiver.values().forEach((name, value) -> put("gnss_" + name, value));
        }
    }

    private void vehicle() {
        Vehicle vehicle = upload.vehicle();
        heading("Time tags. A latency is how long before its tag a reading was taken.");
        for (Layout layout : PacketCatalog.ALL) {
            if (layout.kind() == Layout.Kind.SENSOR) {
                put(layout.name() + "_latency_s", vehicle.latenciesS().getOrDefault(layout.apid(), 0.0));
            }
        }
        put("time_tag_jitter_s", upload.sensors().timeTagJitterS());
        put("clock_offset_sigma_s", vehicle.clock().offsetS());
        put("clock_rate_sigma", vehicle.clock().rate());
        put("clock_rate_walk_per_sqrt_s", vehicle.clock().rateWalk());
        heading("Drag and sunlight.");
        put("ballistic_m2_kg", upload.surroundings().ballisticM2Kg());
        put("radiation_m2_kg", vehicle.radiationM2Kg());
        put("radiation_coefficient", vehicle.radiationCoefficient());
    }

    private void heading(String comment) {
        text.append("\n# ").append(comment).append('\n');
    }

    private void put(String key, boolean value) {
        put(key, value ? 1 : 0);
    }

    private void put(String key, double value) {
        put(key, List.of(value));
    }

    private void put(String key, List<Double> values) {
        text.append(key);
        values.forEach(value -> text.append(' ').append(Decimals.exact(value)));
        text.append('\n');
    }
}
