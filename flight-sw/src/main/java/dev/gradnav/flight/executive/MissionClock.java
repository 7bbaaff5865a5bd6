package dev.gradnav.flight.executive;

/**
 * Ties flight time to wall time.
 *
 * @param originNanos the wall time at which the flight time was {@code originS}
 * @param pace flight seconds to a wall second
 */
public record MissionClock(long originNanos, double originS, double pace) {
    public long nanosAt(double timeS) {
        return originNanos + Math.round((timeS - originS) / pace * 1e9);
    }

    public double timeAt(long nanos) {
        return originS + (double) (nanos - originNanos) / 1e9 * pace;
    }

    /** The same clock, running behind by some wall time. */
    public MissionClock delayed(long nanos) {
        return new MissionClock(originNanos + nanos, originS, pace);
    }
}
