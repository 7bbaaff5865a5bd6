package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.Shedding;
import java.util.List;

/**
 * Shares a frame's deadline among the stages, and decides what the navigate stage must shed to keep to its share.
 *
 * <p>The navigate stage may use whatever the stages before it left. It takes the first {@link Shedding} level whose
 * recent cost, doubled for safety, fits in that time.
 */
public final class DeadlineBudget {
    /** Validate, with the wait for it; navigate; hand off. */
    public static final List<Double> SHARES = List.of(0.2, 0.6, 0.2);

    private static final List<Shedding> LEVELS = List.of(Shedding.values());
    private static final double MARGIN = 2;
    private static final double SMOOTHING = 0.2;

    /** The cost of a level that is not being flown is forgotten at this rate, so that it is tried again. */
    private static final double FORGETTING = 0.95;

    /** After this many frames of prediction only, one updates however late it is, or the filter would starve. */
    private static final int MAX_FRAMES_WITHOUT_UPDATE = 2;

    private final double navigateByNanos;
    private final double[] costNanos = new double[LEVELS.size()];
    private int framesWithoutUpdate;

    DeadlineBudget(double deadlineMs) {
        navigateByNanos = 1e6 * deadlineMs * (SHARES.get(Stage.VALIDATE) + SHARES.get(Stage.NAVIGATE));
    }

    /** Chooses the level for a frame that was released this long ago. */
    Shedding choose(long elapsedNanos) {
        int last = (framesWithoutUpdate < MAX_FRAMES_WITHOUT_UPDATE ? Shedding.PREDICTION_ONLY : Shedding.LOWER_DEGREE)
                .ordinal();
        int level = 0;
        while (level < last && (double) elapsedNanos + MARGIN * costNanos[level] > navigateByNanos) {
            costNanos[level++] *= FORGETTING;
        }
        framesWithoutUpdate = level == Shedding.PREDICTION_ONLY.ordinal() ? framesWithoutUpdate + 1 : 0;
        return LEVELS.get(level);
    }

    /** Learns what a level has just cost. */
    void spent(Shedding level, long nanos) {
        costNanos[level.ordinal()] += SMOOTHING * ((double) nanos - costNanos[level.ordinal()]);
    }
}
