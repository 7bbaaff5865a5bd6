package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.ground.score.Summary;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** Counts what the validate and navigate stages allocate in the second half of a flight, by the JVM's own counters. */
public final class AllocationProbe {
    private final FlightSoftware software;
    private final long middleFrame;
    private long bytesAtMiddle;
    private long frames = -1;

    /** The flight software must have been started with {@link #metered} options. */
    public AllocationProbe(FlightSoftware software, long lastFrame) {
        this.software = software;
        middleFrame = (software.nextFrame() + lastFrame) / 2;
    }

    public static FlightOptions metered(FlightOptions options) {
        return options.allocationMeter(
                ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
                        ::getCurrentThreadAllocatedBytes);
    }

    public void flown(long frame) {
        if (frame >= middleFrame && frames++ < 0) {
            bytesAtMiddle = software.allocatedBytes();
        }
    }

    public Summary.@Nullable Allocation result() {
        return frames < 1 ? null : new Summary.Allocation(frames, software.allocatedBytes() - bytesAtMiddle);
    }
}
