package dev.gradnav.flight.upload;

import dev.gradnav.flight.packet.CucTime;

/**
 * The frames to fly.
 *
 * @param startS the GPS time of frame 0
 * @param deadlineMs wall time from a frame's release to its solution
 * @param windowS how far a packet's time tag may lie behind the last frame, or ahead of the next
 */
public record Schedule(double startS, double periodS, long lastFrame, double deadlineMs, double windowS) {
    public Schedule {
        if (!(startS >= 0
                && periodS > 0
                && lastFrame >= 0
                && lastFrame < Integer.MAX_VALUE
                && deadlineMs > 0
                && windowS >= 0)) {
            throw new IllegalArgumentException("a schedule needs a positive period and deadline, and no negative time");
        }
    }

    /** A frame's GPS time. It comes from the frame's number, so rounding never adds up. */
    public double timeOf(long frame) {
        return CucTime.round(startS + frame * periodS);
    }

    /** The first frame whose time is not before the given one. */
    public long frameAtOrAfter(double timeS) {
        return Math.max(0, (long) Math.ceil((timeS - startS - CucTime.RESOLUTION_S / 2) / periodS));
    }
}
