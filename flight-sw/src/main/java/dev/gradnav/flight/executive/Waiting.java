package dev.gradnav.flight.executive;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.SleepingWaitStrategy;
import com.lmax.disruptor.WaitStrategy;
import com.lmax.disruptor.YieldingWaitStrategy;

/** How an idle stage waits for work. */
public enum Waiting {
    /** Asleep until woken. It needs no core while idle, and is the only sound choice on two. */
    PARKING,
    /** Spins, yields, and then sleeps in short naps. */
    SLEEPING,
    /** Spins and yields. Each stage needs a core of its own. */
    YIELDING,
    /** Spins. Each stage needs a core of its own. */
    SPINNING;

    WaitStrategy strategy() {
        return switch (this) {
            case PARKING -> new ParkingWaitStrategy();
            case SLEEPING -> new SleepingWaitStrategy();
            case YIELDING -> new YieldingWaitStrategy();
            case SPINNING -> new BusySpinWaitStrategy();
        };
    }
}
