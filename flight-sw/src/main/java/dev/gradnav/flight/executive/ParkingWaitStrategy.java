package dev.gradnav.flight.executive;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.WaitStrategy;
import java.util.concurrent.locks.LockSupport;

/** A consumer sleeps until its publisher wakes it, or for a fiftieth of a second. */
final class ParkingWaitStrategy implements WaitStrategy {
    private static final long NAP_NANOS = 20_000;
    private static final long LONGEST_NANOS = 20_000_000;

    /**
     * Waits for a free slot. A ring's own wait claims the slot first, and its consumer then spins until that is
     * published.
     */
    static void awaitRoom(RingBuffer<?> ring) {
        while (!ring.hasAvailableCapacity(1)) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    @Override
    public long waitFor(long sequence, Sequence cursor, Sequence dependentSequence, SequenceBarrier barrier)
            throws AlertException {
        long available;
        while ((available = dependentSequence.get()) < sequence) {
            barrier.checkAlert();
            LockSupport.parkNanos(this, LONGEST_NANOS);
        }
        return available;
    }

    /** Publishing wakes nobody. The publisher knows better when that is worth its cost. */
    @Override
    public void signalAllWhenBlocking() {}
}
