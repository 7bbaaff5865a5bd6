package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.Controls;
import dev.gradnav.flight.filter.DifferencedFilter;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.Innovations;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.CommandFields;
import dev.gradnav.flight.packet.ControlPacket;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.ResetPacket;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.StatePacket;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.sample.SensorBuffers;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import java.nio.ByteBuffer;

/**
 * Takes checked packets and frame ticks, and gives telemetry. Its output depends on the order of those calls and on
 * nothing else. It allocates nothing after it is built.
 */
public final class Navigator {
    /** The filter counts as converging until it has had this much time with measurements. */
    private static final double SETTLING_S = 1800;

    /** With no measurement for this long, or for three frames, the filter is coasting. */
    private static final double COASTING_S = 600;

    private static final double OLDEST_UPLOAD_S = 86400;
    private static final int OWN_SAVED_BYTES_MAX = 4096;

    private final Schedule schedule;
    private final double bodyRadiusM;
    private final FrameTelemetry telemetry;
    private final EventLog events;
    private final SensorBuffers buffers;
    private final Controls controls;
    private final DifferencedFilter filter;
    private final Estimate backup = new Estimate();
    private final OrbitState uploaded = new OrbitState();
    private long nextFrame;
    private int starsSeen;
    private double lastUpdateS;
    private double startedS;
    private Mode mode = Mode.CONVERGING;

    /** The telemetry is not sealed: it has no sequence count or CRC yet. */
    public Navigator(Upload upload, PacketSink sink) {
        schedule = upload.schedule();
        bodyRadiusM = upload.gravity().radiusM();
        telemetry = new FrameTelemetry(sink);
        events = new EventLog(sink);
        buffers = new SensorBuffers(upload);
        controls = new Controls(upload.filter().measurements());
        filter = new DifferencedFilter(upload, buffers, controls, events);
        backup.set(filter.estimate());
        lastUpdateS = schedule.startS();
        startedS = schedule.startS();
        events.setFrame(0, schedule.startS());
    }

    public EventLog events() {
        return events;
    }

    /** The first frame not yet flown. */
    public long nextFrame() {
        return nextFrame;
    }

    /** Takes a sensor packet or a command that has passed {@link PacketCheck}. */
    public Verdict receive(Packet packet) {
        if (packet.layout().kind() == Layout.Kind.COMMAND) {
            return obey(packet);
        }
        if (packet.timeS() < schedule.timeOf(nextFrame - 1) - schedule.windowS()) {
            return Verdict.LATE;
        }
        if (packet.timeS() > schedule.timeOf(nextFrame) + schedule.windowS()) {
            return Verdict.EARLY;
        }
        Verdict verdict = buffers.add(packet);
        if (verdict == Verdict.ACCEPTED && packet.is(RefractionPacket.LAYOUT)) {
            starsSeen += packet.entries();
        }
        return verdict;
    }

    /** Publishes what became of a packet: an event if it was rejected, and an acknowledgement if it was a command. */
    public void announce(Packet packet, Verdict verdict) {
        if (verdict != Verdict.ACCEPTED) {
            events.report(EventKind.PACKET_REJECTED, Subject.NONE, verdict, 0);
        }
        if (PacketCheck.isWholeCommand(packet)) {
            telemetry.acknowledge(packet, verdict, nowS());
            if (verdict == Verdict.ACCEPTED) {
                events.report(EventKind.COMMAND_OBEYED, Subject.NONE, packet.apid() - CommandFields.APID_BASE, 0);
            }
        }
    }

    /** Flies one frame and publishes its solution. */
    public void fly(long frame, Shedding shed) {
        double timeS = schedule.timeOf(frame);
        events.setFrame(frame, timeS);
        filter.predict(timeS);
        filter.update(shed);
        judgeMode(timeS);
        if (shed != Shedding.NONE) {
            events.report(EventKind.WORK_SHED, Subject.NAVIGATE, shed, 0);
        }
        telemetry.solution(frame, filter.estimate(), mode, shed);
        telemetry.health(filter.innovations(), controls, starsSeen);
        backup.set(filter.estimate());
        starsSeen = 0;
        nextFrame = frame + 1;
    }

    /** Flies a frame again after {@link #fly} threw: from the last good estimate, and without the waiting samples. */
    public void salvage(long frame) {
        filter.estimate().set(backup);
        buffers.discardPending();
        fly(frame, Shedding.PREDICTION_ONLY);
    }

    /** The most bytes that {@link #save} writes. */
    public int savedBytesMax() {
        return OWN_SAVED_BYTES_MAX + buffers.savedBytesMax();
    }

    /** Writes all that a restart needs to go on as if nothing had happened. */
    public void save(ByteBuffer out) {
        out.putLong(nextFrame)
                .putInt(starsSeen)
                .putDouble(lastUpdateS)
                .putDouble(startedS)
                .put((byte) mode.ordinal());
        controls.save(out);
        filter.estimate().save(out);
        buffers.save(out);
    }

    public void restore(ByteBuffer in) {
        nextFrame = in.getLong();
        starsSeen = in.getInt();
        lastUpdateS = in.getDouble();
        startedS = in.getDouble();
        mode = Mode.values()[in.get()];
        controls.restore(in);
        filter.estimate().restore(in);
        buffers.restore(in);
        backup.set(filter.estimate());
        events.setFrame(nextFrame, nowS());
    }

    private double nowS() {
        return schedule.timeOf(Math.max(0, nextFrame - 1));
    }

    private Verdict obey(Packet command) {
        if (command.is(ControlPacket.LAYOUT)) {
            controls.obey(command);
        } else if (command.is(ResetPacket.LAYOUT)) {
            restart(
                    filter.estimate().state(),
                    command.get(ResetPacket.POSITION_SIGMA),
                    command.get(ResetPacket.VELOCITY_SIGMA));
        } else if (command.is(StatePacket.LAYOUT)) {
            uploaded.setTime(command.timeS());
            read(command, StatePacket.POSITION, uploaded.position());
            read(command, StatePacket.VELOCITY, uploaded.velocity());
            if (Math.abs(uploaded.timeS() - nowS()) > OLDEST_UPLOAD_S
                    || uploaded.position().norm() < bodyRadiusM) {
                return Verdict.OUT_OF_RANGE;
            }
            restart(uploaded, command.get(StatePacket.POSITION_SIGMA), command.get(StatePacket.VELOCITY_SIGMA));
        }
        return Verdict.ACCEPTED;
    }

    private void restart(OrbitState state, double positionSigmaM, double velocitySigmaMS) {
        filter.estimate().start(state, positionSigmaM, velocitySigmaMS);
        backup.set(filter.estimate());
        startedS = nowS();
    }

    private static void read(Packet packet, Field field, Vector3 out) {
        out.set(packet.get(field, 0), packet.get(field, 1), packet.get(field, 2));
    }

    private void judgeMode(double timeS) {
        Innovations innovations = filter.innovations();
        if (innovations.used(MeasurementType.GRADIENTS) + innovations.used(MeasurementType.REFRACTION) > 0) {
            lastUpdateS = timeS;
        }
        Mode judged = timeS - startedS < SETTLING_S ? Mode.CONVERGING : Mode.NOMINAL;
        if (timeS - lastUpdateS > Math.max(COASTING_S, 3 * schedule.periodS())) {
            judged = Mode.COASTING;
        }
        if (judged != mode) {
            mode = judged;
            events.report(EventKind.MODE_CHANGED, Subject.NONE, mode, 0);
        }
    }
}
