package dev.gradnav.flight.sample;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.Packet;

/** A sample that is kept as the packet that brought it. */
public final class PacketSample extends Sample {
    private final Packet packet = new Packet();

    public Packet packet() {
        return packet;
    }

    @Override
    protected void read(Packet source) {
        super.read(source);
        packet.load(source);
    }

    @Override
    protected void transfer(StateImage image) {
        super.transfer(image);
        int length = image.integer(packet.length());
        image.bytes(packet.bytes(), length);
        packet.load(packet.bytes(), 0, length);
    }
}
