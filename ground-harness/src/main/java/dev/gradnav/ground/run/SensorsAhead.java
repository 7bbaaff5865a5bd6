package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.sim.instrument.PacketSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Simulates the sensors on a thread of their own, some frames ahead of a flight in lockstep. */
final class SensorsAhead implements AutoCloseable {
    private static final int PACKETS_PER_BATCH = 512;
    private static final int BATCHES = 32;

    /** The packets of some frames in a row, or what ended the simulation. */
    private record Batch(
            List<List<byte[]>> frames, @Nullable Throwable failure) {}

    private final BlockingQueue<Batch> queue = new ArrayBlockingQueue<>(BATCHES);
    private final Packet packet = new Packet();
    private final Thread thread;
    private Iterator<List<byte[]>> ready = Collections.emptyIterator();

    SensorsAhead(PacketSource sensors, Schedule schedule) {
        thread = FlightThreads.daemon("sensors", () -> {
            try {
                simulate(sensors, schedule);
            } catch (InterruptedException e) {
                // The flight is over.
            }
        });
        thread.start();
    }

    /** Sends the packets of the next frame, from frame 0 on. */
    void emitFrame(PacketSink sink) {
        if (!ready.hasNext()) {
            ready = take().iterator();
        }
        for (byte[] bytes : ready.next()) {
            sink.accept(packet.load(bytes, 0, bytes.length));
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private List<List<byte[]>> take() {
        try {
            Batch batch = queue.take();
            if (batch.failure() instanceof Error error) {
                throw error;
            }
            if (batch.failure() instanceof RuntimeException exception) {
                throw exception;
            }
            return batch.frames();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the flight was interrupted");
        }
    }

    private void simulate(PacketSource sensors, Schedule schedule) throws InterruptedException {
        try {
            long frame = 0;
            while (frame <= schedule.lastFrame()) {
                List<List<byte[]>> frames = new ArrayList<>();
                for (int size = 0; size < PACKETS_PER_BATCH && frame <= schedule.lastFrame(); frame++) {
                    List<byte[]> packets = new ArrayList<>();
                    sensors.emitUntil(schedule.timeOf(frame), sent -> packets.add(sent.toByteArray()));
                    frames.add(packets);
                    size += Math.max(1, packets.size());
                }
                queue.put(new Batch(frames, null));
            }
        } catch (RuntimeException | Error e) {
            queue.put(new Batch(List.of(), e));
        }
    }
}
