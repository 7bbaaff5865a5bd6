package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.sample.Sample;
import java.util.Arrays;

/** The refracted stars that one camera saw at one time, brightest first. */
public final class Exposure extends Sample {
    private final Vector3[] directions = new Vector3[RefractionPacket.MAX_STARS];
    private final double[] anglesRad = new double[RefractionPacket.MAX_STARS];
    private int stars;

    Exposure() {
        Arrays.setAll(directions, star -> new Vector3());
    }

    public int stars() {
        return stars;
    }

    public Vector3 direction(int star) {
        return directions[star];
    }

    public double angleRad(int star) {
        return anglesRad[star];
    }

    @Override
    protected void read(Packet packet) {
        super.read(packet);
        stars = packet.entries();
        Field field = RefractionPacket.DIRECTION;
        for (int star = 0; star < stars; star++) {
            directions[star]
                    .set(packet.get(star, field, 0), packet.get(star, field, 1), packet.get(star, field, 2))
                    .normalize();
            anglesRad[star] = packet.get(star, RefractionPacket.ANGLE, 0);
        }
    }

    @Override
    protected void transfer(StateImage image) {
        super.transfer(image);
        stars = image.integer(stars);
        for (int star = 0; star < stars; star++) {
            directions[star].transfer(image);
            anglesRad[star] = image.real(anglesRad[star]);
        }
    }
}
