package dev.gradnav.flight.aiding;

import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;

/**
 * What an aiding source works with.
 *
 * @param telemetry takes packets that are not yet sealed
 */
public record AidingContext(
        Upload upload, OrbitFilter filter, EventLog events, PacketSink telemetry, SharedAttitude attitude) {
    /** For the sources of a new navigator. */
    public AidingContext(Upload upload, OrbitFilter filter, EventLog events, PacketSink telemetry) {
        this(upload, filter, events, telemetry, new SharedAttitude());
    }
}
