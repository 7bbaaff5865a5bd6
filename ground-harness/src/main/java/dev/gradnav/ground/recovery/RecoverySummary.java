package dev.gradnav.ground.recovery;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gradnav.ground.orbit.Interpolation;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The content of a recovery's {@code summary.json}. docs/recovery.md lists its fields.
 *
 * @param residualRms of the energy, in m²/s²
 * @param convergenceRate the factor by which the step shrank in an iteration, on average
 */
public record RecoverySummary(
        int format,
        int degree,
        boolean converged,
        Setting setting,
        Samples samples,
        @JsonProperty("residual_rms_m2_s2") double residualRms,
        Calibration calibration,
        Geoid geoid,
        int resolvedDegree,
        Map<String, Coefficient> lowDegree,
        @Nullable Double convergenceRate,
        List<Iteration> iterations,
        List<Degree> degrees,
        double solveS,
        Map<String, DataUsed> data,
        Summary.Platform platform) {

    /** The version of this format. */
    public static final int FORMAT = 1;

    /** How the orbit was modelled. */
    public record Setting(
            String earthRotation,
            boolean sunAndMoon,
            boolean solidTides,
            boolean accelerometer,
            int driftOrder,
            boolean kaula) {}

    /**
     * The orbit's samples. Those that overlap others, lie in a very short arc or lack accelerometer data are not used,
     * nor are those round the {@code jumps} of the energy, whose times are in UTC. The {@code changes} are the burns
     * and jumps that the files themselves show.
     */
    public record Samples(
            long read,
            long used,
            int arcs,
            double durationS,
            double highestLatitudeDeg,
            List<String> jumps,
            List<Interpolation.Change> changes) {}

    /**
     * How far the stated errors can be trusted.
     *
     * @param revolutions of orbit that were used
     * @param uncertaintyFactor by which chance may have put the geoid's error too high or too low, at 90% confidence;
     *     null if no noise was simulated
     * @param poleUnknown whether the errors of C21 and S21 allow for polar motion, for want of the Earth's orientation
     */
    public record Calibration(
            boolean calibrated,
            Basis basis,
            double revolutions,
            @Nullable Double uncertaintyFactor,
            boolean poleUnknown) {}

    /** What the stated errors rest on. */
    public enum Basis {
        /** The residuals are white and the orders nearly independent, so the formal errors hold. */
        @JsonProperty("white_residuals")
        WHITE_RESIDUALS,
        /** Noise that leaves residuals like the real ones was put through the solver. */
        @JsonProperty("simulated_noise")
        SIMULATED_NOISE,
        /**
         * The residuals say too little about the noise. The errors are a rough estimate, or the formal ones if larger.
         */
        @JsonProperty("too_little_data")
        TOO_LITTLE_DATA,
        /** The solver did not converge, on the orbit or on the simulated noise. */
        @JsonProperty("not_converged")
        NOT_CONVERGED;

        boolean calibrated() {
            return this == WHITE_RESIDUALS || this == SIMULATED_NOISE;
        }
    }

    /** RMS geoid heights: of the stated errors, of the formal ones, and of the difference from the comparison model. */
    public record Geoid(
            int comparedToDegree,
            double errorM,
            double formalErrorM,
            double differenceM,
            double differenceOutsidePolarGapsM) {}

    /** A coefficient, with its stated error and the comparison model's value. */
    public record Coefficient(double value, double sigma, double comparison) {}

    /** One iteration, with its step as an RMS geoid height. */
    public record Iteration(
            @JsonProperty("residual_rms_m2_s2") double residualRms, double stepM) {}

    /** One degree's amplitudes, as RMS geoid heights. */
    public record Degree(
            int degree,
            double signalM,
            double errorM,
            double formalErrorM,
            double differenceM,
            @Nullable Double convergenceRate) {}
}
