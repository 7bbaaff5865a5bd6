package dev.gradnav.ground.run;

import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.truth.Trajectory;
import java.util.Optional;

/** Follows a flight as it happens. */
@FunctionalInterface
public interface FlightListener {
    /**
     * Learns of a flight that is about to begin, and returns where its telemetry must go.
     *
     * @param sensors present if the flight takes new faults while it flies
     */
    PacketSink begin(Scenario scenario, Upload upload, Optional<Trajectory> truth, Optional<InjectableSensors> sensors);
}
