package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.Packet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.SocketTimeoutException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A UDP socket. Each datagram is one packet, sound or not. */
public final class UdpLink implements Link {
    private static final int RECEIVE_BUFFER_BYTES = 1 << 20;

    private final DatagramSocket socket;
    private final DatagramPacket datagram = new DatagramPacket(new byte[Packet.MAX_BYTES + 1], Packet.MAX_BYTES + 1);
    private final LinkCounts counts = new LinkCounts();

    private record Remote(UdpLink link, InetSocketAddress address) implements Peer {
        @Override
        public void send(Packet packet) {
            try {
                link.socket.send(new DatagramPacket(packet.bytes(), packet.length(), address));
                link.counts.add(LinkCounts.Item.SENT, 1);
            } catch (IOException e) {
                link.counts.add(LinkCounts.Item.UNSENT, 1);
                throw new UncheckedIOException("cannot send to " + show(address) + ": " + e.getMessage(), e);
            }
        }

        @Override
        public Optional<InetAddress> host() {
            return Optional.of(address.getAddress());
        }
    }

    /** Binds to an address. A port in use gives a {@link BindException}. */
    public UdpLink(InetSocketAddress address) throws IOException {
        socket = new DatagramSocket(address);
        socket.setReceiveBufferSize(RECEIVE_BUFFER_BYTES);
    }

    /** An address as {@code HOST:PORT}. */
    public static String show(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }

    public Peer peer(InetSocketAddress address) {
        return new Remote(this, address);
    }

    public int port() {
        return socket.getLocalPort();
    }

    @Override
    public @Nullable Peer receive(Packet into, int timeoutMs) {
        try {
            socket.setSoTimeout(timeoutMs);
            socket.receive(datagram);
        } catch (SocketTimeoutException | PortUnreachableException e) {
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        counts.add(LinkCounts.Item.RECEIVED, 1);
        into.load(datagram.getData(), 0, datagram.getLength());
        return peer((InetSocketAddress) datagram.getSocketAddress());
    }

    @Override
    public String address() {
        return show((InetSocketAddress) socket.getLocalSocketAddress());
    }

    @Override
    public LinkCounts counts() {
        return counts;
    }

    @Override
    public void close() {
        socket.close();
    }
}
