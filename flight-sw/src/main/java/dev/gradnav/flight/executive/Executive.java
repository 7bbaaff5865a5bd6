package dev.gradnav.flight.executive;

import dev.gradnav.flight.upload.Schedule;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * Releases frames on an absolute schedule. Each release time comes from the frame's number, so the schedule never
 * drifts, and latency counts from it however late the release really was.
 *
 * <p>A frame is released only when the one before has been published. After a stall the executive flies a bounded
 * number of overdue frames back to back, and then skips to the latest one that is due.
 */
public final class Executive {
    /** What the executive drives. */
    @FunctionalInterface
    public interface Frames {
        /** Flies a frame, and returns when it is published. */
        void fly(long frame, long releaseNanos, boolean caughtUp);
    }

    private final Schedule schedule;
    private final int maxCatchUp;
    private final NanoClock clock;

    public Executive(Schedule schedule, int maxCatchUp, NanoClock clock) {
        this.schedule = schedule;
        this.maxCatchUp = maxCatchUp;
        this.clock = clock;
    }

    /**
     * Runs from a frame to the schedule's last, or until told to stop.
     *
     * @param mission may be steered between frames
     * @param prepare is called before the wait for a frame's release. Sensors in the same process deliver their packets
     *     there
     */
    public void run(
            long firstFrame,
            Supplier<MissionClock> mission,
            LongConsumer prepare,
            Frames frames,
            BooleanSupplier stop) {
        int caughtUp = 0;
        for (long frame = firstFrame; frame <= schedule.lastFrame(); frame++) {
            if (caughtUp >= maxCatchUp) {
                frame = Math.max(frame, latestDue(mission.get()));
            }
            prepare.accept(frame);
            long releaseNanos = mission.get().nanosAt(schedule.timeOf(frame));
            if (!clock.parkUntil(releaseNanos, stop)) {
                return;
            }
            boolean overdue = latestDue(mission.get()) > frame;
            caughtUp = overdue ? caughtUp + 1 : 0;
            frames.fly(frame, releaseNanos, overdue);
        }
    }

    private long latestDue(MissionClock mission) {
        return Math.min(schedule.lastFrame(), (long)
                Math.floor((mission.timeAt(clock.nanos()) - schedule.startS()) / schedule.periodS()));
    }
}
