package dev.gradnav.sim.instrument;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.sim.truth.Pose;

/** A simulated sensor. */
public interface Instrument {
    Sampling sampling();

    /** Writes one reading into a packet, which is left unsealed. False if the sensor has nothing to send. */
    boolean measure(Pose pose, Packet packet);
}
