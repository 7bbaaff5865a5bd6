package dev.gradnav.ground.link;

import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.executive.RecordSink;
import dev.gradnav.flight.link.LinkCounts;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.format.Decimals;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rig's record of a flight: what it sent, and what the flight software answered, each solution with its latency.
 * That runs from the step in lockstep, or from the frame's time if paced, to the solution's arrival.
 */
public final class Answers {
    private static final int STEPS_REMEMBERED = 1024;

    private static final int LAST_FRAMES_EXCUSED = 10;

    private final Schedule schedule;
    private final RecordSink recorder;
    private final Consumer<String> notes;
    private final long[] steppedNanos = new long[STEPS_REMEMBERED];
    private @Nullable MissionClock clock;
    private Runnable clockChanged = () -> {};
    private long firstFrame = Long.MAX_VALUE;
    private long releasedFrame = -1;
    private long answeredFrame = -1;
    private @Nullable List<Packet> offered;
    private long answeredNanos = System.nanoTime();
    private long longestGap;
    private long unusable;
    private long resent;
    private @Nullable IOException failure;

    public Answers(Schedule schedule, RecordSink recorder, Consumer<String> notes) {
        this.schedule = schedule;
        this.recorder = recorder;
        this.notes = notes;
    }

    /** Records a frame's packets, just before they are first sent. A frame that is flown again is recorded once. */
    public synchronized void released(long frame, List<Packet> packets) {
        if (frame > releasedFrame) {
            firstFrame = Math.min(firstFrame, frame);
            releasedFrame = frame;
            packets.forEach(packet -> record(RecordKind.PACKET, packet.toByteArray()));
            record(
                    RecordKind.TICK,
                    ByteBuffer.allocate(Integer.BYTES + 1).putInt((int) frame).array());
        }
    }

    /** Frame 0 is being offered to software that may not be there. It is recorded only if its solution comes. */
    public synchronized void offered(List<Packet> packets) {
        offered = packets;
    }

    /** A frame is about to be asked for, in lockstep. */
    public synchronized void stepped(long frame) {
        steppedNanos[(int) (frame % STEPS_REMEMBERED)] = System.nanoTime();
    }

    /** When a recent frame was last asked for. */
    public synchronized long steppedNanos(long frame) {
        return steppedNanos[(int) (frame % STEPS_REMEMBERED)];
    }

    /** The frames are released by this clock from now on. */
    public synchronized void paced(MissionClock newClock) {
        clock = newClock;
    }

    /** Names what to run when the flight software reports that its clock was stopped or set. */
    public synchronized void onClockChange(Runnable action) {
        clockChanged = action;
    }

    /** Records the ground's notes. */
    public synchronized void note(byte[] encoded) {
        record(RecordKind.NOTES, encoded);
    }

    public synchronized void resent(int packets) {
        resent += packets;
    }

    /** Whether a frame's solution, or a later one's, has come. */
    public synchronized boolean has(long frame) {
        return answeredFrame >= frame;
    }

    /** Waits for that, up to a wall time. */
    public synchronized boolean await(long frame, long untilNanos) {
        try {
            while (!has(frame) && untilNanos - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, untilNanos - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return has(frame);
    }

    /** The link's counts, and the packets that were sent again or could not be used. */
    public synchronized Map<String, Long> counts(LinkCounts link) {
        Map<String, Long> counts = link.byLabel();
        counts.put("resent", resent);
        counts.put("unusable", unusable);
        return counts;
    }

    /** When the last solution came, or else this was made. */
    public synchronized long answeredNanos() {
        return answeredNanos;
    }

    /** Throws if solutions came, and then stopped for much longer than they had before. */
    public synchronized void requireAnsweredToTheEnd() throws IOException {
        if (answeredFrame >= 0 && releasedFrame - answeredFrame > Math.max(LAST_FRAMES_EXCUSED, 2 * longestGap)) {
            throw new IOException("the solutions stopped after frame " + answeredFrame + " of " + releasedFrame);
        }
    }

    /** Throws what kept anything from being recorded. */
    public synchronized void requireRecorded() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    synchronized void arrived(Packet packet, long nanos) {
        Optional<String> problem = problem(packet);
        if (problem.isPresent()) {
            if (unusable++ == 0) {
                notes.accept("an answer cannot be used: " + problem.get() + "; docs/packets.md has the layouts");
            }
            return;
        }
        if (packet.is(SolutionPacket.LAYOUT)) {
            long frame = packet.getLong(SolutionPacket.FRAME);
            if (frame == 0 && offered != null) {
                released(0, offered);
            }
            if (frame < firstFrame
                    || frame <= answeredFrame
                    || frame > Math.min(schedule.lastFrame(), releasedFrame + (clock == null ? 0 : 1))) {
                // It is a repeat, or is for a frame that this rig has not fed.
                return;
            }
            long releaseNanos = clock == null ? steppedNanos(frame) : clock.nanosAt(schedule.timeOf(frame));
            record(
                    RecordKind.LATENCY,
                    ByteBuffer.allocate(Double.BYTES)
                            .putDouble((double) Math.max(0, nanos - releaseNanos) / 1e3)
                            .array());
            longestGap = Math.max(longestGap, frame - Math.max(answeredFrame, firstFrame - 1));
            answeredFrame = frame;
            answeredNanos = nanos;
            notifyAll();
        } else if (packet.is(EventPacket.LAYOUT)
                && Set.of(EventKind.CLOCK_STOPPED, EventKind.CLOCK_SET).contains(EventPacket.kind(packet))) {
            clockChanged.run();
        }
        record(RecordKind.TELEMETRY, packet.toByteArray());
    }

    private Optional<String> problem(Packet packet) {
        Verdict verdict = PacketCheck.verdict(packet);
        if (verdict != Verdict.ACCEPTED) {
            return Optional.of("it is " + Field.label(verdict));
        }
        if (packet.layout().kind() != Layout.Kind.TELEMETRY) {
            return Optional.of("a " + packet.layout().name() + " packet is no telemetry");
        }
        if (!packet.is(SolutionPacket.LAYOUT)) {
            return Optional.empty();
        }
        long frame = packet.getLong(SolutionPacket.FRAME);
        double offS = packet.timeS() - schedule.timeOf(frame);
        return Math.abs(offS) < schedule.periodS() / 2
                ? Optional.empty()
                : Optional.of("the solution of frame " + frame + " is tagged " + Decimals.significant(offS, 3)
                        + " s from that frame's time");
    }

    private void record(RecordKind kind, byte[] payload) {
        try {
            recorder.write(kind, payload, payload.length);
        } catch (IOException e) {
            failure = e;
        }
    }
}
