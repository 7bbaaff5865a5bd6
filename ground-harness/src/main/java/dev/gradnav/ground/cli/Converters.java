package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.Addresses;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.link.LinkAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import picocli.CommandLine;

/** How options' values are read. */
final class Converters {
    /** The flight software's port unless another is given. */
    static final String DEFAULT_PORT = "17101";

    static final String LINK_FORMS = "[HOST:]PORT for UDP, tcp://HOST:PORT or serial:DEVICE:BAUD. ";

    private static final double SLOWEST_PACE = 1e-3;
    private static final double FASTEST_PACE = 1e9;

    private Converters() {}

    static void requireWithin(String option, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException(option + " is " + Decimals.exact(value) + ", but must be from "
                    + Decimals.exact(least) + " to " + Decimals.exact(most));
        }
    }

    static final class Address implements CommandLine.ITypeConverter<InetSocketAddress> {
        @Override
        public InetSocketAddress convert(String text) {
            try {
                return Addresses.parse(text);
            } catch (UnknownHostException e) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not an address: its host is not known");
            } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not an address: write PORT or HOST:PORT");
            }
        }
    }

    /** A link of any kind. */
    static final class AnyLink implements CommandLine.ITypeConverter<LinkAddress> {
        @Override
        public LinkAddress convert(String text) {
            try {
                return LinkAddress.parse(text);
            } catch (UnknownHostException e) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not an address: its host is not known");
            } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException("'" + text
                        + "' is not an address: write PORT or HOST:PORT"
                        + " for UDP, tcp://HOST:PORT, or serial:DEVICE:BAUD");
            }
        }
    }

    /** A link to send to, which needs a real port. */
    static final class Destination implements CommandLine.ITypeConverter<LinkAddress> {
        @Override
        public LinkAddress convert(String text) {
            LinkAddress address = new AnyLink().convert(text);
            if (address.socket().filter(socket -> socket.getPort() == 0).isPresent()) {
                throw new CommandLine.TypeConversionException("nothing can be sent to port 0");
            }
            return address;
        }
    }

    /** A factor, or zero for {@code max}. */
    static final class Pace implements CommandLine.ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return text.equalsIgnoreCase("max")
                    ? 0
                    : Decimals.parse(text).stream()
                            .filter(pace -> pace >= SLOWEST_PACE && pace <= FASTEST_PACE)
                            .findAny()
                            .orElseThrow(() -> new CommandLine.TypeConversionException(
                                    "'" + text + "' is neither max nor a factor from 0.001 to 1e9"));
        }
    }
}
