package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.sim.instrument.PacketSource;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Sends each reading at its own time on the wall clock. It is simulated beforehand, so that simulating delays nothing.
 */
record PacedFeed(PacketSource sensors, MissionClock mission, PacketSink sink, BooleanSupplier stop) {
    /** Time to simulate the first readings before they are due. */
    static final long LEAD_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final int WARM_UP_READINGS = 3000;

    /** Reads sensors that are then thrown away, so that the simulator is compiled before it has to keep time. */
    static void warmUp(PacketSource spare, double endS) {
        for (int i = 0; i < WARM_UP_READINGS && spare.nextTimeS() <= endS; i++) {
            spare.emitUntil(spare.nextTimeS(), packet -> {});
        }
    }

    void deliverUntil(double untilS) {
        for (double timeS = sensors.nextTimeS(); timeS <= untilS; timeS = sensors.nextTimeS()) {
            List<Packet> packets = sensors.collectUntil(timeS);
            if (!NanoClock.SYSTEM.parkUntil(mission.nanosAt(timeS), stop)) {
                return;
            }
            packets.forEach(sink::accept);
        }
    }
}
