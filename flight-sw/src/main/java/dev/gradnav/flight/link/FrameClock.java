package dev.gradnav.flight.link;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.packet.ClockDecisionPacket;
import dev.gradnav.flight.packet.ClockPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SequenceCounts;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The clock that releases a paced flight's frames, and the sensor packets that wait for it to be set. It follows
 * {@link SensorTime} and the operator's commands, and puts each decision on the ring.
 *
 * <p>It is steered while the executive runs. Any other change is returned as an action, which must wait until the
 * executive has stopped, since it may fly frames itself.
 */
final class FrameClock {
    private static final int MOST_WAITING = 4096;

    /** A rig may start this long before the flight's first frame. */
    private static final double EARLIEST_S = 86400;

    /** A frame is released at most this share of a period sooner or later than the last would have it. */
    private static final double SLEW_SHARE = 0.05;

    private static final long STEERING_TO_REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private record Held(Packet packet, long nanos) {}

    private final Schedule schedule;
    private final double pace;
    private final FlightSoftware software;
    private final NanoClock wall;
    private final SensorTime sensors;
    private final Deque<Held> waiting = new ArrayDeque<>();
    private final Packet decision = new Packet();
    private final SequenceCounts counts = new SequenceCounts();

    /** The sensors' time, and the clock that is being slewed to it. Both are null while the frames are stopped. */
    private volatile @Nullable MissionClock target;

    private volatile @Nullable MissionClock slewed;
    private double stoppedAtS;
    private boolean started;
    private boolean paused;
    private long steeredNanos;

    FrameClock(Schedule schedule, double pace, FlightSoftware software, NanoClock wall) {
        this.schedule = schedule;
        this.pace = pace;
        this.software = software;
        this.wall = wall;
        sensors = new SensorTime(schedule, pace, wall.nanos());
        stoppedAtS = schedule.timeOf(software.nextFrame());
    }

    boolean isRunning() {
        return target != null;
    }

    boolean isPaused() {
        return paused;
    }

    double timeS() {
        MissionClock running = target;
        return running == null ? stoppedAtS : running.timeAt(wall.nanos());
    }

    /** The clock for the executive. It must be running. */
    MissionClock current() {
        return requireNonNull(slewed);
    }

    /** Called by the executive before each frame. */
    void slew() {
        double most = 1e9 * SLEW_SHARE * schedule.periodS() / pace;
        long behind =
                requireNonNull(target).nanosAt(schedule.startS()) - current().nanosAt(schedule.startS());
        slewed = current().delayed(Math.round(Math.max(-most, Math.min(most, (double) behind))));
    }

    /** Takes a sound sensor packet, and passes it to the ring now or once the clock has been set. */
    Optional<Runnable> sense(Packet packet, long nanos) {
        double tagS = packet.timeS();
        if (tagS > schedule.timeOf(schedule.lastFrame()) + schedule.windowS()
                || tagS < schedule.startS() - EARLIEST_S) {
            software.admit(
                    packet, started ? Verdict.ACCEPTED : tagS < schedule.startS() ? Verdict.LATE : Verdict.EARLY);
            return Optional.empty();
        }
        double nextS = schedule.timeOf(software.nextFrame());
        if (started && (paused || tagS <= nextS + schedule.windowS())) {
            flush();
            software.accept(packet);
        } else {
            keep(packet, nanos);
        }
        if (paused) {
            return Optional.empty();
        }
        SensorTime.Finding finding = sensors.observe(packet.apid(), tagS, nanos, target);
        // A tag of the very frame that is next can do no harm if it is wrong.
        if (!started && Math.abs(tagS - nextS) <= schedule.periodS()) {
            return Optional.of(() -> set(new MissionClock(nanos, tagS, pace)));
        }
        return switch (finding) {
            case NOTHING -> Optional.empty();
            case DRIFTED -> {
                steer(sensors.clock());
                yield Optional.empty();
            }
            case STEPPED -> Optional.of(() -> set(sensors.clock()));
            case STOPPED -> Optional.of(() -> stop(tagS));
        };
    }

    /** Takes a sound clock command, and passes it to the ring with its verdict. */
    Optional<Runnable> obey(Packet command) {
        ClockPacket.Action action = ClockPacket.action(command);
        double tagS = command.timeS();
        // Frames cannot be flown again, so they would have to wait for live sensors to come that far.
        boolean overtakes = isRunning() && sensors.isLive(wall.nanos()) && tagS > timeS() + schedule.windowS();
        if (action == ClockPacket.Action.SET
                && (overtakes
                        || tagS < schedule.startS() - EARLIEST_S
                        || tagS > schedule.timeOf(schedule.lastFrame()))) {
            software.admit(command, Verdict.OUT_OF_RANGE);
            return Optional.empty();
        }
        software.accept(command);
        return Optional.of(
                switch (action) {
                    case PAUSE -> this::pause;
                    case RESUME -> this::resume;
                    case SET -> () -> setByCommand(tagS);
                });
    }

    /** Passes on the packets that are waiting, for the navigator to judge. */
    void flush() {
        while (!waiting.isEmpty()) {
            software.accept(waiting.remove().packet());
        }
    }

    private void pause() {
        if (isRunning()) {
            stop(timeS());
        }
        paused = true;
    }

    private void resume() {
        if (paused && started) {
            set(new MissionClock(wall.nanos(), stoppedAtS, pace));
        }
        paused = false;
    }

    private void setByCommand(double timeS) {
        set(new MissionClock(wall.nanos(), timeS, pace));
        if (paused) {
            stop(timeS);
        }
    }

    private void keep(Packet packet, long nanos) {
        if (waiting.size() == MOST_WAITING) {
            software.admit(waiting.remove().packet(), Verdict.EARLY);
        }
        waiting.add(new Held(new Packet().load(packet), nanos));
    }

    private void steer(MissionClock better) {
        steeredNanos += requireNonNull(target).nanosAt(schedule.startS()) - better.nanosAt(schedule.startS());
        target = better;
        if (Math.abs(steeredNanos) >= STEERING_TO_REPORT_NANOS) {
            record(ClockDecisionPacket.Decision.STEERED, timeS(), pace * (double) steeredNanos / 1e9);
            steeredNanos = 0;
        }
    }

    private void stop(double atS) {
        record(ClockDecisionPacket.Decision.STOPPED, atS, atS - timeS());
        stoppedAtS = atS;
        target = null;
        slewed = null;
    }

    /** Flies the frames that the waiting packets are for, and comes up to the present, with no deadline. */
    private void set(MissionClock clock) {
        long nanos = wall.nanos();
        double nowS = clock.timeAt(nanos);
        double offsetS = nowS - timeS();
        boolean waits = offsetS < 0 && nowS < schedule.timeOf(software.nextFrame() - 1);
        record(waits ? ClockDecisionPacket.Decision.PUT_BACK : ClockDecisionPacket.Decision.SET, nowS, offsetS);
        List<Held> inOrder = waiting.stream()
                .sorted(Comparator.comparingDouble(one -> one.packet().timeS()))
                .toList();
        waiting.clear();
        for (Held one : inOrder) {
            double tagS = one.packet().timeS();
            double ageS = SensorTime.FASTEST * pace * (double) (nanos - one.nanos()) / 1e9;
            // The navigator would take a wrong first tag for right, and then all the others for a jump.
            if (tagS > nowS + schedule.windowS() || tagS < nowS - ageS - schedule.windowS()) {
                software.admit(one.packet(), tagS > nowS ? Verdict.EARLY : Verdict.LATE);
            } else {
                flyBefore(Math.min(tagS, nowS));
                software.accept(one.packet());
            }
        }
        // A frame that can still meet its deadline is left to the executive, since more of its packets may come.
        flyBefore(nowS - Math.min(schedule.periodS(), pace * schedule.deadlineMs() / 1e3) / 2);
        started = true;
        target = clock;
        slewed = clock;
        sensors.restart();
    }

    private void flyBefore(double timeS) {
        long frame = Math.min(schedule.lastFrame(), schedule.frameAtOrAfter(timeS) - 1);
        if (frame >= software.nextFrame()) {
            software.step(frame);
        }
    }

    private void record(ClockDecisionPacket.Decision what, double timeS, double offsetS) {
        software.accept(counts.seal(decision.begin(ClockDecisionPacket.LAYOUT, Math.max(0, timeS))
                .set(ClockDecisionPacket.DECISION, what)
                .set(ClockDecisionPacket.OFFSET, offsetS)));
    }
}
