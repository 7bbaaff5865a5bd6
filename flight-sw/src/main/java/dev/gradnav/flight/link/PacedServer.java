package dev.gradnav.flight.link;

import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.upload.Schedule;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Flies on the wall clock. The first sensor packet sets the flight's clock to its time tag; from then on the executive
 * keeps its own schedule, whether or not packets come.
 */
public final class PacedServer {
    private final Uplink uplink;
    private final Schedule schedule;
    private final double pace;
    private volatile boolean ended;

    public PacedServer(Uplink uplink, Schedule schedule, double pace) {
        this.uplink = uplink;
        this.schedule = schedule;
        this.pace = pace;
    }

    /**
     * Serves until the executive returns.
     *
     * @param executive flies the frames on a clock, until it has flown the last or the condition holds
     */
    public void serve(
            FlightSoftware software, BiConsumer<MissionClock, BooleanSupplier> executive, BooleanSupplier stop) {
        BooleanSupplier over = () -> ended || stop.getAsBoolean() || software.nextFrame() > schedule.lastFrame();
        while (!over.getAsBoolean()) {
            Uplink.Arrival arrival = uplink.receive();
            if (arrival == Uplink.Arrival.DATA && setsClock(software)) {
                fly(
                        software,
                        new MissionClock(System.nanoTime(), uplink.packet().timeS(), pace),
                        executive,
                        over);
            } else {
                handle(arrival, software, null);
            }
        }
    }

    private boolean setsClock(FlightSoftware software) {
        return uplink.holdsSensorPacket()
                && uplink.packet().timeS() > schedule.timeOf(software.nextFrame() - 1)
                && uplink.packet().timeS() <= schedule.timeOf(schedule.lastFrame());
    }

    private void fly(
            FlightSoftware software,
            MissionClock mission,
            BiConsumer<MissionClock, BooleanSupplier> executive,
            BooleanSupplier over) {
        // Joining late, come up to the present first, or the packet would seem to be from the future.
        long present = schedule.frameAtOrAfter(mission.originS()) - 1;
        if (present >= software.nextFrame()) {
            software.step(present);
        }
        uplink.forward(software);
        Thread receiver = FlightThreads.daemon("link", () -> {
            while (!over.getAsBoolean()) {
                handle(uplink.receive(), software, mission);
            }
        });
        receiver.start();
        try {
            executive.accept(mission, over);
        } finally {
            ended = true;
            FlightThreads.join(receiver, 0);
        }
    }

    private void handle(Uplink.Arrival arrival, FlightSoftware software, @Nullable MissionClock mission) {
        if (arrival == Uplink.Arrival.DATA) {
            uplink.forward(software);
        } else if (arrival == Uplink.Arrival.SYNC) {
            uplink.answer(schedule, software.nextFrame(), pace, mission);
            if (uplink.asks(SyncPacket.Request.END)) {
                ended = true;
            }
        }
    }
}
