package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.sample.Sample;

/** One star-tracker quaternion, turned into the gradiometer's attitude. */
final class AttitudeSample extends Sample {
    final Quaternion quaternion = new Quaternion();

    /** Whether it waits for the next sample to show if it is a spike or the start of a slew. */
    boolean held;

    private final Quaternion gradiometerToTracker;

    AttitudeSample(Quaternion gradiometerToTracker) {
        this.gradiometerToTracker = gradiometerToTracker;
    }

    @Override
    protected void read(Packet packet) {
        super.read(packet);
        Field field = AttitudePacket.QUATERNION;
        quaternion
                .set(packet.get(field, 0), packet.get(field, 1), packet.get(field, 2), packet.get(field, 3))
                .setProduct(quaternion, gradiometerToTracker);
        held = false;
    }

    @Override
    protected void transfer(StateImage image) {
        super.transfer(image);
        quaternion.transfer(image);
        held = image.version() > 1 && image.flag(held);
    }
}
