package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import java.nio.ByteBuffer;

/** The telemetry that one slot gave rise to, on its way from the navigate stage to the hand-off. */
final class Outbox implements PacketSink {
    private static final int BYTES = 3328;

    /** Events stop here, which leaves room for a frame's solution, health, sources, innovations and air. */
    private static final int EVENT_BYTES = 900;

    private final ByteBuffer buffer = ByteBuffer.allocate(BYTES);

    boolean isEmpty() {
        return buffer.position() == 0;
    }

    void clear() {
        buffer.clear();
    }

    @Override
    public void accept(Packet packet) {
        if (buffer.position() < EVENT_BYTES || !packet.is(EventPacket.LAYOUT)) {
            buffer.putShort((short) packet.length()).put(packet.bytes(), 0, packet.length());
        }
    }

    /** Loads each packet in turn into {@code scratch}, and passes it on. */
    void drain(Packet scratch, PacketSink sink) {
        for (int at = 0; at < buffer.position(); at += Short.BYTES + buffer.getShort(at)) {
            sink.accept(scratch.load(buffer.array(), at + Short.BYTES, buffer.getShort(at)));
        }
    }
}
