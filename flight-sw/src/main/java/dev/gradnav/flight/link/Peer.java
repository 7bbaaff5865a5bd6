package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.Packet;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.util.Optional;

/** The other end of a {@link Link}. Two packets from one socket, connection or serial line have equal peers. */
public interface Peer {
    /**
     * Sends a packet without waiting. Any thread may.
     *
     * @throws UncheckedIOException if the system refuses the address
     */
    void send(Packet packet);

    /** Its computer. A serial line has none. */
    Optional<InetAddress> host();

    /** False if it is known to have gone. */
    default boolean isConnected() {
        return true;
    }

    /** It has stopped answering. A connection that can be made again is dropped and made again. */
    default void reconnect() {}
}
