package dev.gradnav.flight.health;

import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;

/**
 * Turns events into packets, throttled so that a fault that repeats cannot flood the telemetry. Like events may come in
 * a short burst and then once in so many frames; the next that passes says how many were held back. It counts frames
 * and not wall time, so that a replay reports the same events. One thread owns each log.
 */
public final class EventLog {
    private static final int BURST = 4;
    private static final int FRAMES_PER_EVENT = 20;
    private static final int SUBJECTS = Subject.values().length;
    private static final int DETAILS = Verdict.values().length;

    private final PacketSink sink;
    private final Packet packet = new Packet();
    private final long[] quietAtFrame = new long[EventKind.values().length * SUBJECTS * DETAILS];
    private final int[] suppressed = new int[quietAtFrame.length];
    private long frame;
    private double timeS;

    public EventLog(PacketSink sink) {
        this.sink = sink;
    }

    /** Sets the frame and the time that the next events belong to. */
    public void setFrame(long newFrame, double newTimeS) {
        frame = newFrame;
        timeS = newTimeS;
    }

    public void report(EventKind kind, Subject subject, double value) {
        report(kind, subject, 0, value);
    }

    public void report(EventKind kind, Subject subject, Enum<?> detail, double value) {
        report(kind, subject, detail.ordinal(), value);
    }

    public void report(EventKind kind, Subject subject, int detail, double value) {
        int key = (kind.ordinal() * SUBJECTS + subject.ordinal()) * DETAILS + detail;
        long quietAt = Math.max(quietAtFrame[key], frame) + FRAMES_PER_EVENT;
        if (quietAt > frame + BURST * FRAMES_PER_EVENT) {
            suppressed[key]++;
            return;
        }
        quietAtFrame[key] = quietAt;
        sink.accept(packet.begin(EventPacket.LAYOUT, timeS)
                .set(EventPacket.KIND, kind)
                .set(EventPacket.SUBJECT, subject)
                .set(EventPacket.DETAIL, detail)
                .set(EventPacket.VALUE, value)
                .set(EventPacket.SUPPRESSED, suppressed[key]));
        suppressed[key] = 0;
    }
}
