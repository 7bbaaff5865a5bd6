package dev.gradnav.ground.link;

import dev.gradnav.flight.link.DialledLink;
import dev.gradnav.flight.link.Link;
import dev.gradnav.flight.link.Peer;
import dev.gradnav.flight.link.TcpListener;
import dev.gradnav.flight.link.UdpLink;
import dev.gradnav.ground.format.Addresses;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;

/**
 * What {@code --listen} and {@code --to} take: {@code [HOST:]PORT}, {@code tcp://HOST:PORT} or
 * {@code serial:DEVICE:BAUD}.
 */
public sealed interface LinkAddress permits LinkAddress.Udp, LinkAddress.Tcp, SerialLine {
    /** A link with one peer. */
    record Dialled(Link link, Peer peer) implements AutoCloseable {
        @Override
        public void close() {
            link.close();
        }
    }

    /**
     * Reads an address.
     *
     * @throws IllegalArgumentException with the remedy, if the text has none of the forms
     */
    static LinkAddress parse(String text) throws UnknownHostException {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.startsWith(Tcp.SCHEME)) {
            return new Tcp(Addresses.parse(text.substring(Tcp.SCHEME.length())));
        }
        if (lower.startsWith(Udp.SCHEME)) {
            return new Udp(Addresses.parse(text.substring(Udp.SCHEME.length())));
        }
        return lower.startsWith(SerialLine.SCHEME) ? SerialLine.parse(text) : new Udp(Addresses.parse(text));
    }

    /** Opens the end that waits for others. The option is named if that fails. */
    Link listen(String option) throws IOException;

    /** Opens the end that speaks first, from a local address if one is given. */
    Dialled dial(Optional<InetSocketAddress> from) throws IOException;

    /** Empty for a serial line. */
    Optional<InetSocketAddress> socket();

    /** The wall time that a byte takes, if that matters. */
    default double secondsPerByte() {
        return 0;
    }

    /** Datagrams. */
    record Udp(InetSocketAddress address) implements LinkAddress {
        private static final String SCHEME = "udp://";

        @Override
        public UdpLink listen(String option) throws IOException {
            try {
                return new UdpLink(address);
            } catch (BindException e) {
                throw Addresses.unavailable(option, address, e);
            }
        }

        @Override
        public Dialled dial(Optional<InetSocketAddress> from) throws IOException {
            UdpLink link = new Udp(from.orElseGet(() -> Addresses.towards(address))).listen("--bind");
            return new Dialled(link, link.peer(address));
        }

        @Override
        public Optional<InetSocketAddress> socket() {
            return Optional.of(address);
        }

        @Override
        public String toString() {
            return UdpLink.show(address);
        }
    }

    /** A plain stream of packets. */
    record Tcp(InetSocketAddress address) implements LinkAddress {
        private static final String SCHEME = "tcp://";

        @Override
        public Link listen(String option) throws IOException {
            try {
                return new TcpListener(address);
            } catch (BindException e) {
                throw Addresses.unavailable(option, address, e);
            }
        }

        @Override
        public Dialled dial(Optional<InetSocketAddress> from) {
            InetSocketAddress local = from.orElseGet(() -> Addresses.towards(address));
            try {
                DialledLink link = DialledLink.tcp(address, local);
                return new Dialled(link, link);
            } catch (BindException e) {
                throw Addresses.unavailable("--bind", local, e);
            }
        }

        @Override
        public Optional<InetSocketAddress> socket() {
            return Optional.of(address);
        }

        @Override
        public String toString() {
            return SCHEME + UdpLink.show(address);
        }
    }
}
