package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.PacketSink;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;

/** How the flight software is run and who listens to it, as against what it is told. Each setter returns this. */
public final class FlightOptions {
    private NanoClock clock = NanoClock.SYSTEM;
    private MeterRegistry registry = new SimpleMeterRegistry();
    private PacketSink telemetry = packet -> {};
    private RecordSink recorder = (kind, bytes, length) -> {};

    public FlightOptions clock(NanoClock value) {
        clock = value;
        return this;
    }

    NanoClock clock() {
        return clock;
    }

    public FlightOptions registry(MeterRegistry value) {
        registry = value;
        return this;
    }

    MeterRegistry registry() {
        return registry;
    }

    /** Gets every published packet, on a thread of its own. */
    public FlightOptions telemetry(PacketSink value) {
        telemetry = value;
        return this;
    }

    PacketSink telemetry() {
        return telemetry;
    }

    /** Gets every input and output in order, on a thread of its own. */
    public FlightOptions recorder(RecordSink value) {
        recorder = value;
        return this;
    }

    RecordSink recorder() {
        return recorder;
    }
}
