package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.score.TimeHistogram;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * A thread that keeps the frames' schedule, half a period apart from them, and does nothing. How late it wakes is the
 * delay that the machine puts on any program, which no flight software can avoid.
 */
final class EmptyLoop {

    private final Thread thread;
    private volatile boolean stopped;

    EmptyLoop(Schedule schedule, Supplier<MissionClock> clock, TimeHistogram lateness) {
        thread = FlightThreads.daemon("empty-loop", () -> {
            while (!stopped) {
                MissionClock mission = clock.get();
                long frame = schedule.frameAtOrAfter(mission.timeAt(System.nanoTime()) - schedule.periodS() / 2);
                long dueNanos = mission.nanosAt(schedule.timeOf(frame) + schedule.periodS() / 2);
                if (NanoClock.SYSTEM.parkUntil(dueNanos, () -> stopped)) {
                    double lateUs = (double) (System.nanoTime() - dueNanos) / 1e3;
                    double periodUs = (double) (mission.nanosAt(schedule.timeOf(frame + 1))
                                    - mission.nanosAt(schedule.timeOf(frame)))
                            / 1e3;
                    // As with a skipped frame, each wake-up that it slept through counts.
                    long overslept = (long) (lateUs / periodUs);
                    lateness.addFrame(lateUs - (double) overslept * periodUs, overslept, periodUs);
                }
            }
        });
        thread.start();
    }

    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
        FlightThreads.join(thread, 0);
    }
}
