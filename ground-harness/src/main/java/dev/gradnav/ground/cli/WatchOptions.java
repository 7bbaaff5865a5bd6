package dev.gradnav.ground.cli;

import dev.gradnav.ground.live.LiveServer;
import dev.gradnav.ground.run.FlightListener;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the live page. */
final class WatchOptions {
    /** A flight, which shows itself on a live page if there is one. */
    interface Flight {
        int fly(Optional<FlightListener> live) throws IOException;
    }

    @Option(
            names = "--watch",
            description = "Serve a live page on loopback. Give --pace too, to have time to follow it.")
    private boolean watch;

    @Option(names = "--watch-port", paramLabel = "PORT", description = "That page's port. Default: a free one.")
    private @Nullable Integer port;

    /** Flies, and returns the exit status. At a terminal the page then stays until Ctrl-C. */
    int around(Terminal terminal, Flight flight) throws IOException {
        if (!watch && port == null) {
            return flight.fly(Optional.empty());
        }
        int wanted = Objects.requireNonNullElse(port, 0);
        Converters.requireWithin("--watch-port", wanted, 0, Character.MAX_VALUE);
        try (LiveServer server = new LiveServer(wanted)) {
            terminal.note("watch at " + server.url());
            int status = flight.fly(Optional.of(server));
            server.end();
            terminal.awaitInterrupt("the page stays at " + server.url() + " until Ctrl-C");
            return status;
        }
    }
}
