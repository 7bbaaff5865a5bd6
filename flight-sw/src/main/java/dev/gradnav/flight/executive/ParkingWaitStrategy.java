package dev.gradnav.flight.executive;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.WaitStrategy;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Every stage sleeps until the one before it wakes it. Disruptor's own blocking strategy wakes all stages at once and
 * lets the later ones spin, which on two cores can keep the first stage from running at all.
 */
final class ParkingWaitStrategy implements WaitStrategy {
    private volatile @Nullable Thread firstStage;

    void setFirstStage(Thread thread) {
        firstStage = thread;
    }

    @Override
    public long waitFor(long sequence, Sequence cursor, Sequence dependentSequence, SequenceBarrier barrier)
            throws AlertException {
        long available;
        while ((available = dependentSequence.get()) < sequence) {
            barrier.checkAlert();
            LockSupport.park(this);
        }
        return available;
    }

    @Override
    public void signalAllWhenBlocking() {
        LockSupport.unpark(firstStage);
    }
}
