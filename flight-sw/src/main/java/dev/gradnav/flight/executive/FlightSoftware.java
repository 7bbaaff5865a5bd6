package dev.gradnav.flight.executive;

import com.lmax.disruptor.IgnoreExceptionHandler;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.dsl.Disruptor;
import com.lmax.disruptor.dsl.ProducerType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * The flight software: hand it packets, release its frames, and receive its telemetry.
 *
 * <pre>
 * packets --+
 *           +--&gt; ring --&gt; validate --&gt; navigate --&gt; hand off --+--&gt; telemetry
 * ticks ----+                                                  +--&gt; recorder
 * </pre>
 *
 * Any thread may hand it packets. One thread releases the frames and closes it.
 */
public final class FlightSoftware implements PacketSink, AutoCloseable {
    private static final int RING_SLOTS = 1024;

    private final NanoClock clock;
    private final Traffic traffic = new Traffic();
    private final Downlink downlink;
    private final HandOffStage handOff;
    private final List<Thread> threads = new ArrayList<>();
    private final Disruptor<Slot> disruptor;
    private final RingBuffer<Slot> ring;

    /** Starts the pipeline's threads. */
    public FlightSoftware(Upload upload, FlightOptions options) {
        clock = options.clock();
        ValidateStage validate = new ValidateStage(clock);
        NavigateStage navigate = new NavigateStage(upload, clock);
        downlink = new Downlink(options.telemetry(), options.recorder(), false);
        handOff = new HandOffStage(upload.schedule(), options, downlink, traffic, validate);

        ParkingWaitStrategy parking = new ParkingWaitStrategy();
        disruptor = new Disruptor<>(Slot::new, RING_SLOTS, this::stageThread, ProducerType.MULTI, parking);
        // The default handler would end a stage for good if its recovery threw as well.
        disruptor.setDefaultExceptionHandler(new IgnoreExceptionHandler());
        disruptor.handleEventsWith(validate).then(navigate).then(handOff);
        ring = disruptor.start();
        parking.setFirstStage(threads.get(Stage.VALIDATE));
        validate.setFollower(threads.get(Stage.NAVIGATE));
        navigate.setFollower(threads.get(Stage.HAND_OFF));
    }

    /** Puts a copy of a packet on the ring. */
    @Override
    public void accept(Packet packet) {
        long sequence = ring.next();
        ring.get(sequence).reuse(Slot.Kind.PACKET).packet.load(packet);
        ring.publish(sequence);
    }

    /** Releases a frame now, after every packet handed in so far, and waits until its solution is published. */
    public void step(long frame) {
        long releaseNanos = clock.nanos();
        long sequence = ring.next();
        Tick tick = ring.get(sequence).reuse(Slot.Kind.TICK).tick;
        tick.frame = frame;
        tick.releaseNanos = releaseNanos;
        ring.publish(sequence);
        await(sequence);
    }

    public Traffic traffic() {
        return traffic;
    }

    /** Finishes what is on the ring, publishes the final totals, empties the queues and stops the threads. */
    @Override
    public void close() {
        await(ring.getCursor());
        disruptor.halt();
        threads.forEach(LockSupport::unpark);
        downlink.drain();
        handOff.publishTraffic();
        downlink.close();
    }

    private void await(long sequence) {
        handOff.setFollower(Thread.currentThread());
        while (handOff.progress() < sequence) {
            LockSupport.park(this);
        }
        handOff.setFollower(null);
    }

    private Thread stageThread(Runnable stage) {
        Thread thread = FlightThreads.daemon(Stage.NAMES.get(threads.size()), stage);
        threads.add(thread);
        return thread;
    }
}
