package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.run.Conditions;
import dev.gradnav.ground.run.FlightListener;
import dev.gradnav.ground.run.RunFolder;
import dev.gradnav.ground.timing.Scheduling;
import dev.gradnav.ground.timing.TraceFile;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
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

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Write every frame's timeline in the Chrome trace format, which Perfetto opens.")
    private @Nullable Path trace;

    @Option(
            names = "--pin",
            paramLabel = "CPUS",
            description = "Fly the frames on these processors, such as 1 or 0,2-3. Linux only.")
    private @Nullable String processors;

    @Option(
            names = "--priority",
            paramLabel = "N",
            description = "Fly them at this real-time priority, from 1 to 99. Linux only.")
    private @Nullable Integer priority;

    Conditions conditions(Optional<FlightListener> live, RunFolder folder) throws IOException {
        Optional.ofNullable(priority).ifPresent(level -> Converters.requireWithin("--priority", level, 1, 99));
        if (trace != null) {
            if (folder.claims(trace)) {
                throw new InputException(
                        trace, "would take the place of the run's own results; give --trace another file");
            }
            TraceFile.requireWritable(trace);
        }
        Scheduling scheduling = new Scheduling(Optional.ofNullable(processors), Optional.ofNullable(priority));
        // A trial, so that a refusal comes before anything is flown.
        scheduling.apply().close();
        return new Conditions(pace, metrics, live, scheduling, Optional.ofNullable(trace));
    }
}
