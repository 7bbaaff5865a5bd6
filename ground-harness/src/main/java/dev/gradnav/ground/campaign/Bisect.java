package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gradnav.ground.format.Decimals;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * A case's {@code bisect} block. The values that a search may try are a fixed row of points, from {@code from} to
 * {@code to} and at most the tolerance apart. So a run still follows from its number alone, and seeds share values.
 *
 * @param tolerance in the key's unit on a linear scale, and a share of the value on a logarithmic one
 * @param scan how many evenly spread points are flown first
 * @param fault the number of the fault whose detection is looked for
 * @param mustBracket whether the campaign fails if the range does not hold the answer
 */
public record Bisect(
        String key,
        double from,
        double to,
        Scale scale,
        double tolerance,
        int scan,
        Goal find,
        int fault,
        boolean mustBracket) {
    /** Logarithmic points are a little closer than the tolerance, which leaves room to round them to a few digits. */
    private static final double LOG_STEP_SHARE = 0.85;

    /** How the points are spaced. */
    public enum Scale {
        @JsonProperty("linear")
        LINEAR,
        @JsonProperty("log")
        LOG
    }

    /** What a search looks for. */
    public enum Goal {
        @JsonProperty("failure")
        FAILURE,
        @JsonProperty("detection")
        DETECTION
    }

    /** The number of points, or if that is past all reason, at least {@link Campaign#MAX_RUNS}. */
    int points() {
        double steps =
                switch (scale) {
                    case LINEAR -> Math.abs(to - from) / tolerance;
                    case LOG -> Math.abs(FastMath.log(to / from)) / (LOG_STEP_SHARE * FastMath.log1p(tolerance));
                };
        return 1 + (int) Math.max(1, Math.min(Campaign.MAX_RUNS, Math.ceil(steps - 1e-9)));
    }

    double valueAt(int point) {
        int last = points() - 1;
        if (point == 0 || point >= last) {
            return point == 0 ? from : to;
        }
        return switch (scale) {
            case LINEAR ->
                BigDecimal.valueOf(Math.copySign(tolerance, to - from))
                        .multiply(BigDecimal.valueOf(point))
                        .add(BigDecimal.valueOf(from))
                        .doubleValue();
            case LOG ->
                Decimals.round(
                        from * FastMath.pow(to / from, (double) point / last),
                        2 + (int) Math.max(0, Math.ceil(-FastMath.log10(tolerance))));
        };
    }

    /** The points of the scan, in order, with both ends. */
    IntStream scanned() {
        return IntStream.range(0, scan)
                .map(step -> (int) Math.round((double) step * (points() - 1) / (scan - 1)))
                .distinct();
    }
}
