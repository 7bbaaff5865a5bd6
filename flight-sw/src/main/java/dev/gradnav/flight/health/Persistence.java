package dev.gradnav.flight.health;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.SensorHealth;

/**
 * A health that follows a running mean of badness, so that one bad sample fails nothing. It is slower to recover than
 * to fail.
 */
public final class Persistence {
    /** Each sample's weight in the mean. */
    private static final double WEIGHT = 0.05;

    private static final double RECOVERED = 0.08;
    private static final double SUSPECT = 0.2;
    private static final double FAILED = 0.45;

    /** An innovation counts as plainly wrong from this many variances on. */
    private static final double WORST_SQUARE = 9;

    private double mean;
    private SensorHealth health = SensorHealth.HEALTHY;

    /** Takes a sample's badness: zero on average for a sound sensor, and one for a sample that is plainly wrong. */
    public void add(double badness) {
        mean += WEIGHT * (badness - mean);
        if (mean < RECOVERED) {
            health = SensorHealth.HEALTHY;
        } else if (mean > SUSPECT) {
            health = health.worse(mean > FAILED ? SensorHealth.FAILED : SensorHealth.SUSPECT);
        }
    }

    /** Takes the square of an innovation in sigmas. */
    public void addSquare(double square) {
        add((Math.min(square, WORST_SQUARE) - 1) / (WORST_SQUARE - 1));
    }

    public SensorHealth health() {
        return health;
    }

    public void forget() {
        mean = 0;
        health = SensorHealth.HEALTHY;
    }

    public void transfer(StateImage image) {
        mean = image.real(mean);
        health = image.choice(health, SensorHealth.ALL);
    }
}
