package dev.gradnav.flight.packet;

/** Takes packets one at a time. The packet is lent: it may be overwritten as soon as the call returns. */
@FunctionalInterface
public interface PacketSink {
    void accept(Packet packet);
}
