package dev.gradnav.flight.executive;

import com.lmax.disruptor.RingBuffer;
import dev.gradnav.flight.packet.ClockDecisionPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Upload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flight software: hand it packets, release its frames, and receive its telemetry.
 *
 * <pre>
 * packets --+
 *           +--&gt; ring --&gt; validate --&gt; navigate --&gt; hand off --+--&gt; telemetry
 * ticks ----+                             |                    +--&gt; recorder
 *                                         +--&gt; checkpoints
 * </pre>
 *
 * Any thread may hand it packets. One thread releases the frames and closes it.
 */
public final class FlightSoftware implements PacketSink, AutoCloseable {

    /** Paced packets leave this many slots free. At most one tick is on the ring; the rest cover racing senders. */
    private static final int SLOTS_KEPT_FOR_TICKS = 16;

    private final NanoClock clock;
    private final boolean paced;
    private final Traffic traffic = new Traffic();
    private final Downlink downlink;
    private final NavigateStage navigate;
    private final HandOffStage handOff;

    private final List<Stage> stages;
    private final Pipeline pipeline;
    private final RingBuffer<Slot> ring;
    private volatile long nextFrame;
    private boolean closed;

    /** Starts the pipeline's threads. */
    public FlightSoftware(Upload upload, FlightOptions options) {
        clock = options.clock();
        paced = options.paced();
        ValidateStage validate = new ValidateStage(options, traffic);
        navigate = new NavigateStage(upload, options);
        downlink = new Downlink(options, upload.schedule());
        handOff = new HandOffStage(upload.schedule(), options, downlink, traffic, navigate.checkpointer());
        nextFrame = navigate.nextFrame();

        stages = List.of(validate, navigate, handOff);
        pipeline = Pipeline.of(stages, options);
        ring = pipeline.ring();
        navigate.checkpointer().start();
        FlightMeters.watch(options.registry(), ring, traffic, downlink);
    }

    /** Puts a copy of a packet on the ring. If that is full, lockstep waits and a paced flight drops the packet. */
    @Override
    public void accept(Packet packet) {
        admit(packet, Verdict.ACCEPTED);
    }

    /** Does the same for a packet that the link may already have refused, so that it is still counted and answered. */
    public void admit(Packet packet, Verdict verdict) {
        if (paced && !ring.hasAvailableCapacity(SLOTS_KEPT_FOR_TICKS + 1)) {
            traffic.drop();
            return;
        }
        ParkingWaitStrategy.awaitRoom(ring);
        long sequence = ring.next();
        Slot slot = ring.get(sequence).reuse(Slot.Kind.PACKET);
        slot.packet.load(packet);
        slot.verdict = verdict;
        slot.refused = verdict != Verdict.ACCEPTED;
        ring.publish(sequence);
        // Nothing waits for a sensor packet but its frame, and a wake-up costs ten times what the packet does.
        pipeline.published(sequence, PacketCheck.isWholeCommand(packet) || packet.is(ClockDecisionPacket.LAYOUT));
    }

    /** Releases a frame now, after every packet handed in so far, and waits until its solution is published. */
    public void step(long frame) {
        step(frame, Shedding.NONE);
    }

    /** Steps with the shedding that a recording gives. */
    public void step(long frame, Shedding shed) {
        tick(frame, clock.nanos(), false, shed);
    }

    /** Flies a frame for an {@link Executive}. It sheds work if its deadline, counted from the release, is near. */
    public void release(long frame, long releaseNanos, boolean caughtUp) {
        tick(frame, releaseNanos, caughtUp, null);
    }

    /** The first frame not yet flown. */
    public long nextFrame() {
        return nextFrame;
    }

    public Traffic traffic() {
        return traffic;
    }

    /** The records that the recorder did not get, or failed on. */
    public long recordsDropped() {
        return downlink.recorder.lost();
    }

    /**
     * Its own threads that validate and navigate. With {@link Waiting#PARKING}, the thread that releases a frame flies
     * it.
     */
    public List<Thread> frameThreads() {
        return pipeline.frameThreads();
    }

    /**
     * What the validate and navigate stages have allocated, by {@link FlightOptions#allocationMeter}. Ask between
     * frames.
     */
    public long allocatedBytes() {
        return stages.get(Stage.VALIDATE).allocatedBytes() + navigate.allocatedBytes();
    }

    /** Finishes what is on the ring, saves a checkpoint, publishes the final totals, and stops every thread. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        pipeline.finish(ring.getCursor());
        pipeline.stop();
        navigate.checkpointer().close();
        downlink.drain();
        handOff.publishTotals();
        downlink.close();
    }

    private void tick(long frame, long releaseNanos, boolean caughtUp, @Nullable Shedding shed) {
        if (closed) {
            throw new IllegalStateException("the flight software has been closed");
        }
        if (frame < nextFrame) {
            throw new IllegalArgumentException("frame " + frame + " has been flown; the next is " + nextFrame);
        }
        long wokeNanos = clock.nanos();
        long sequence = ring.next();
        Tick tick = ring.get(sequence).reuse(Slot.Kind.TICK).tick;
        tick.frame = frame;
        tick.releaseNanos = releaseNanos;
        tick.wokeNanos = wokeNanos;
        tick.caughtUp = caughtUp;
        tick.budgeted = shed == null;
        tick.shed = shed == null ? Shedding.NONE : shed;
        ring.publish(sequence);
        pipeline.published(sequence, false);
        pipeline.finish(sequence);
        nextFrame = frame + 1;
    }
}
