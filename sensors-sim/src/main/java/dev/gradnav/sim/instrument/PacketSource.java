package dev.gradnav.sim.instrument;

import dev.gradnav.flight.packet.PacketSink;

/** Packets in the order of the GPS times at which they arrive. */
public interface PacketSource {
    /** When the next one arrives. */
    double nextTimeS();

    /** Sends every packet up to and including a time. */
    void emitUntil(double untilS, PacketSink sink);
}
