package dev.gradnav.flight.link;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.packet.Packet;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Comparator;
import java.util.Optional;

/** Takes TCP connections, each of which is a peer. */
public final class TcpListener extends StreamLink {
    /** A further one takes the place of the longest silent, since a pulled cable leaves a connection open. */
    private static final int MOST_CONNECTIONS = 16;

    private final ServerSocketChannel server;
    private final String address;

    private record Caller(Connection connection, InetAddress from) implements Peer {
        @Override
        public void send(Packet packet) {
            connection.send(packet);
        }

        @Override
        public Optional<InetAddress> host() {
            return Optional.of(from);
        }

        @Override
        public boolean isConnected() {
            return connection.isOpen();
        }
    }

    /** A port in use gives a {@link BindException}. */
    public TcpListener(InetSocketAddress local) throws IOException {
        super(Framing.PLAIN);
        server = ServerSocketChannel.open();
        try {
            server.bind(local);
        } catch (IOException e) {
            server.close();
            throw e;
        }
        address = "tcp://"
                + UdpLink.show(new InetSocketAddress(
                        local.getAddress(), server.socket().getLocalPort()));
        FlightThreads.daemon("link-listener", this::listen).start();
    }

    @Override
    public String address() {
        return address;
    }

    @Override
    public void close() {
        try {
            server.close();
        } catch (IOException e) {
            // Nothing more is asked of it.
        }
        super.close();
    }

    private void listen() {
        while (server.isOpen()) {
            try {
                serve(server.accept());
            } catch (IOException e) {
                NanoClock.SYSTEM.park(DialledLink.RETRY_NANOS);
            }
        }
    }

    private void serve(SocketChannel channel) throws IOException {
        if (connections().size() >= MOST_CONNECTIONS) {
            long now = System.nanoTime();
            connections().stream()
                    .max(Comparator.comparingLong(connection -> now - connection.heardNanos()))
                    .ifPresent(Connection::close);
        }
        Caller caller = new Caller(new Connection(channel), channel.socket().getInetAddress());
        FlightThreads.daemon("link-reader", () -> caller.connection().read(caller))
                .start();
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    }
}
