package dev.gradnav.ground.run;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.link.Answers;
import dev.gradnav.ground.link.FlightClient;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.sim.instrument.PacketSource;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Feeds flight software frame by frame, and waits for each. */
final class LockstepRig {
    /** Packets between syncs. So many fit in any socket's buffer. */
    private static final int BURST = 64;

    /** How long software that sends no status may take over a frame, before the rig goes on without its solution. */
    private static final long SOLUTION_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** How long a solution may follow its status. */
    private static final long TRAILING_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final int FAILURES_BEFORE_A_NOTE = 50;
    private static final int LONGEST_BACK_OFF_MS = 200;

    private final Rig rig;
    private final FlightClient flight;
    private final Answers answers;
    private final Schedule schedule;
    private final Operator.Progress progress;

    LockstepRig(Rig rig, Operator.Progress progress) {
        this.rig = rig;
        this.progress = progress;
        flight = rig.flight;
        answers = rig.answers;
        schedule = rig.schedule;
    }

    /** Goes wherever each status says that the flight software is. {@code timed} also waits for each solution. */
    void followStatus(Packet first, Supplier<PacketSource> fresh, boolean timed) throws IOException {
        PacketSource sensors = fresh.get();
        List<Packet> packets = List.of();
        long held = -1;
        for (Optional<Packet> status = Optional.of(first);
                status.isPresent() && !rig.stopped();
                status = step(held, packets)) {
            long frame = status.get().getLong(StatusPacket.NEXT_FRAME);
            if (timed && frame == held + 1 && held >= 0) {
                // Software that has stopped sending solutions is not waited for again and again.
                answers.await(held, System.nanoTime() + (answers.has(held - 1) ? TRAILING_NANOS : 0));
            }
            if (frame > schedule.lastFrame()) {
                flight.ask(SyncPacket.Request.END, 0);
                return;
            }
            if (frame == held) {
                answers.resent(packets.size());
                rig.requireAlive(0);
            } else {
                // A flight that restarted from a checkpoint is behind, and the noise can only be made from its start.
                sensors = frame < held ? fresh.get() : sensors;
                sensors.emitUntil(schedule.timeOf(frame - 1), packet -> {});
                packets = sensors.collectUntil(schedule.timeOf(frame));
                held = frame;
                rig.progressed();
                answers.released(frame, packets);
                progress.reach(frame);
            }
        }
    }

    /** For software that sends no status, and has answered frame 0. Each solution asks for the next frame. */
    void followSolutions(PacketSource sensors) throws IOException {
        for (long frame = 1; frame <= schedule.lastFrame() && !rig.stopped(); frame++) {
            rig.requireAlive(0);
            List<Packet> packets = sensors.collectUntil(schedule.timeOf(frame));
            answers.released(frame, packets);
            packets.forEach(flight::accept);
            answers.stepped(frame);
            answers.await(frame, flight.tell(SyncPacket.Request.STEP, frame) + SOLUTION_NANOS);
            progress.reach(frame);
        }
        if (!rig.stopped()) {
            flight.tell(SyncPacket.Request.END, 0);
        }
    }

    /** Sends a frame's packets, again where some were lost, and asks for the frame. Returns the latest status. */
    private Optional<Packet> step(long frame, List<Packet> packets) throws IOException {
        int from = 0;
        int failures = 0;
        while (!rig.stopped()) {
            answers.requireRecorded();
            int to = Math.min(packets.size(), from + BURST);
            packets.subList(from, to).forEach(flight::accept);
            answers.stepped(frame);
            Optional<Packet> status =
                    flight.ask(to == packets.size() ? SyncPacket.Request.STEP : SyncPacket.Request.POLL, frame);
            if (status.isEmpty()) {
                return frame == schedule.lastFrame() && answers.has(frame)
                        ? Optional.empty()
                        : rig.connect(Optional.empty());
            }
            if (status.get().getLong(StatusPacket.NEXT_FRAME) != frame) {
                return status;
            }
            boolean complete = status.get().getInt(StatusPacket.COMPLETE) != 0;
            if (complete && to == packets.size()) {
                throw new InputException("the flight software will not fly frame " + frame
                        + "; give both ends the same duration_s and --pace");
            }
            failures = complete ? 0 : failures + 1;
            if (complete) {
                from = to;
            } else {
                answers.resent(to - from);
                backOff(failures);
            }
        }
        return Optional.empty();
    }

    private void backOff(int failures) throws IOException {
        rig.requireAlive(0);
        if (failures == FAILURES_BEFORE_A_NOTE) {
            rig.note("the flight software keeps answering that packets are missing; check how it counts them");
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Math.min(failures - 1, LONGEST_BACK_OFF_MS)));
    }
}
