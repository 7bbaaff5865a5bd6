package dev.gradnav.flight.executive;

import com.lmax.disruptor.BlockingWaitStrategy;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.dsl.Disruptor;
import com.lmax.disruptor.dsl.ProducerType;
import dev.gradnav.flight.packet.Packet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * A bounded queue from the hand-off stage to a consumer on its own thread. A lossy outlet drops and counts what does
 * not fit, and marks the gap; a lossless one makes the stage wait. What the consumer fails on is counted too.
 */
final class Outlet implements AutoCloseable {
    private static final int LOSSY_ENTRIES = 4096;
    private static final int LOSSLESS_ENTRIES = 256;
    private static final long DRAIN_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final long POLL_NANOS = 100_000;

    private static final class Entry {
        final byte[] bytes = new byte[Packet.MAX_BYTES + 1];
        RecordKind kind = RecordKind.GAP;
        int length;
    }

    private final RecordSink sink;
    private final Disruptor<Entry> disruptor;
    private final RingBuffer<Entry> ring;
    private final AtomicLong lost = new AtomicLong();
    private final ByteBuffer gapRecord = ByteBuffer.allocate(Long.BYTES);
    private final boolean lossy;
    private long gap;

    Outlet(String name, RecordSink sink, boolean lossy) {
        this.sink = sink;
        this.lossy = lossy;
        disruptor = new Disruptor<>(
                Entry::new,
                lossy ? LOSSY_ENTRIES : LOSSLESS_ENTRIES,
                task -> FlightThreads.daemon(name, task),
                ProducerType.MULTI,
                new BlockingWaitStrategy());
        disruptor.handleEventsWith((entry, sequence, endOfBatch) -> deliver(entry, endOfBatch));
        ring = disruptor.start();
    }

    long lost() {
        return lost.get();
    }

    void put(RecordKind kind, byte[] bytes, int length) {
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

    /** Waits for the consumer to catch up: for as long as it takes, or for a bounded time if the outlet is lossy. */
    void drain() {
        long deadline = System.nanoTime() + DRAIN_TIMEOUT_NANOS;
        while (ring.remainingCapacity() < ring.getBufferSize() && (!lossy || System.nanoTime() - deadline < 0)) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    @Override
    public void close() {
        drain();
        disruptor.halt();
    }

    private void publish(RecordKind kind, byte[] bytes, int length) {
        long sequence = ring.next();
        Entry entry = ring.get(sequence);
        entry.kind = kind;
        entry.length = length;
        System.arraycopy(bytes, 0, entry.bytes, 0, length);
        ring.publish(sequence);
    }

    private void deliver(Entry entry, boolean endOfBatch) {
        try {
            sink.write(entry.kind, entry.bytes, entry.length);
            if (endOfBatch) {
                sink.flush();
            }
        } catch (IOException | RuntimeException | AssertionError e) {
            lost.incrementAndGet();
        }
    }
}
