package dev.gradnav.flight.executive;

import com.lmax.disruptor.BatchEventProcessor;
import com.lmax.disruptor.BatchEventProcessorBuilder;
import com.lmax.disruptor.RingBuffer;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Subject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * A bounded queue from the hand-off stage to a consumer on its own thread. In a paced flight it drops and counts what
 * does not fit, and marks the gap; in lockstep it makes the stage wait. What the consumer fails on is counted too.
 */
final class Outlet implements AutoCloseable {
    private static final int PACED_ENTRIES = 4096;
    private static final int LOCKSTEP_ENTRIES = 1024;
    private static final long DRAIN_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final long POLL_NANOS = 100_000;

    private static final class Entry {
        final byte[] bytes = new byte[Packet.MAX_BYTES + 1];
        RecordKind kind = RecordKind.GAP;
        int length;
    }

    final InjectedFailure injected;
    private final Subject subject;
    private final RecordSink sink;
    private final boolean lossy;
    private final boolean inline;
    private final RingBuffer<Entry> ring;
    private final BatchEventProcessor<Entry> consumer;
    private final Thread thread;
    private final AtomicLong lost = new AtomicLong();
    private final ByteBuffer gapRecord = ByteBuffer.allocate(Long.BYTES);
    private long gap;
    private boolean unannounced;

    Outlet(Subject subject, RecordSink sink, FlightOptions options) {
        this.subject = subject;
        this.sink = sink;
        lossy = options.paced();
        inline = options.inline();
        injected = new InjectedFailure(subject, options.clock());

        ring = RingBuffer.createMultiProducer(
                Entry::new, inline ? 1 : lossy ? PACED_ENTRIES : LOCKSTEP_ENTRIES, new ParkingWaitStrategy());
        consumer = new BatchEventProcessorBuilder()
                .build(
                        ring,
                        ring.newBarrier(),
                        (entry, sequence, endOfBatch) -> deliver(entry.kind, entry.bytes, entry.length, endOfBatch));
        ring.addGatingSequences(consumer.getSequence());
        thread = FlightThreads.daemon(Field.label(subject), consumer);
        if (!inline) {
            thread.start();
        }
    }

    Subject subject() {
        return subject;
    }

    long lost() {
        return lost.get();
    }

    void put(RecordKind kind, byte[] bytes, int length) {
        if (inline) {
            deliver(kind, bytes, length, false);
            return;
        }
        if (!ring.hasAvailableCapacity(ring.getBufferSize() / 2)) {
            wake();
        }
        if (lossy && !ring.hasAvailableCapacity(gap > 0 ? 2 : 1)) {
            gap++;
            lost.incrementAndGet();
            return;
        }
        if (gap > 0) {
            publish(RecordKind.GAP, gapRecord.putLong(0, gap).array(), Long.BYTES);
            gap = 0;
        }
        publish(kind, bytes, length);
    }

    void wake() {
        if (unannounced) {
            unannounced = false;
            LockSupport.unpark(thread);
        }
    }

    /** Waits for the consumer to catch up: for as long as it takes, or for a bounded time in a paced flight. */
    void drain() {
        wake();
        long deadline = System.nanoTime() + DRAIN_TIMEOUT_NANOS;
        while (ring.remainingCapacity() < ring.getBufferSize() && (!lossy || System.nanoTime() - deadline < 0)) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    @Override
    public void close() {
        drain();
        consumer.halt();
        LockSupport.unpark(thread);
    }

    private void publish(RecordKind kind, byte[] bytes, int length) {
        ParkingWaitStrategy.awaitRoom(ring);
        long sequence = ring.next();
        Entry entry = ring.get(sequence);
        entry.kind = kind;
        entry.length = length;
        System.arraycopy(bytes, 0, entry.bytes, 0, length);
        ring.publish(sequence);
        unannounced = true;
    }

    private void deliver(RecordKind kind, byte[] bytes, int length, boolean endOfBatch) {
        try {
            injected.trigger();
            sink.write(kind, bytes, length);
            if (endOfBatch) {
                sink.flush();
            }
        } catch (IOException | RuntimeException | AssertionError e) {
            lost.incrementAndGet();
        }
    }
}
