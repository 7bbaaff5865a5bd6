package dev.gradnav.flight.link;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.packet.Packet;
import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ByteChannel;
import java.nio.channels.SocketChannel;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A stream to one peer, which is opened again whenever it breaks: a TCP connection, or a serial line. */
public final class DialledLink extends StreamLink implements Peer {
    static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final int CONNECT_MS = 1000;

    /** Opens the stream. Its reads and writes block. */
    @FunctionalInterface
    public interface Dialler {
        ByteChannel open() throws IOException;
    }

    private final String address;
    private final Optional<InetAddress> host;
    private final Dialler dialler;
    private volatile @Nullable Connection connection;

    /** {@code first} is the stream if that is open already. */
    public DialledLink(
            String address, Optional<InetAddress> host, Framing framing, Dialler dialler, Optional<ByteChannel> first) {
        super(framing);
        this.address = address;
        this.host = host;
        this.dialler = dialler;
        connection = first.map(channel -> new Connection(channel)).orElse(null);
        FlightThreads.daemon("link-reader", this::keepOpen).start();
    }

    /** Connects from a local address, now or as soon as the other end listens. */
    public static DialledLink tcp(InetSocketAddress remote, InetSocketAddress local) throws BindException {
        Dialler dialler = () -> connect(remote, local);
        Optional<ByteChannel> first;
        try {
            first = Optional.of(dialler.open());
        } catch (BindException e) {
            throw e;
        } catch (IOException e) {
            first = Optional.empty();
        }
        return new DialledLink(
                "tcp://" + UdpLink.show(remote), Optional.of(remote.getAddress()), Framing.PLAIN, dialler, first);
    }

    @Override
    public void send(Packet packet) {
        Connection open = connection;
        if (open == null) {
            counts().add(LinkCounts.Item.UNSENT, 1);
        } else {
            open.send(packet);
        }
    }

    @Override
    public Optional<InetAddress> host() {
        return host;
    }

    /** TCP would go on trying for minutes after a cable is back. A serial line needs nothing. */
    @Override
    public void reconnect() {
        if (host.isPresent()) {
            connections().forEach(Connection::close);
        }
    }

    @Override
    public String address() {
        return address;
    }

    private void keepOpen() {
        while (!isClosed()) {
            try {
                Connection open = connection;
                open = open != null ? open : new Connection(dialler.open());
                connection = open;
                if (isClosed()) {
                    open.close();
                }
                open.read(this);
            } catch (IOException e) {
                // It is not there yet.
            }
            connection = null;
            NanoClock.SYSTEM.park(RETRY_NANOS);
        }
    }

    private static SocketChannel connect(InetSocketAddress remote, InetSocketAddress local) throws IOException {
        SocketChannel channel = SocketChannel.open();
        try {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true)
                    .setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(local);
            channel.socket().connect(remote, CONNECT_MS);
            if (channel.getLocalAddress().equals(remote)) {
                throw new ConnectException("nothing listens there, and the socket has met itself");
            }
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }
}
