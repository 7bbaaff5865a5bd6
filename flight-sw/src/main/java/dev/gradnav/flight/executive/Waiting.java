package dev.gradnav.flight.executive;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.SleepingWaitStrategy;
import com.lmax.disruptor.WaitStrategy;
import com.lmax.disruptor.YieldingWaitStrategy;

/** How an idle stage waits for work. */
public enum Waiting {
    /** The stages run back to back on one thread, and nothing spins. It is the only sound choice on two cores. */
    PARKING,
    /** Each stage has a thread, which spins, yields, and then sleeps in short naps. */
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
