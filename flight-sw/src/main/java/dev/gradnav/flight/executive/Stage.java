package dev.gradnav.flight.executive;

import com.lmax.disruptor.EventHandler;
import com.lmax.disruptor.Sequence;
import dev.gradnav.flight.packet.Subject;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What the three stages share: each is timed, outlives any exception, and wakes the next when it has finished. */
abstract class Stage implements EventHandler<Slot> {
    static final int VALIDATE = 0;
    static final int NAVIGATE = 1;
    static final int HAND_OFF = 2;
    static final int COUNT = 3;
    static final List<Subject> SUBJECTS = List.of(Subject.VALIDATE, Subject.NAVIGATE, Subject.HAND_OFF);

    final NanoClock clock;
    private final int index;
    private final InjectedFailure injected;
    private Sequence progress = new Sequence();
    private volatile @Nullable Thread follower;

    private final double slowdown;
    private final LongSupplier allocationMeter;
    private long allocatedBytes;
    private long beganCpuNanos;

    Stage(int index, FlightOptions options) {
        this.index = index;
        clock = options.clock();
        slowdown = options.slowdown();
        allocationMeter = options.allocationMeter();
        injected = new InjectedFailure(SUBJECTS.get(index), clock);
    }

    abstract void process(Slot slot);

    /** Puts things right after {@link #process} has thrown. */
    abstract void recover(Slot slot);

    /** Learns what was thrown, before {@link #recover}. */
    void failed(Throwable cause) {}

    long allocatedBytes() {
        return allocatedBytes;
    }

    /**
     * Ends the work on a slot, and notes the processor time of a tick. A slower processor is emulated here, by keeping
     * this one busy. A stage may call it before its last few steps.
     */
    void endWork(Slot slot) {
        if (beganCpuNanos < 0) {
            return;
        }
        long spent = clock.cpuNanos() - beganCpuNanos;
        long untilCpuNanos = beganCpuNanos + Math.round(slowdown * (double) spent);
        while (slowdown > 1 && clock.cpuNanos() < untilCpuNanos) {
            Thread.onSpinWait();
        }
        slot.tick.cpuNanos[index] = untilCpuNanos - beganCpuNanos;
        beganCpuNanos = -1;
    }

    /** The last sequence that this stage has finished with. */
    long progress() {
        return progress.get();
    }

    /** Names the thread to wake each time this stage has caught up. */
    void setFollower(@Nullable Thread thread) {
        follower = thread;
    }

    @Override
    public void setSequenceCallback(Sequence sequence) {
        progress = sequence;
    }

    @Override
    public final void onEvent(Slot slot, long sequence, boolean endOfBatch) {
        long bytes = allocationMeter.getAsLong();
        long start = clock.nanos();
        slot.tick.beganNanos[index] = start;
        // Reading the processor time costs as much as checking a packet does. A tick has nothing to validate.
        slot.tick.cpuNanos[index] = 0;
        beganCpuNanos = (slot.kind == Slot.Kind.TICK && index != VALIDATE) || slowdown > 1 ? clock.cpuNanos() : -1;
        try {
            // An ordered failure strikes where the stage does its real work.
            if (slot.kind == (index == VALIDATE ? Slot.Kind.PACKET : Slot.Kind.TICK)) {
                injected.trigger();
            }
            process(slot);
            injected.arm(slot);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            failed(e);
            recover(slot);
        } finally {
            endWork(slot);
            slot.stageNanos[index] = clock.nanos() - start;
            allocatedBytes += allocationMeter.getAsLong() - bytes;
            if (endOfBatch || slot.kind == Slot.Kind.TICK) {
                progress.setVolatile(sequence);
                LockSupport.unpark(follower);
            }
        }
    }
}
