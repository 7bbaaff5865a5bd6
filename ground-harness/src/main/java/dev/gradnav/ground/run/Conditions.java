package dev.gradnav.ground.run;

import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.timing.Scheduling;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a flight is run, as against what is flown.
 *
 * @param pace flight seconds to a wall second; zero for lockstep
 * @param metrics where to serve Prometheus metrics, if anywhere
 * @param listener who follows the flight, if anyone
 * @param trace where to write every frame's timeline, if anywhere
 */
public record Conditions(
        double pace,
        @Nullable InetSocketAddress metrics,
        Optional<FlightListener> listener,
        Scheduling scheduling,
        Optional<Path> trace) {
    /** With no metrics or trace, and scheduled as usual. */
    public Conditions(double pace, Optional<FlightListener> listener) {
        this(pace, null, listener, Scheduling.USUAL, Optional.empty());
    }

    /** Announces a flight to the listener, if there is one, and returns where its telemetry goes for that. */
    PacketSink announce(
            Scenario scenario,
            Upload upload,
            Supplier<Optional<Trajectory>> truth,
            Optional<InjectableSensors> sensors) {
        return listener.map(present -> present.begin(scenario, upload, truth.get(), sensors))
                .orElse(packet -> {});
    }

    /** Writes the trace of a finished run, if one was asked for, and passes its summary on. */
    Summary traced(Summary summary, RunFolder folder) throws IOException {
        if (trace.isPresent()) {
            Results.trace(folder, trace.get());
        }
        return summary;
    }

    boolean paced() {
        return pace > 0;
    }
}
