package dev.gradnav.flight.link;

import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** Flies each frame when the rig asks for it and all its packets have arrived. */
public final class LockstepServer {
    /** After the last frame, in case its status was lost and the rig asks again. */
    private static final long LINGER_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Uplink uplink;
    private final Schedule schedule;

    public LockstepServer(Uplink uplink) {
        this.uplink = uplink;
        schedule = uplink.schedule();
    }

    /** Serves until the last frame is flown, the rig ends the flight, or it is told to stop. */
    public Ending serve(FlightSoftware software, LongConsumer flown, BooleanSupplier stop) {
        long steppedNanos = System.nanoTime();
        boolean ended = false;
        while (!ended
                && !stop.getAsBoolean()
                && (software.nextFrame() <= schedule.lastFrame() || System.nanoTime() - steppedNanos < LINGER_NANOS)) {
            Uplink.Arrival arrival = uplink.receive(software);
            switch (arrival) {
                case NOTHING -> {}
                case SENSOR -> software.accept(uplink.packet());
                case CLOCK -> software.admit(uplink.packet(), Verdict.NOT_PERMITTED);
                case POLL, STEP, END -> {
                    long frame = uplink.completeFrame().orElse(-1);
                    if (arrival == Uplink.Arrival.STEP
                            && frame >= software.nextFrame()
                            && frame <= schedule.lastFrame()) {
                        software.step(frame);
                        flown.accept(frame);
                        steppedNanos = System.nanoTime();
                    }
                    uplink.answer(software.nextFrame(), schedule.timeOf(software.nextFrame()), 0);
                    ended = arrival == Uplink.Arrival.END;
                }
            }
        }
        return software.nextFrame() > schedule.lastFrame() ? Ending.LAST_FRAME : ended ? Ending.RIG : Ending.STOPPED;
    }
}
