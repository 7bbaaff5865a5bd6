package dev.gradnav.ground.batch;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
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
 * @param burns the announced ones that fire within the arc
 * @param vehicle the estimates of the clock and of the radiation coefficient, if there are any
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
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Burn> burns,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Summary.Estimated> vehicle,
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
     * @param clockSigmas the most that the clock's rate or a correlation is off, in sigmas; null for a perfect clock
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
            @Nullable Allowance modelError,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double clockSigmas) {}

    /**
     * An announced burn and its estimate. The components are radial, along-track and cross-track.
     *
     * @param sigmasFromPlan the largest of its three estimated errors, over the scatter that its stated errors predict
     * @param shareInArc of its duration. The estimate is of the whole burn, with the same thrust outside the arc
     */
    public record Burn(
            double atS,
            double forS,
            @JsonProperty("planned_m_s") List<Double> planned,
            @JsonProperty("delta_v_m_s") List<Double> deltaV,
            @JsonProperty("sigma_m_s") List<Double> sigma,
            double sigmasFromPlan,
            double shareInArc) {}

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
