package dev.gradnav.flight.link;

import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.upload.Schedule;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Flies on the wall clock, whether or not packets come. While the {@link FrameClock} runs, the caller's thread is the
 * executive and another serves the link. To set or stop that clock both halt, and the caller's thread does it alone.
 */
public final class PacedServer {
    /** Flies the frames, until it has flown the last or a condition holds. */
    @FunctionalInterface
    public interface Frames {
        void fly(Supplier<MissionClock> clock, LongConsumer beforeFrame, BooleanSupplier stop);
    }

    private final Uplink uplink;
    private final Schedule schedule;
    private final FlightSoftware software;
    private final FrameClock clock;
    private volatile @Nullable Runnable change;
    private volatile boolean ended;
    private volatile boolean halted;

    public PacedServer(Uplink uplink, FlightSoftware software) {
        this.uplink = uplink;
        this.software = software;
        schedule = uplink.schedule();
        clock = new FrameClock(schedule, uplink.pace(), software, NanoClock.SYSTEM);
    }

    /** Serves until the last frame is flown, the rig ends the flight, or it is told to stop. */
    public Ending serve(Frames executive, BooleanSupplier stop) {
        while (!ended && !stop.getAsBoolean() && software.nextFrame() <= schedule.lastFrame()) {
            if (clock.isRunning()) {
                fly(executive, () -> ended || change != null || stop.getAsBoolean());
            } else {
                receive();
            }
            Optional.ofNullable(change).ifPresent(Runnable::run);
            change = null;
        }
        clock.flush();
        return software.nextFrame() > schedule.lastFrame() ? Ending.LAST_FRAME : ended ? Ending.RIG : Ending.STOPPED;
    }

    private void fly(Frames executive, BooleanSupplier interrupted) {
        Thread caller = Thread.currentThread();
        Thread receiver = FlightThreads.daemon("link", () -> {
            while (!halted && !interrupted.getAsBoolean()) {
                receive();
            }
            LockSupport.unpark(caller);
        });
        halted = false;
        receiver.start();
        try {
            executive.fly(clock::current, frame -> clock.slew(), interrupted);
        } finally {
            halted = true;
            FlightThreads.join(receiver, 0);
        }
    }

    private void receive() {
        Uplink.Arrival arrival = uplink.receive(software);
        switch (arrival) {
            case NOTHING -> {}
            case SENSOR ->
                change = clock.sense(uplink.packet(), uplink.arrivalNanos()).orElse(null);
            case CLOCK -> change = clock.obey(uplink.packet()).orElse(null);
            case POLL, STEP, END -> {
                uplink.answer(
                        software.nextFrame(),
                        clock.timeS(),
                        clock.isPaused() ? StatusPacket.PAUSED : clock.isRunning() ? 1 : 0);
                ended = arrival == Uplink.Arrival.END;
            }
        }
    }
}
