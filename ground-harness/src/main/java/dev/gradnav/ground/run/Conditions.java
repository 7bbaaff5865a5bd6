package dev.gradnav.ground.run;

import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.truth.Trajectory;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a flight is run, as against what is flown.
 *
 * @param pace flight seconds to a wall second; zero for lockstep
 * @param metrics where to serve Prometheus metrics, if anywhere
 * @param listener who follows the flight, if anyone
 */
public record Conditions(double pace, @Nullable InetSocketAddress metrics, Optional<FlightListener> listener) {
    /** Announces a flight to the listener, if there is one, and returns where its telemetry goes for that. */
    PacketSink announce(
            Scenario scenario,
            Upload upload,
            Supplier<Optional<Trajectory>> truth,
            Optional<InjectableSensors> sensors) {
        return listener.map(present -> present.begin(scenario, upload, truth.get(), sensors))
                .orElse(packet -> {});
    }

    boolean paced() {
        return pace > 0;
    }
}
