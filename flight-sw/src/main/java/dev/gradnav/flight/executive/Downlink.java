package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.SequenceCounts;
import java.nio.ByteBuffer;

/** Seals the telemetry, and sends it and the record of the flight to their queues. */
final class Downlink implements PacketSink, AutoCloseable {
    final Outlet telemetry;
    final Outlet recorder;
    private final SequenceCounts counts = new SequenceCounts();
    private final ByteBuffer tickRecord = ByteBuffer.allocate(Integer.BYTES + 1);

    Downlink(PacketSink consumer, RecordSink recording, boolean lossy) {
        Packet received = new Packet();
        RecordSink unwrapping = (kind, bytes, length) -> {
            if (kind == RecordKind.TELEMETRY) {
                consumer.accept(received.load(bytes, 0, length));
            }
        };
        telemetry = new Outlet("telemetry", unwrapping, lossy);
        recorder = new Outlet("recorder", recording, lossy);
    }

    /** Records what came into the ring. */
    void record(Slot slot) {
        if (slot.kind == Slot.Kind.TICK) {
            tickRecord.clear().putInt((int) slot.tick.frame).put((byte) slot.tick.shed.ordinal());
            recorder.put(RecordKind.TICK, tickRecord.array(), tickRecord.position());
        } else {
            recorder.put(RecordKind.PACKET, slot.packet.bytes(), slot.packet.length());
        }
    }

    @Override
    public void accept(Packet packet) {
        counts.seal(packet);
        telemetry.put(RecordKind.TELEMETRY, packet.bytes(), packet.length());
        recorder.put(RecordKind.TELEMETRY, packet.bytes(), packet.length());
    }

    void drain() {
        telemetry.drain();
        recorder.drain();
    }

    @Override
    public void close() {
        telemetry.close();
        recorder.close();
    }
}
