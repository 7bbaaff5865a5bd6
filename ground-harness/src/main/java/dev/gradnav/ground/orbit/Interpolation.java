package dev.gradnav.ground.orbit;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gradnav.ground.format.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What an orbit file shows of itself over a span of time.
 *
 * @param rmsM the likely error of the interpolation: the root mean square in time of each step's largest
 * @param maxAtS when the worst step begins, from the start of the span
 */
public record Interpolation(double rmsM, double maxM, double maxAtS, List<Change> changes) {
    /** The interpolation rivals a result if its error is above this share of that. */
    private static final double RIVAL_SHARE = 0.1;

    /**
     * A burn or a jump. It happened at some time from {@code atS} to {@code endS}, from the start of the span.
     *
     * @param utc the date of {@code atS}
     */
    public record Change(
            String kind,
            String utc,
            double atS,
            double endS,
            @JsonProperty("delta_v_m_s") double deltaV,
            double jumpM) {
        static final String BURN = "burn";
        static final String JUMP = "jump";

        public String describe() {
            return "a " + kind + " of "
                    + (kind.equals(BURN)
                            ? Decimals.significant(deltaV, 3) + " m/s"
                            : Decimals.significant(jumpM, 3) + " m")
                    + (endS - atS < 2 ? " at " : " in the " + Decimals.fixed(endS - atS, 0) + " s from ") + utc;
        }
    }

    public String describe() {
        return "interpolated to about " + metres(rmsM) + " RMS, and " + metres(maxM) + " at worst";
    }

    /** What a reader of a result with this RMS error should know of the orbit that it was scored against. */
    public List<String> concerns(double resultRmsM) {
        List<String> concerns = new ArrayList<>();
        if (rmsM > RIVAL_SHARE * resultRmsM || maxM > resultRmsM) {
            concerns.add("The orbit file is " + describe() + " (" + Decimals.fixed(maxAtS, 0)
                    + " s in), which rivals the result: give a file with shorter"
                    + " steps, more digits, or a new segment at each burn.");
        }
        if (!changes.isEmpty()) {
            concerns.add("The orbit file has " + describe(changes) + ".");
        }
        return concerns;
    }

    private static String metres(double value) {
        return (value < 0.01 ? Decimals.fixed(Math.max(value, 0.001), 3) : Decimals.significant(value, 2)) + " m";
    }

    /** The first few changes in words. */
    public String describeChanges() {
        return describe(changes);
    }

    /** The same of any changes. */
    public static String describe(List<Change> changes) {
        int shown = 5;
        return changes.stream().limit(shown).map(Change::describe).collect(Collectors.joining(", and "))
                + (changes.size() > shown ? ", and " + (changes.size() - shown) + " more" : "");
    }
}
