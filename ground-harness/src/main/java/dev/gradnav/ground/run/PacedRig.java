package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.sim.instrument.PacketSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Feeds flight software on the wall clock. It polls once a second, and stands still while the flight is paused. */
final class PacedRig {
    private static final long POLL_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** How long the last solution is waited for, beyond its deadline. */
    private static final long LAST_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** The rig hears of a resumption within this wall time. */
    private static final double LAG_S = 0.05;

    private final Rig rig;
    private final Schedule schedule;
    private final PacketSource sensors;
    private final double pace;
    private final Thread poller = FlightThreads.daemon("poller", this::poll);
    private volatile MissionClock clock;
    private volatile double resumedAtS;
    private volatile boolean paused;
    private volatile boolean finished;

    PacedRig(Rig rig, PacketSource sensors, double pace) {
        this.rig = rig;
        this.sensors = sensors;
        this.pace = pace;
        schedule = rig.schedule;
        clock = new MissionClock(System.nanoTime() + PacedFeed.LEAD_NANOS, schedule.startS(), pace);
    }

    /** Joins flight software where its status says that it is. */
    void join(Packet status, Operator.Progress progress) throws IOException {
        double endS = schedule.timeOf(schedule.lastFrame());
        long frame = status.getLong(StatusPacket.NEXT_FRAME);
        if (status.getInt(StatusPacket.RUNNING) == 0) {
            sensors.emitUntil(Math.min(endS, schedule.timeOf(frame - 1)), packet -> {});
            clock = new MissionClock(
                    System.nanoTime() + PacedFeed.LEAD_NANOS,
                    Math.min(sensors.nextTimeS(), schedule.timeOf(frame)),
                    pace);
        } else {
            paused = status.getInt(StatusPacket.RUNNING) == StatusPacket.PAUSED;
            clock = new MissionClock(System.nanoTime(), status.timeS(), pace);
            while (sensors.nextTimeS() < Math.min(endS, paused ? status.timeS() : clock.timeAt(System.nanoTime()))
                    && !rig.stopped()) {
                sensors.emitUntil(sensors.nextTimeS(), packet -> {});
            }
            frame = schedule.frameAtOrAfter(
                    Math.min(sensors.nextTimeS(), paused ? status.timeS() : clock.timeAt(System.nanoTime())));
        }
        rig.answers.onClockChange(() -> LockSupport.unpark(poller));
        poller.start();
        try {
            feed(frame, progress);
        } finally {
            finished = true;
            LockSupport.unpark(poller);
            FlightThreads.join(poller, 0);
        }
    }

    /** Feeds software that sends no status: from the start, or from frame 1 if it has just answered frame 0. */
    void start(Operator.Progress progress) throws IOException {
        if (rig.answers.has(0)) {
            clock = new MissionClock(rig.answers.steppedNanos(0), schedule.startS(), pace);
        }
        feed(rig.answers.has(0) ? 1 : 0, progress);
    }

    private void feed(long firstFrame, Operator.Progress progress) throws IOException {
        rig.answers.paced(clock);
        rig.progressed();
        for (long frame = firstFrame; frame <= schedule.lastFrame() && !rig.stopped(); frame++) {
            if (schedule.timeOf(frame) < resumedAtS) {
                // The operator has set the clock past it.
                sensors.emitUntil(schedule.timeOf(frame), packet -> {});
                continue;
            }
            // The frame is simulated beforehand, so that simulating delays nothing.
            Map<Double, List<Packet>> due = new LinkedHashMap<>();
            for (double timeS = sensors.nextTimeS(); timeS <= schedule.timeOf(frame); timeS = sensors.nextTimeS()) {
                due.put(timeS, sensors.collectUntil(timeS));
            }
            rig.answers.released(
                    frame, due.values().stream().flatMap(List::stream).toList());
            for (Map.Entry<Double, List<Packet>> packets : due.entrySet()) {
                if (await(packets.getKey())) {
                    packets.getValue().forEach(rig.flight::accept);
                }
            }
            await(schedule.timeOf(frame));
            progress.reach(frame);
        }
        rig.answers.await(
                schedule.lastFrame(),
                System.nanoTime() + (rig.stopped() ? 0 : LAST_NANOS + Math.round(1e6 * schedule.deadlineMs())));
    }

    /** False if told to stop first. */
    private boolean await(double timeS) throws IOException {
        while (!rig.stopped()) {
            long leftNanos = paused ? POLL_NANOS : clock.nanosAt(timeS) - System.nanoTime();
            if (!rig.answers.has(schedule.lastFrame())) {
                rig.requireAlive(Math.max(1, schedule.periodS() / pace));
            }
            if (leftNanos <= 0) {
                return true;
            }
            LockSupport.parkNanos(Math.min(leftNanos, POLL_NANOS / 50));
        }
        return false;
    }

    /** Polling also tells restarted flight software who its rig is. */
    private void poll() {
        while (!finished) {
            LockSupport.parkNanos(POLL_NANOS);
            try {
                (finished ? Optional.<Packet>empty() : rig.flight.ask(SyncPacket.Request.POLL, 0))
                        .ifPresent(this::follow);
            } catch (UncheckedIOException e) {
                // The feed meets the same failure, and reports it.
            }
        }
    }

    private void follow(Packet status) {
        boolean nowPaused = status.getInt(StatusPacket.RUNNING) == StatusPacket.PAUSED;
        rig.progressed();
        if (paused && !nowPaused) {
            resumedAtS = status.timeS() - schedule.periodS() - pace * LAG_S;
            clock = new MissionClock(System.nanoTime(), status.timeS(), pace);
            rig.answers.paced(clock);
        }
        paused = nowPaused;
    }
}
