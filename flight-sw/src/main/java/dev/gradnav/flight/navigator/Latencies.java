package dev.gradnav.flight.navigator;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCatalog;
import dev.gradnav.flight.upload.Vehicle;

/** Moves each sensor packet's time tag back to when its reading was taken. */
public final class Latencies {
    private final double[] byApidS = new double[PacketCatalog.APIDS];
    private final Packet moved = new Packet();

    public Latencies(Vehicle vehicle) {
        vehicle.latenciesS().forEach((apid, latencyS) -> byApidS[apid] = latencyS);
    }

    /** The packet itself if its sensor has no latency, or else a copy, until the next call. The copy's CRC is stale. */
    public Packet atReadingTime(Packet packet) {
        double latencyS = byApidS[packet.apid()];
        return latencyS == 0 ? packet : moved.load(packet).setTime(Math.max(0, packet.timeS() - latencyS));
    }
}
