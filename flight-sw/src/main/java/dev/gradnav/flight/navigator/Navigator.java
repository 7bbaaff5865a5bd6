package dev.gradnav.flight.navigator;

import dev.gradnav.flight.air.ForecastStore;
import dev.gradnav.flight.filter.AirStates;
import dev.gradnav.flight.filter.Controls;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.health.HealthMonitor;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.CommandFields;
import dev.gradnav.flight.packet.ControlPacket;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.ForecastCommitPacket;
import dev.gradnav.flight.packet.ForecastPiecePacket;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.ResetPacket;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.StatePacket;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.sample.SensorBuffers;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import org.jspecify.annotations.Nullable;

/**
 * Takes checked packets and frame ticks, and gives telemetry. Its output depends on the order of those calls and on
 * nothing else. It allocates nothing after it is built.
 */
public final class Navigator {
    private static final double OLDEST_UPLOAD_S = 86400;
    private static final int OWN_SAVED_BYTES_MAX = 4096;
    private static final int ESTIMATES_SAVED = 3;

    private final Schedule schedule;
    private final double bodyRadiusM;
    private final FrameTelemetry telemetry;
    private final EventLog events;
    private final SensorBuffers buffers;
    private final Controls controls;
    private final HealthMonitor health;
    private final OrbitFilter filter;
    private final @Nullable AirStates air;
    private final StateGuard guard;
    private final Recovery recovery;
    private final Acquisition acquisition;
    private final OrbitState uploaded = new OrbitState();
    private int nextFrame;
    private int starsSeen;
    private double stalledUntilS;

    /** The telemetry is not sealed: it has no sequence count or CRC yet. */
    public Navigator(Upload upload, PacketSink sink) {
        schedule = upload.schedule();
        bodyRadiusM = upload.gravity().radiusM();
        telemetry = new FrameTelemetry(sink);
        events = new EventLog(sink);
        buffers = new SensorBuffers(upload);
        controls = new Controls(upload.filter().measurements());
        health = new HealthMonitor(upload, events);
        filter = new OrbitFilter(upload, buffers, controls, health);
        air = filter.air();
        guard = new StateGuard(filter.estimate());
        recovery = new Recovery(upload, filter, health, controls);
        acquisition = new Acquisition(upload, filter, recovery, buffers, health, controls, sink);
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
        Verdict verdict = file(packet);
        health.arrived(packet, verdict, Math.max(schedule.timeOf(nextFrame), stalledUntilS));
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
            // A forecast has up to two thousand pieces, and its commit speaks for them.
            if (verdict == Verdict.ACCEPTED && !packet.is(ForecastPiecePacket.LAYOUT)) {
                events.report(EventKind.COMMAND_OBEYED, Subject.NONE, packet.apid() - CommandFields.APID_BASE, 0);
            }
        }
    }

    /** Whether a test command has the flight computer stalled, in simulated time, when this frame is due. */
    public boolean stalled(long frame) {
        return schedule.timeOf(frame) < stalledUntilS;
    }

    /** Flies one frame and publishes its solution. */
    public void fly(long frame, Shedding shed) {
        double timeS = schedule.timeOf(frame);
        events.setFrame(frame, timeS);
        verifyEstimate();
        filter.predict(timeS);
        if (shed != Shedding.PREDICTION_ONLY) {
            acquisition.step(timeS);
        }
        boolean filtering = acquisition.filterRuns();
        if (filtering) {
            filter.update(shed);
        }
        if (!recovery.plausible()) {
            events.report(EventKind.STATE_RESTORED, Subject.NONE, 0);
            guard.rollBack();
            filter.carry(timeS);
            if (!recovery.plausible()) {
                recovery.fallBack(timeS);
            }
        }
        if (filtering) {
            recovery.review(timeS);
        } else {
            health.review(timeS);
            recovery.enter(acquisition.mode(timeS));
        }
        if (shed != Shedding.NONE) {
            events.report(EventKind.WORK_SHED, Subject.NAVIGATE, shed, 0);
        }
        telemetry.solution(frame, filter.estimate(), recovery.mode(), shed);
        telemetry.health(filter.innovations(), controls, health, starsSeen);
        if (air != null) {
            telemetry.air(air.packet());
        }
        guard.seal();
        starsSeen = 0;
        nextFrame = Math.toIntExact(frame + 1);
        events.setFrame(nextFrame, schedule.timeOf(nextFrame));
    }

    /** Flies a frame again after {@link #fly} threw: from the last good estimate, and without the waiting samples. */
    public void salvage(long frame) {
        guard.rollBack();
        buffers.discardPending();
        fly(frame, Shedding.PREDICTION_ONLY);
    }

    /** The most bytes that {@link #save} writes. */
    public int savedBytesMax() {
        return OWN_SAVED_BYTES_MAX
                + ESTIMATES_SAVED * filter.estimate().savedBytes()
                + buffers.savedBytesMax()
                + (air == null ? 0 : air.forecasts().savedBytesMax())
                + acquisition.savedBytesMax();
    }

    /** Writes all that a restart needs to go on as if nothing had happened. The next frame's number comes first. */
    public void save(StateImage image) {
        verifyEstimate();
        transfer(image.saving());
    }

    public void restore(StateImage image) {
        transfer(image.restoring());
        guard.seal();
        events.setFrame(nextFrame, schedule.timeOf(nextFrame));
    }

    private void transfer(StateImage image) {
        nextFrame = image.integer(nextFrame);
        starsSeen = image.integer(starsSeen);
        stalledUntilS = image.real(stalledUntilS);
        controls.transfer(image);
        filter.transfer(image);
        recovery.transfer(image);
        acquisition.transfer(image);
        health.transfer(image);
        buffers.transfer(image);
    }

    private double nowS() {
        return schedule.timeOf(Math.max(0, nextFrame - 1));
    }

    private Verdict file(Packet packet) {
        if (packet.timeS() < schedule.timeOf(nextFrame - 1) - schedule.windowS()) {
            return Verdict.LATE;
        }
        return packet.timeS() > schedule.timeOf(nextFrame) + schedule.windowS() ? Verdict.EARLY : buffers.add(packet);
    }

    private void verifyEstimate() {
        if (!guard.intact()) {
            events.report(EventKind.STATE_RESTORED, Subject.NONE, 0);
        }
    }

    private Verdict obey(Packet command) {
        if (command.is(ControlPacket.LAYOUT)) {
            controls.obey(command);
        } else if (command.is(ResetPacket.LAYOUT)) {
            verifyEstimate();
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
            acquisition.started();
            restart(uploaded, command.get(StatePacket.POSITION_SIGMA), command.get(StatePacket.VELOCITY_SIGMA));
        } else if (command.is(TestPacket.LAYOUT)) {
            suffer(command);
        } else if (command.is(ForecastPiecePacket.LAYOUT)) {
            return air == null ? Verdict.NOT_PERMITTED : air.forecasts().store(command);
        } else if (command.is(ForecastCommitPacket.LAYOUT)) {
            return air == null ? Verdict.NOT_PERMITTED : commit(air.forecasts(), command);
        }
        return Verdict.ACCEPTED;
    }

    private Verdict commit(ForecastStore forecasts, Packet command) {
        int edition = forecasts.edition();
        Verdict verdict = forecasts.commit(command, nowS());
        if (forecasts.edition() != edition) {
            events.report(EventKind.FORECAST_LOADED, Subject.NONE, command.get(ForecastCommitPacket.LENGTH));
        }
        return verdict;
    }

    private void restart(OrbitState state, double positionSigmaM, double velocitySigmaMS) {
        filter.estimate().start(state, positionSigmaM, velocitySigmaMS);
        guard.seal();
        recovery.restarted();
    }

    /** The failures that a test command orders in simulated time. Those in wall time are the stages' own. */
    private void suffer(Packet command) {
        TestPacket.Action action = TestPacket.action(command);
        if (action == TestPacket.Action.FLIP) {
            guard.flip(command.getInt(TestPacket.VALUE));
        } else if (action == TestPacket.Action.STALL || action == TestPacket.Action.RESET) {
            stalledUntilS = Math.max(stalledUntilS, Math.max(command.timeS(), nowS()) + command.get(TestPacket.VALUE));
        }
        if (action == TestPacket.Action.RESET) {
            // The guard's copy stands for memory that survives a reset. The samples do not.
            guard.rollBack();
            buffers.clear();
            events.report(EventKind.RESTARTED, Subject.NONE, nextFrame);
        }
    }

    private static void read(Packet packet, Field field, Vector3 out) {
        out.set(packet.get(field, 0), packet.get(field, 1), packet.get(field, 2));
    }
}
