package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.sample.Sample;

/** One star-tracker quaternion. */
final class AttitudeSample extends Sample {
    final Quaternion quaternion = new Quaternion();

    @Override
    protected void read(Packet packet) {
        super.read(packet);
        Field field = AttitudePacket.QUATERNION;
        quaternion.set(packet.get(field, 0), packet.get(field, 1), packet.get(field, 2), packet.get(field, 3));
    }

    @Override
    protected void transfer(StateImage image) {
        super.transfer(image);
        quaternion.transfer(image);
    }
}
