package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import java.util.stream.Stream;

/**
 * A second navigator that never hears the sources that can be spoofed. It has the same states as the first, so its
 * estimate can take the first one's place. A spoof shows as a distance between the two that its covariance cannot
 * explain.
 */
final class SolutionSeparation {
    /** For three axes, an honest covariance exceeds this chi-square once in 13 million independent tries. */
    private static final double THRESHOLD = 36;
    /**
     * A reference that lacks a sensor is trusted less. One that doubts a sensor may have been misled, and is not
     * trusted.
     */
    private static final double DEGRADED_THRESHOLD = 100;

    private final AidedNavigator reference;
    private final Estimate estimate;
    private final Recovery recovery;
    private final EventLog events;
    private final Sources.Entry[] spoofable;
    private final Vector3 apart = new Vector3();
    private final Vector3[] rows = {new Vector3(), new Vector3(), new Vector3()};
    private final Vector3 cofactors = new Vector3();

    SolutionSeparation(
            AidedNavigator reference, Estimate estimate, Sources sources, Recovery recovery, EventLog events) {
        this.reference = reference;
        this.estimate = estimate;
        this.recovery = recovery;
        this.events = events;
        spoofable = Stream.of(sources.all).filter(entry -> entry.canBeSpoofed).toArray(Sources.Entry[]::new);
    }

    AidedNavigator reference() {
        return reference;
    }

    /** Called once both navigators have been updated. A source that the operator forces is not withdrawn. */
    void check() {
        apart.set(estimate.state().position())
                .addScaled(-1, reference.estimate().state().position());
        double threshold =
                switch (reference.mode()) {
                    case NOMINAL -> THRESHOLD;
                    case DEGRADED, COASTING ->
                        reference.hasSuspectSource() ? Double.POSITIVE_INFINITY : DEGRADED_THRESHOLD;
                    case CONVERGING, LOST -> Double.POSITIVE_INFINITY;
                };
        boolean separated = Double.isFinite(threshold) && chiSquare() > threshold;
        boolean withdrawn = false;
        for (Sources.Entry entry : spoofable) {
            if (separated) {
                entry.monitor.solutionsSeparated();
            }
            if (entry.monitor.takeWithdrawal() && entry.control != Control.FORCE) {
                events.report(
                        EventKind.SOURCE_WITHDRAWN,
                        entry.monitor.sensors().get(0).subject(),
                        apart.norm());
                withdrawn = true;
            }
        }
        if (withdrawn) {
            recovery.replace(reference.filter());
        }
    }

    /** By Cramer's rule. The covariance is the reference's whole, which errs on the side of no alarm. */
    private double chiSquare() {
        Estimate without = reference.estimate();
        for (int i = 0; i < 3; i++) {
            rows[i].set(without.covariance(i, 0), without.covariance(i, 1), without.covariance(i, 2));
        }
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += apart.get(i)
                    * cofactors.setCross(rows[(i + 1) % 3], rows[(i + 2) % 3]).dot(apart);
        }
        return sum / cofactors.dot(rows[2]);
    }
}
