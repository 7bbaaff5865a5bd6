package dev.gradnav.flight.navigator;

import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.AckPacket;
import dev.gradnav.flight.packet.ClockPacket;
import dev.gradnav.flight.packet.CommandFields;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.ForecastPiecePacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.SubscribePacket;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import java.util.List;

/**
 * Runs any {@link Navigator}: it counts the frames, answers commands, and saves and restores the whole. It has no
 * thread and no clock, and allocates nothing after it is built.
 */
public final class NavigationLoop {
    private final Upload upload;
    private final Schedule schedule;
    private final Frames frames;
    private final EventLog events;
    private final PacketSink telemetry;
    private final Navigator navigator;
    private final StateSections saved = new StateSections();
    private final Packet answer = new Packet();

    /** With GradNav's own navigator. */
    public NavigationLoop(Upload upload, PacketSink telemetry) {
        this(upload, AidedNavigator.with(List.of()), telemetry);
    }

    /** The telemetry is not sealed: it has no sequence count or CRC yet. */
    public NavigationLoop(Upload upload, Navigator.Factory factory, PacketSink telemetry) {
        this.upload = upload;
        this.telemetry = telemetry;
        schedule = upload.schedule();
        frames = new Frames(schedule);
        events = new EventLog(telemetry);
        navigator = factory.create(new NavigatorContext(upload, frames, events, telemetry));
        frames.declareSaved(saved.under("frames"));
        navigator.declareSaved(saved);
        events.setFrame(0, schedule.startS());
    }

    public EventLog events() {
        return events;
    }

    /** The first frame not yet flown. */
    public long nextFrame() {
        return frames.next();
    }

    /** Takes a sensor packet or a command that has passed {@link PacketCheck}. */
    public Verdict receive(Packet packet) {
        if (packet.is(SubscribePacket.LAYOUT) || packet.is(ClockPacket.LAYOUT)) {
            // The link has obeyed it.
            return Verdict.ACCEPTED;
        }
        if (packet.is(TestPacket.LAYOUT)) {
            injectFault(packet);
            return Verdict.ACCEPTED;
        }
        return navigator.receive(packet);
    }

    /** Publishes what became of a packet: an event if it was rejected, and an acknowledgement if it was a command. */
    public void announce(Packet packet, Verdict verdict) {
        if (verdict != Verdict.ACCEPTED) {
            events.report(EventKind.PACKET_REJECTED, Subject.NONE, verdict, 0);
        }
        if (PacketCheck.isWholeCommand(packet)) {
            telemetry.accept(answer.begin(AckPacket.LAYOUT, frames.nowS())
                    .set(AckPacket.APID, packet.apid())
                    .set(AckPacket.COUNT, packet.sequenceCount())
                    .set(AckPacket.VERDICT, verdict));
            // A forecast has up to two thousand pieces, and its commit speaks for them.
            if (verdict == Verdict.ACCEPTED && !packet.is(ForecastPiecePacket.LAYOUT)) {
                events.report(EventKind.COMMAND_OBEYED, Subject.NONE, packet.apid() - CommandFields.APID_BASE, 0);
            }
        }
    }

    /** Whether a test command has the flight computer stalled, in simulated time, when this frame is due. */
    public boolean stalled(long frame) {
        return frames.stalled(frame);
    }

    /** Flies one frame and publishes its solution. */
    public void fly(long frame, Shedding shed) {
        events.setFrame(frame, schedule.timeOf(frame));
        navigator.fly(frame, shed);
        flown(frame);
    }

    /** Flies a frame again after {@link #fly} threw. */
    public void retry(long frame) {
        events.setFrame(frame, schedule.timeOf(frame));
        navigator.retry(frame);
        flown(frame);
    }

    /** The most bytes that {@link #save} writes. */
    public int savedBytesMax() {
        return Integer.BYTES + saved.maxBytes();
    }

    /** Writes what {@link Checkpoint#seal} wraps: the next frame's number, and then the sections. */
    public void save(StateImage image) {
        image.saving().integer((int) frames.next());
        saved.save(image);
    }

    /**
     * Goes on from a checkpoint as if nothing had happened.
     *
     * @throws IllegalArgumentException with the reason, if it cannot be used
     */
    public void restore(byte[] checkpoint) {
        Checkpoint.restore(checkpoint, upload, saved);
        events.setFrame(frames.next(), schedule.timeOf(frames.next()));
    }

    private void flown(long frame) {
        frames.flown(frame);
        events.setFrame(frames.next(), schedule.timeOf(frames.next()));
    }

    /** The failures that a test command orders in simulated time. Those in wall time are the stages' own. */
    private void injectFault(Packet command) {
        TestPacket.Action action = TestPacket.action(command);
        if (action == TestPacket.Action.STALL || action == TestPacket.Action.RESET) {
            frames.stall(command.timeS(), command.get(TestPacket.VALUE));
        }
        navigator.receive(command);
        if (action == TestPacket.Action.RESET) {
            events.report(EventKind.RESTARTED, Subject.NONE, (double) frames.next());
        }
    }
}
