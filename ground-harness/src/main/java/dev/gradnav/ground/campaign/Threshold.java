package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the bisection of one group found. docs/campaigns.md describes each field.
 *
 * @param interval for a failure, where the group's limits fail; for a detection, where half of the seeds have it
 * @param spread null unless every seed's search has an answer
 * @param failedKeys the limits that fail at the interval's far end
 * @param command flies a run at that end that shows what was found
 * @param undetected null unless a detection was looked for, and some run had none
 */
public record Threshold(
        String key,
        Bisect.Goal find,
        Bracket interval,
        @Nullable Spread spread,
        List<OfSeed> seeds,
        List<String> failedKeys,
        @Nullable String command,
        @Nullable Harm undetected) {

    /** How a search ended. */
    public enum Outcome {
        @JsonProperty("bracketed")
        BRACKETED,
        @JsonProperty("at_start")
        AT_START,
        @JsonProperty("never")
        NEVER,
        @JsonProperty("run_failed")
        RUN_FAILED,
        @JsonProperty("unfinished")
        UNFINISHED
    }

    /**
     * The answer of one search.
     *
     * @param before the last value without what was looked for
     * @param at the first value with it
     * @param lapsesAt a value without it that lies beyond one with it, so that the response is not monotonic
     */
    public record Bracket(
            Outcome outcome,
            @Nullable Double before,
            @Nullable Double at,
            @Nullable Double lapsesAt) {}

    /** One seed's own search. */
    public record OfSeed(long seed, Bracket interval) {}

    /**
     * The seeds' answers, in the range's order.
     *
     * @param medianFrom an end of the median's 95% interval; null if the seeds are too few, or it is out of the range
     */
    public record Spread(
            Bracket earliest,
            Bracket median,
            Bracket latest,
            @Nullable Double medianFrom,
            @Nullable Double medianTo) {}

    /** The run that a fault harmed most without being detected. */
    public record Harm(
            double harmM, double peakErrorM, double faultFreePeakErrorM, double value, long seed, String command) {}
}
