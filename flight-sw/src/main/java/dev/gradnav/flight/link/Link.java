package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.Packet;
import org.jspecify.annotations.Nullable;

/** Carries packets to and from {@link Peer}s. One thread receives. */
public interface Link extends AutoCloseable {
    /** Waits for a packet, loads it, and returns its sender. Null if none came in time. */
    @Nullable
    Peer receive(Packet into, int timeoutMs);

    /** This end, as a user would type it. */
    String address();

    LinkCounts counts();

    /** Whether the other end gets this as a packet. A stream cannot tell a damaged one from noise. */
    default boolean delivers(Packet packet) {
        return true;
    }

    @Override
    void close();
}
