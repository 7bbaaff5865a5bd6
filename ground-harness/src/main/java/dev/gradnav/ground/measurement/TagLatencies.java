package dev.gradnav.ground.measurement;

import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.Vehicle;
import java.util.Optional;

/** Decides how long before its time tag each reading was taken, so that a latency is taken out exactly once. */
public final class TagLatencies {
    private final Optional<Vehicle> assumed;
    private boolean found;

    private TagLatencies(Optional<Vehicle> assumed) {
        this.assumed = assumed;
    }

    /** Only those that the sources hold themselves: in a run's upload, or in a column of a CSV. */
    public static TagLatencies ofSources() {
        return new TagLatencies(Optional.empty());
    }

    /** Those of a vehicle, for every reading but a row of a CSV that states its own. */
    public static TagLatencies of(Vehicle assumed) {
        return new TagLatencies(Optional.of(assumed));
    }

    /** Whether a source that has been read held latencies of its own. */
    public boolean found() {
        return found;
    }

    /** Of a file's reading, which a flight would get in this packet. */
    double latencyS(Layout sensor) {
        return assumed.map(vehicle -> vehicle.latenciesS().get(sensor.apid())).orElse(0.0);
    }

    /** Of a reading whose file states it. */
    double statedS(double latencyS) {
        found = true;
        return latencyS;
    }

    /** A run's upload, with the latencies that are to be taken out of its packets. */
    Upload appliedTo(Upload recorded) {
        found |= !recorded.vehicle().latenciesS().isEmpty();
        return assumed.map(recorded::withVehicle).orElse(recorded);
    }
}
