package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.ground.score.Summary;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** Counts what the validate and navigate threads allocate in the second half of a flight, by the JVM's own counters. */
public final class AllocationProbe {
    private final com.sun.management.ThreadMXBean threads =
            ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);
    private final FlightSoftware software;
    private final long middleFrame;
    private long bytesAtMiddle;
    private long frames = -1;

    public AllocationProbe(FlightSoftware software, long lastFrame) {
        this.software = software;
        middleFrame = (software.nextFrame() + lastFrame) / 2;
    }

    public void flown(long frame) {
        if (frame >= middleFrame && frames++ < 0) {
            bytesAtMiddle = bytes();
        }
    }

    /** Ask while the flight software is still running. */
    public Summary.@Nullable Allocation result() {
        return frames < 1 ? null : new Summary.Allocation(frames, bytes() - bytesAtMiddle);
    }

    private long bytes() {
        return software.frameThreads().stream()
                .mapToLong(thread -> threads.getThreadAllocatedBytes(thread.getId()))
                .sum();
    }
}
