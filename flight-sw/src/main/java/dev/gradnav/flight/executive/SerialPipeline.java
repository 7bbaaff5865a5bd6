package dev.gradnav.flight.executive;

import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.RingBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One thread at a time takes slots through all the stages, back to back. For a frame that is the thread which released
 * it, so no other need be woken: a wake-up takes longer than the frame. Between frames a thread of its own takes
 * commands, and keeps the ring from filling.
 */
final class SerialPipeline implements Pipeline {
    /** No packet waits on the ring for longer than this. */
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final RingBuffer<Slot> ring =
            RingBuffer.createMultiProducer(Slot::new, RING_SLOTS, new ParkingWaitStrategy());
    private final EventPoller<Slot> poller = ring.newPoller();
    private final EventPoller.Handler<Slot> handler = this::pass;
    private final AtomicBoolean busy = new AtomicBoolean();
    private final Thread worker = FlightThreads.daemon("stages", this::work);
    private final List<Stage> stages;
    private volatile @Nullable Thread waiter;
    private volatile boolean stopped;

    SerialPipeline(List<Stage> stages) {
        this.stages = stages;
        ring.addGatingSequences(poller.getSequence());
        worker.start();
    }

    @Override
    public RingBuffer<Slot> ring() {
        return ring;
    }

    @Override
    public void published(long sequence, boolean urgent) {
        if (urgent || ring.remainingCapacity() < RING_SLOTS * 3 / 4) {
            LockSupport.unpark(worker);
        }
    }

    @Override
    public void finish(long sequence) {
        waiter = Thread.currentThread();
        while (poller.getSequence().get() < sequence) {
            if (!takeTurn()) {
                LockSupport.park(this);
            }
        }
        waiter = null;
        if (ring.getCursor() > sequence) {
            LockSupport.unpark(worker);
        }
    }

    @Override
    public List<Thread> frameThreads() {
        return List.of(worker);
    }

    @Override
    public void stop() {
        stopped = true;
        LockSupport.unpark(worker);
        FlightThreads.join(worker, 0);
    }

    private void work() {
        while (!stopped) {
            boolean worked = ring.getCursor() > poller.getSequence().get() && waiter == null && takeTurn();
            if (worked) {
                LockSupport.unpark(waiter);
            } else {
                LockSupport.parkNanos(this, IDLE_NANOS);
            }
        }
    }

    /** Takes the slots that are ready, up to a tick. False if the other thread is doing that. */
    private boolean takeTurn() {
        if (!busy.compareAndSet(false, true)) {
            return false;
        }
        try {
            if (poller.poll(handler) != EventPoller.PollState.PROCESSING) {
                // A sender has claimed the next slot, and is still filling it.
                LockSupport.parkNanos(1);
            }
        } catch (Exception e) {
            throw new IllegalStateException("the handler throws nothing", e);
        } finally {
            busy.set(false);
        }
        return true;
    }

    private boolean pass(Slot slot, long sequence, boolean endOfBatch) {
        for (int stage = 0; stage < Stage.COUNT; stage++) {
            try {
                stages.get(stage).onEvent(slot, sequence, false);
            } catch (RuntimeException | Error e) {
                // The stage's recovery threw as well. The next stage, and the next slot, must still have their turn.
                stages.get(stage).failed(e);
            }
        }
        return slot.kind != Slot.Kind.TICK;
    }
}
