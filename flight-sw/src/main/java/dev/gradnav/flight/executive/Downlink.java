package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.SequenceCounts;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.upload.Schedule;
import java.nio.ByteBuffer;

/** Seals the telemetry, and sends it and the record of the flight to their queues and to the meters. */
final class Downlink implements PacketSink, AutoCloseable {
    final Outlet telemetry;
    final Outlet recorder;
    private final FlightMeters meters;
    private final SequenceCounts counts = new SequenceCounts();
    private final ByteBuffer scratch = ByteBuffer.allocate(Packet.MAX_BYTES + 1);

    private final boolean heard;

    /** A checkpoint must not get ahead of the recording. Without any, the recorder can wait until it has much to do. */
    private final boolean recordsEachFrame;

    Downlink(FlightOptions options, Schedule schedule) {

        heard = options.telemetry().isPresent();
        recordsEachFrame = options.checkpoints() != null;
        Packet received = new Packet();
        PacketSink consumer = options.telemetry().orElse(packet -> {});
        RecordSink unwrapping = (kind, bytes, length) -> {
            if (kind == RecordKind.TELEMETRY) {
                consumer.accept(received.load(bytes, 0, length));
            }
        };
        telemetry = new Outlet(Subject.TELEMETRY, unwrapping, options);
        recorder = new Outlet(Subject.RECORDER, options.recorder(), options);
        meters = new FlightMeters(options.registry(), 1e9 * schedule.periodS() / options.pace());
    }

    /** Records what came into the ring. */
    void record(Slot slot) {
        Packet packet = slot.packet;
        if (slot.kind == Slot.Kind.TICK) {
            scratch.clear().putInt((int) slot.tick.frame).put((byte) slot.tick.shed.ordinal());
            recorder.put(RecordKind.TICK, scratch.array(), scratch.position());
        } else if (slot.refused) {
            scratch.clear().put((byte) slot.verdict.ordinal()).put(packet.bytes(), 0, packet.length());
            recorder.put(RecordKind.REFUSED, scratch.array(), scratch.position());
        } else {
            recorder.put(RecordKind.PACKET, packet.bytes(), packet.length());
            telemetry.injected.arm(slot);
            recorder.injected.arm(slot);
        }
    }

    @Override
    public void accept(Packet packet) {
        counts.seal(packet);
        telemetry.put(RecordKind.TELEMETRY, packet.bytes(), packet.length());
        recorder.put(RecordKind.TELEMETRY, packet.bytes(), packet.length());
        meters.observe(packet);
    }

    /** Lets the consumers have what has been queued. Waking them once a frame keeps them off the frame's path. */
    void release() {
        if (heard) {
            telemetry.wake();
        }
        if (recordsEachFrame) {
            recorder.wake();
        }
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
