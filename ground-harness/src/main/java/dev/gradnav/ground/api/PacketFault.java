package dev.gradnav.ground.api;

import dev.gradnav.flight.packet.Packet;

/** A fault of the user's own, between the sensors and the flight software. */
@FunctionalInterface
public interface PacketFault {
    /**
     * Takes one sensor packet, and may change it in place. It is sealed again afterwards.
     *
     * @param packet valid only during the call
     * @param elapsedS when it arrives, in seconds since the start of the run
     * @return true to send the packet, and false to drop it
     */
    boolean apply(Packet packet, double elapsedS);
}
