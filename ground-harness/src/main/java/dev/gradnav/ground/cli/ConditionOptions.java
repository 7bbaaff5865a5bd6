package dev.gradnav.ground.cli;

import dev.gradnav.ground.run.Conditions;
import dev.gradnav.ground.run.FlightListener;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a flight is run. */
final class ConditionOptions {
    @Option(
            names = "--pace",
            paramLabel = "max|FACTOR",
            converter = Converters.Pace.class,
            description = "1 is real time, 100 a hundred times that. The default, max, is lockstep.")
    private double pace;

    @Option(
            names = "--metrics",
            paramLabel = "[HOST:]PORT",
            converter = Converters.Address.class,
            description = "Serve Prometheus metrics here. A bare port is on loopback.")
    private @Nullable InetSocketAddress metrics;

    Conditions conditions(Optional<FlightListener> live) {
        return new Conditions(pace, metrics, live);
    }
}
