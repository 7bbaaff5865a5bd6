package dev.gradnav.ground.timing;

/** A safepoint, at which the JVM held every thread, as to collect garbage. Times are on the monotonic clock. */
public record Pause(String cause, double fromUs, double toUs) {
    double overlapUs(double otherFromUs, double otherToUs) {
        return Math.max(0, Math.min(toUs, otherToUs) - Math.max(fromUs, otherFromUs));
    }
}
