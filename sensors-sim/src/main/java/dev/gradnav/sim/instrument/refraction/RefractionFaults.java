package dev.gradnav.sim.instrument.refraction;

import static dev.gradnav.sim.fault.Parameter.probability;
import static dev.gradnav.sim.fault.Parameter.signed;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultEffect;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.Injection;
import dev.gradnav.sim.fault.Parameter;
import dev.gradnav.sim.fault.Reading;
import dev.gradnav.sim.truth.Pose;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The faults of the {@link RefractionCamera}s, and of the air that they look through. */
public final class RefractionFaults {
    public static final FaultTarget TARGET = new FaultTarget("refraction");

    public static final FaultKind OUTAGE = FaultKind.outage(TARGET);
    public static final FaultKind MISIDENTIFIED_STAR = FaultKind.of(
            TARGET,
            "misidentified_star",
            RefractionFaults::misidentify,
            probability(0.05),
            new Parameter.Real("separation_arcsec", 120, 0, 18_000));
    public static final FaultKind BIAS_STEP =
            FaultKind.of(TARGET, "bias_step", RefractionFaults::stepBias, signed("size_arcsec", 20, 18_000));

    /** It acts on the {@link Sky}, through {@link #densityRatio}. */
    public static final FaultKind DENSITY_ERROR =
            FaultKind.of(TARGET, "density_error", FaultEffect.NONE, new Parameter.Real("fraction", 0.05, -0.5, 1));

    public static final List<FaultKind> KINDS = List.of(OUTAGE, MISIDENTIFIED_STAR, BIAS_STEP, DENSITY_ERROR);

    private RefractionFaults() {}

    /** What some faults multiply the air's density at the limb by, at a time since the start of the run. */
    public static double densityRatio(List<Fault> faults, double elapsedS) {
        double ratio = 1;
        for (Fault fault : faults) {
            ratio *= fault.is(DENSITY_ERROR) && fault.activeAt(elapsedS) ? 1 + fault.number("fraction") : 1;
        }
        return ratio;
    }

    private static void stepBias(Injection injection, Reading reading) {
        for (int star = 0; star < reading.packet().entries(); star++) {
            addToAngle(reading.packet(), star, injection.arcsec("size_arcsec"));
        }
    }

    private static void misidentify(Injection injection, Reading reading) {
        Packet packet = reading.packet();
        for (int star = 0; star < packet.entries(); star++) {
            if (injection.occurs()) {
                addToAngle(packet, star, -reportNeighbour(injection, reading.pose(), packet, star));
            }
        }
    }

    private static void addToAngle(Packet packet, int star, double errorRad) {
        packet.set(star, RefractionPacket.ANGLE, 0, packet.get(star, RefractionPacket.ANGLE, 0) + errorRad);
    }

    /** Reports a neighbour's direction for a star, and returns how far above the star that neighbour is. */
    private static double reportNeighbour(Injection injection, Pose pose, Packet packet, int star) {
        Vector3D direction = new Vector3D(IntStream.range(0, 3)
                .mapToDouble(axis -> packet.get(star, RefractionPacket.DIRECTION, axis))
                .toArray());
        Vector3D offset = direction
                .crossProduct(injection.anyDirection())
                .normalize()
                .scalarMultiply(injection.arcsec("separation_arcsec"));
        double[] neighbour = direction.add(offset).normalize().toArray();
        for (int axis = 0; axis < 3; axis++) {
            packet.set(star, RefractionPacket.DIRECTION, axis, neighbour[axis]);
        }
        return offset.dotProduct(pose.position()
                .subtract(pose.position().dotProduct(direction), direction)
                .normalize());
    }
}
