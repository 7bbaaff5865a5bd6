package dev.gradnav.flight.executive;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Monotonic wall time. It is injected, so that a test of timing never sleeps. */
public interface NanoClock {
    NanoClock SYSTEM = new NanoClock() {
        private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void park(long nanos) {
            LockSupport.parkNanos(nanos);
        }

        @Override
        public long cpuNanos() {
            return threads.getCurrentThreadCpuTime();
        }
    };

    long nanos();

    /** The processor time that this thread has had. By default it never waits for one. */
    default long cpuNanos() {
        return nanos();
    }

    /** Waits for about this long. It may return early. */
    void park(long nanos);

    /** Waits for a wall time, looking at a condition ten times a second. False if that came to hold first. */
    default boolean parkUntil(long untilNanos, BooleanSupplier stop) {
        for (long left = untilNanos - nanos(); left > 0 && !stop.getAsBoolean(); left = untilNanos - nanos()) {
            park(Math.min(left, TimeUnit.MILLISECONDS.toNanos(100)));
        }
        return !stop.getAsBoolean();
    }
}
