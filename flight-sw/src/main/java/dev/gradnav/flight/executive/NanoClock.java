package dev.gradnav.flight.executive;

import java.util.concurrent.locks.LockSupport;

/** Monotonic wall time. It is injected, so that a test of timing never sleeps. */
public interface NanoClock {
    NanoClock SYSTEM = new NanoClock() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void park(long nanos) {
            LockSupport.parkNanos(nanos);
        }
    };

    long nanos();

    /** Waits for about this long. It may return early. */
    void park(long nanos);
}
