package dev.gradnav.flight.navigator;

import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.BurnPacket;
import dev.gradnav.flight.packet.CancelBurnPacket;
import dev.gradnav.flight.packet.ControlPacket;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.ResetPacket;
import dev.gradnav.flight.packet.StatePacket;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.flight.packet.TimeCorrelationPacket;
import dev.gradnav.flight.packet.Verdict;

/** Obeys the commands that concern the filter, and passes each of the others to the source that takes it. */
final class Commands {
    private static final double OLDEST_UPLOAD_S = 86400;

    private final Frames frames;
    private final double bodyRadiusM;
    private final OrbitFilter filter;
    private final Estimate estimate;
    private final EventLog events;
    private final Sources sources;
    private final StateGuard guard;
    private final Recovery recovery;
    private final Acquisition acquisition;
    private final TestHooks hooks;
    private final OrbitState uploaded = new OrbitState();

    Commands(
            NavigatorContext context,
            OrbitFilter filter,
            Sources sources,
            StateGuard guard,
            Recovery recovery,
            Acquisition acquisition) {
        frames = context.frames();
        bodyRadiusM = context.upload().gravity().radiusM();
        this.filter = filter;
        estimate = filter.estimate();
        events = context.events();
        this.sources = sources;
        this.guard = guard;
        this.recovery = recovery;
        this.acquisition = acquisition;
        hooks = new TestHooks(guard, sources);
    }

    Verdict obey(Packet command) {
        if (command.is(ControlPacket.LAYOUT)) {
            return sources.control(command);
        }
        if (command.is(ResetPacket.LAYOUT)) {
            guard.verify();
            estimate.start(
                    estimate.state(), command.get(ResetPacket.POSITION_SIGMA), command.get(ResetPacket.VELOCITY_SIGMA));
            return restarted();
        }
        if (command.is(StatePacket.LAYOUT)) {
            return takeState(command);
        }
        if (command.is(BurnPacket.LAYOUT)) {
            return filter.burns().add(command, frames.nowS());
        }
        if (command.is(CancelBurnPacket.LAYOUT)) {
            return filter.burns().cancel(command, frames.nowS());
        }
        if (command.is(TimeCorrelationPacket.LAYOUT)) {
            return correlateTime(command);
        }
        if (command.is(TestPacket.LAYOUT)) {
            hooks.injectFault(command);
            return Verdict.ACCEPTED;
        }
        AidingSource source = sources.taking(command);
        return source == null ? Verdict.NOT_PERMITTED : source.obey(command, frames.nowS());
    }

    private Verdict correlateTime(Packet command) {
        if (!filter.clock().isEstimated()) {
            return Verdict.NOT_PERMITTED;
        }
        if (Math.abs(command.timeS() - frames.nowS()) > OLDEST_UPLOAD_S) {
            return Verdict.OUT_OF_RANGE;
        }
        double offsetS = command.get(TimeCorrelationPacket.OFFSET);
        double sigmaS = command.get(TimeCorrelationPacket.SIGMA);
        double missS = filter.clock().disagreementS(command.timeS(), offsetS, sigmaS);
        if (missS != 0) {
            events.report(EventKind.CLOCK_DISAGREES, Subject.NONE, missS);
        }
        guard.verify();
        filter.clock().correlate(command.timeS(), offsetS, sigmaS);
        filter.beginUpdate();
        filter.endUpdate();
        guard.seal();
        return Verdict.ACCEPTED;
    }

    private Verdict takeState(Packet command) {
        uploaded.setTime(command.timeS());
        read(command, StatePacket.POSITION, uploaded.position());
        read(command, StatePacket.VELOCITY, uploaded.velocity());
        if (Math.abs(uploaded.timeS() - frames.nowS()) > OLDEST_UPLOAD_S
                || uploaded.position().norm() < bodyRadiusM) {
            return Verdict.OUT_OF_RANGE;
        }
        acquisition.started();
        estimate.start(uploaded, command.get(StatePacket.POSITION_SIGMA), command.get(StatePacket.VELOCITY_SIGMA));
        filter.clock().stateGivenInGpsTime();
        return restarted();
    }

    private Verdict restarted() {
        recovery.restarted();
        guard.seal();
        return Verdict.ACCEPTED;
    }

    private static void read(Packet packet, Field field, Vector3 out) {
        out.set(packet.get(field, 0), packet.get(field, 1), packet.get(field, 2));
    }
}
