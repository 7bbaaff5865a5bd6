package dev.gradnav.flight.navigator;

import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.ControlPacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.ResetPacket;
import dev.gradnav.flight.packet.StatePacket;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.flight.packet.Verdict;

/** Obeys the commands that concern the filter, and passes each of the others to the source that takes it. */
final class Commands {
    private static final double OLDEST_UPLOAD_S = 86400;

    private final Frames frames;
    private final double bodyRadiusM;
    private final Estimate estimate;
    private final Sources sources;
    private final StateGuard guard;
    private final Recovery recovery;
    private final Acquisition acquisition;
    private final TestHooks hooks;
    private final OrbitState uploaded = new OrbitState();

    Commands(
            NavigatorContext context,
            Estimate estimate,
            Sources sources,
            StateGuard guard,
            Recovery recovery,
            Acquisition acquisition) {
        frames = context.frames();
        bodyRadiusM = context.upload().gravity().radiusM();
        this.estimate = estimate;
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
            return restart(
                    estimate.state(), command.get(ResetPacket.POSITION_SIGMA), command.get(ResetPacket.VELOCITY_SIGMA));
        }
        if (command.is(StatePacket.LAYOUT)) {
            return takeState(command);
        }
        if (command.is(TestPacket.LAYOUT)) {
            hooks.injectFault(command);
            return Verdict.ACCEPTED;
        }
        AidingSource source = sources.taking(command);
        return source == null ? Verdict.NOT_PERMITTED : source.obey(command, frames.nowS());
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
        return restart(uploaded, command.get(StatePacket.POSITION_SIGMA), command.get(StatePacket.VELOCITY_SIGMA));
    }

    private Verdict restart(OrbitState state, double positionSigmaM, double velocitySigmaMS) {
        estimate.start(state, positionSigmaM, velocitySigmaMS);
        guard.seal();
        recovery.restarted();
        return Verdict.ACCEPTED;
    }

    private static void read(Packet packet, Field field, Vector3 out) {
        out.set(packet.get(field, 0), packet.get(field, 1), packet.get(field, 2));
    }
}
