package dev.gradnav.flight.executive;

import java.util.concurrent.atomic.AtomicLong;

/** Time that passes only when someone parks, and then a little more than was asked. */
final class FakeClock implements NanoClock {
    static final long OVERSLEEP_NANOS = 70_000;
    private final AtomicLong now = new AtomicLong();

    @Override
    public long nanos() {
        return now.get();
    }

    @Override
    public void park(long nanos) {
        now.addAndGet(nanos + OVERSLEEP_NANOS);
    }
}
