package dev.gradnav.flight.link;

import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.upload.Schedule;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** Flies each frame when the sensors ask for it and all its packets have arrived. */
public final class LockstepServer {
    /** After the last frame, in case its status was lost and the sensors ask again. */
    private static final long LINGER_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Uplink uplink;
    private final Schedule schedule;

    public LockstepServer(Uplink uplink, Schedule schedule) {
        this.uplink = uplink;
        this.schedule = schedule;
    }

    /** Serves until the last frame is flown, the sensors end the flight, or it is told to stop. */
    public void serve(FlightSoftware software, LongConsumer flown, BooleanSupplier stop) {
        long steppedNanos = System.nanoTime();
        while (!stop.getAsBoolean()
                && (software.nextFrame() <= schedule.lastFrame() || System.nanoTime() - steppedNanos < LINGER_NANOS)) {
            Uplink.Arrival arrival = uplink.receive();
            if (arrival == Uplink.Arrival.DATA) {
                uplink.forward(software);
            } else if (arrival == Uplink.Arrival.SYNC) {
                long frame = uplink.packet().getLong(SyncPacket.FRAME);
                if (uplink.asks(SyncPacket.Request.STEP)
                        && uplink.complete()
                        && frame >= software.nextFrame()
                        && frame <= schedule.lastFrame()) {
                    software.step(frame);
                    flown.accept(frame);
                    steppedNanos = System.nanoTime();
                }
                uplink.answer(schedule, software.nextFrame(), 0, null);
                if (uplink.asks(SyncPacket.Request.END)) {
                    return;
                }
            }
        }
    }
}
