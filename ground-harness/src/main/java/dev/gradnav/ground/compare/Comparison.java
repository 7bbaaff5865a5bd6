package dev.gradnav.ground.compare;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of a comparison's {@code summary.json}. docs/compare.md describes each field.
 *
 * @param compared "run", "campaign" or "benchmark"
 * @param lost a sentence for each group in which B's failed or missing runs are a regression
 * @param differences the settings in which the two differ
 */
public record Comparison(
        int format,
        String compared,
        String a,
        String b,
        boolean regression,
        String method,
        List<String> lost,
        List<Change> changes,
        List<String> onlyInA,
        List<String> onlyInB,
        List<String> differences,
        List<String> notes) {
    static final int FORMAT = 1;

    /** What a change amounts to. */
    public enum Verdict {
        @JsonProperty("worse")
        WORSE,
        @JsonProperty("better")
        BETTER,
        @JsonProperty("no_clear_change")
        NO_CLEAR_CHANGE,
        @JsonProperty("not_judged")
        NOT_JUDGED;

        /** By a fixed limit on the harm, which is negative for a gain. An infinite limit judges nothing. */
        static Verdict of(double harm, double limit) {
            if (Double.isInfinite(limit)) {
                return NOT_JUDGED;
            }
            return harm > limit ? WORSE : -harm > limit ? BETTER : NO_CLEAR_CHANGE;
        }
    }

    /**
     * One measure in one group.
     *
     * @param a the mean, which is geometric for a ratio
     * @param ratio whether {@code change} is B over A, and not B less A
     * @param test null where a fixed limit decides
     */
    public record Change(
            String group,
            String measure,
            double a,
            double b,
            boolean ratio,
            double change,
            @Nullable Test test,
            Verdict verdict) {}

    /**
     * The statistics of a change.
     *
     * @param low with {@code high}, the change's 95% interval
     * @param p the chance of so much harm between equals
     * @param alpha its part of the rate of false alarms; p must be below it
     */
    public record Test(boolean paired, int runsA, int runsB, double low, double high, double p, double alpha) {}
}
