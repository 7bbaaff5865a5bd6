package dev.gradnav.ground.batch;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.CalibrationFile;
import dev.gradnav.ground.measurement.Measurements;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The content of a batch solution's {@code summary.json}. docs/batch.md lists its fields.
 *
 * @param accuracy null without a reference orbit, or if the iterations ran away
 * @param calibration null unless the solution is good and has biases
 */
public record BatchSummary(
        int format,
        String name,
        String method,
        Status status,
        boolean converged,
        Span arc,
        List<String> estimated,
        Summary.@Nullable Accuracy accuracy,
        Summary.@Nullable Accuracy onboardAccuracy,
        @Nullable Fit fit,
        Measurements.Counts input,
        @Nullable CalibrationFile calibration,
        List<Iteration> iterations,
        double solveS,
        Map<String, DataUsed> data,
        Summary.Platform platform) {

    /** The version of this format. */
    public static final int FORMAT = 1;

    /** What came of the solution. Only one that has converged is good. */
    public enum Status {
        CONVERGED,
        NOT_CONVERGED,
        NOT_OBSERVABLE,
        /** The iterations settled, but on an orbit that does not explain the measurements. */
        MISFIT;

        @JsonValue
        public String label() {
            return Field.label(this);
        }
    }

    /** The arc, whose start is in UTC. */
    public record Span(String start, double durationS, int segments) {}

    /**
     * How the solution fits.
     *
     * @param residualRms in sigmas; 1 is ideal
     * @param strain the RMS of a varying parameter's changes over their sigmas, for the worst parameter; below 1 is
     *     usual
     * @param positionSigmaM the RMS over the arc, in three dimensions
     * @param unaidedSigmaM the largest that the sigma would be without the first guess
     * @param dragFactor the mean ratio of the drag to the standard atmosphere's, if that was estimated
     * @param modelError null without empirical accelerations, when the models are taken as exact
     */
    public record Fit(
            double residualRms,
            double strain,
            long used,
            long edited,
            Map<String, Channel> channels,
            double positionSigmaM,
            double unaidedSigmaM,
            @Nullable Double dragFactor,
            @Nullable Allowance modelError) {}

    /**
     * The room that the solution leaves for the gravity model's error, beyond what the scenario states.
     *
     * @param gradientE the RMS error of the model's gradients, for each component in which any shows
     * @param accelerationFactors the radial, along-track and cross-track empirical sigmas, over the stated one
     */
    public record Allowance(Map<String, Double> gradientE, List<Double> accelerationFactors) {}

    /** The post-fit residuals of one component, in eötvös, or of the refraction angles, in arcseconds. */
    public record Channel(long used, long edited, double rms, double rmsSigmas) {}

    /**
     * One iteration.
     *
     * @param errorM of the position at the arc's start, after it; null without a reference there
     */
    public record Iteration(
            String stage,
            double spanS,
            long used,
            long edited,
            double residualRms,
            double stepM,
            @Nullable Double errorM) {}
}
