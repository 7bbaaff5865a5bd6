package dev.gradnav.flight.sample;

import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;

/** One star-tracker quaternion. */
final class AttitudeSample extends Sample {
    final Quaternion quaternion = new Quaternion();

    @Override
    void read(Packet packet) {
        super.read(packet);
        Field field = AttitudePacket.QUATERNION;
        quaternion.set(packet.get(field, 0), packet.get(field, 1), packet.get(field, 2), packet.get(field, 3));
    }

    @Override
    void transfer(StateImage image) {
        super.transfer(image);
        quaternion.transfer(image);
    }
}
