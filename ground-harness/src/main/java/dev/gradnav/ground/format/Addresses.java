package dev.gradnav.ground.format;

import dev.gradnav.flight.link.UdpLink;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Socket addresses as users type and read them. A bare port means loopback. */
public final class Addresses {
    private static final Pattern FORM = Pattern.compile("(?:(\\[[^]]+]|[^:]+):)?(\\d{1,5})");
    private static final int HIGHEST_PORT = 65535;

    private Addresses() {}

    /** Reads {@code [HOST:]PORT}. */
    public static InetSocketAddress parse(String text) throws UnknownHostException {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches() || Integer.parseInt(form.group(2)) > HIGHEST_PORT) {
            throw new IllegalArgumentException("write PORT or HOST:PORT");
        }
        InetAddress host =
                form.group(1) == null ? InetAddress.getLoopbackAddress() : InetAddress.getAllByName(form.group(1))[0];
        return new InetSocketAddress(host, Integer.parseInt(form.group(2)));
    }

    public static String show(InetSocketAddress address) {
        return UdpLink.show(address);
    }

    /** Any free port from which a destination can be reached: on loopback, unless the destination is elsewhere. */
    public static InetSocketAddress towards(InetSocketAddress destination) {
        return destination.getAddress().isLoopbackAddress()
                ? new InetSocketAddress(destination.getAddress(), 0)
                : new InetSocketAddress(0);
    }

    public static InputException unavailable(String option, InetSocketAddress address, BindException e) {
        return new InputException("cannot listen on " + show(address) + ": " + e.getMessage()
                + "; stop what is using that port, or give " + option + " another address");
    }
}
