package example;

import dev.gradnav.flight.aiding.UserSensor;
import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.UserPacket;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.truth.Pose;
import java.util.Random;

/** A sensor of your own, on both sides: an altimeter over a round Earth, with a bias that the filter estimates. */
public final class RadarAltimeter implements Instrument {
    private static final int NUMBER = 1;
    private static final double PERIOD_S = 10;
    private static final double RADIUS_M = 6_378_137;
    private static final double NOISE_M = 2;

    /** What the flight software is told: the model, and from the data sheet that the bias may be 5 m. */
    public static final UserSensor ON_BOARD = UserSensor.of("altimeter", NUMBER, PERIOD_S, (reading, out) -> {
                Vector3 position = out.orbit().position();
                // While the orbit is unsure, the surface's curvature matters more than the noise.
                double sigmaM = Math.hypot(NOISE_M, 3 * out.curvatureM());
                out.byPosition(out.vector().set(position).normalize())
                        .byParameter(0, 1)
                        .offer(UserPacket.value(reading, 0) - (position.norm() - RADIUS_M), sigmaM);
            })
            .withParameter(Parameter.constant(5));

    private final Random random = new Random(1);

    @Override
    public Sampling sampling() {
        return new Sampling(PERIOD_S, 0);
    }

    /** The simulated reading has a bias of 3 m. */
    @Override
    public boolean measure(Pose pose, Packet packet) {
        double heightM = pose.position().getNorm() - RADIUS_M + 3 + NOISE_M * random.nextGaussian();
        UserPacket.write(packet, NUMBER, pose.timeS(), heightM);
        return true;
    }
}
