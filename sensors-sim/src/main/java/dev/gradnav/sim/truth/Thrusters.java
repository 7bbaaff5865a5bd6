package dev.gradnav.sim.truth;

import dev.gradnav.flight.packet.PlannedBurn;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/** Flies planned burns as real thrusters do, each a little off in its size and its direction. */
public final class Thrusters {
    private Thrusters() {}

    /** What each burn does. Its errors follow from the seed and its time, so the other burns do not change them. */
    public static List<Disturbance> fly(List<PlannedBurn> burns, Noise noise) {
        return burns.stream()
                .map(burn -> fly(burn, noise.stream("burn." + burn.atS())))
                .toList();
    }

    private static Disturbance fly(PlannedBurn burn, RandomGenerator random) {
        Vector3D planned = new Vector3D(
                burn.deltaVMS().get(0), burn.deltaVMS().get(1), burn.deltaVMS().get(2));
        Vector3D turn = Noise.gaussian(random).scalarMultiply(Math.toRadians(burn.directionErrorDeg()));
        Vector3D flown = Spacecraft.turned(Rotation.IDENTITY, turn)
                .applyTo(planned)
                .scalarMultiply(Math.max(0, 1 + burn.sizeError() * random.nextGaussian()));
        return new Disturbance(burn.atS(), burn.endS(), flown, 1);
    }
}
