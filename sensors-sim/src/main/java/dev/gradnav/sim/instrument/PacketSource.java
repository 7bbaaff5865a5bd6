package dev.gradnav.sim.instrument;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import java.util.ArrayList;
import java.util.List;

/** Packets in the order of the GPS times at which they arrive. */
public interface PacketSource {
    /** When the next one arrives. */
    double nextTimeS();

    /** Sends every packet up to and including a time. */
    void emitUntil(double untilS, PacketSink sink);

    /** Copies of the packets up to and including a time. */
    default List<Packet> collectUntil(double untilS) {
        List<Packet> packets = new ArrayList<>();
        emitUntil(untilS, packet -> packets.add(new Packet().load(packet)));
        return packets;
    }
}
