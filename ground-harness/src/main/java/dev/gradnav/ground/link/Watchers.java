package dev.gradnav.ground.link;

import dev.gradnav.flight.link.Link;
import dev.gradnav.flight.link.Peer;
import dev.gradnav.flight.link.UdpLink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The addresses that get a flight's telemetry beside its rig. Datagrams go from its own port, if that is UDP's. */
public final class Watchers implements AutoCloseable {
    private final List<Peer> peers = new ArrayList<>();
    private final List<Link> opened = new ArrayList<>();

    public Watchers(Link own, List<LinkAddress> addresses) throws IOException {
        for (LinkAddress address : addresses) {
            if (own instanceof UdpLink socket && address instanceof LinkAddress.Udp udp) {
                peers.add(socket.peer(udp.address()));
            } else {
                LinkAddress.Dialled line = address.dial(Optional.empty());
                opened.add(line.link());
                peers.add(line.peer());
            }
        }
    }

    public List<Peer> peers() {
        return List.copyOf(peers);
    }

    @Override
    public void close() {
        opened.forEach(Link::close);
    }
}
