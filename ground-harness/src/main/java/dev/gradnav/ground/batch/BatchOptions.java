package dev.gradnav.ground.batch;

import dev.gradnav.flight.packet.GradientComponent;
import java.util.Optional;
import java.util.Set;

/**
 * What a user chooses of a batch solution.
 *
 * @param refraction whether refraction angles join in; if absent, as the scenario's flight measurements have it
 * @param forces those that are estimated; if absent, all of them, less the drag of a drag-free spacecraft
 * @param editSigmas a residual this far from the others is an outlier
 */
public record BatchOptions(
        Method method,
        Set<GradientComponent> components,
        Optional<Boolean> refraction,
        boolean biases,
        boolean drifts,
        Optional<Set<Force>> forces,
        Span span,
        double editSigmas,
        int maxIterations) {

    /** How the measurements are linearised. */
    public enum Method {
        /** By their derivatives: classical least squares. */
        ITERATED,
        /** By sigma points, each flown over the whole arc. */
        UNSCENTED,
        /** By sigma points that the transition matrix carries over a growing span, and then by derivatives. */
        HYBRID
    }

    /** A force that can be estimated. */
    public enum Force {
        DRAG,
        /** A radial, an along-track and a cross-track acceleration, constant over each segment. */
        EMPIRICAL
    }

    /**
     * The arc, in seconds since the scenario's start.
     *
     * @param stepS gradient samples are thinned to this
     * @param segmentS parameters that vary are constant for this long
     */
    public record Span(double fromS, double toS, double stepS, double segmentS) {}
}
