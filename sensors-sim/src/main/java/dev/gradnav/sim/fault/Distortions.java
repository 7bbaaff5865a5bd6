package dev.gradnav.sim.fault;

import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.sim.instrument.GradientInstrument;
import dev.gradnav.sim.instrument.StarTracker;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/** What each sensor fault does to a reading. */
final class Distortions {
    private static final Vector3D MISALIGNMENT_AXIS = new Vector3D(1, 1, 1).normalize();

    private Distortions() {}

    static void gradient(Injection injection, GradientInstrument gradiometer, Packet packet) {
        Fault fault = injection.fault();
        RandomGenerator random = injection.random();
        switch (fault.kind()) {
            case GRADIOMETER_SPIKE -> {
                if (injection.strikes()) {
                    gradiometer.add(
                            packet,
                            GradientComponent.at(random.nextInt(GradientComponent.COUNT)),
                            (random.nextBoolean() ? 1 : -1) * fault.number("size_e"));
                }
            }
            case GRADIOMETER_BIAS_STEP ->
                Arrays.stream(GradientComponent.values())
                        .filter(component ->
                                List.of("all", Field.label(component)).contains(fault.word("component")))
                        .forEach(component -> gradiometer.add(packet, component, fault.number("size_e")));
            case GRADIOMETER_NOISE_GROWTH -> {
                double added = Math.sqrt(Math.pow(fault.number("factor"), 2) - 1);
                for (GradientComponent component : GradientComponent.values()) {
                    gradiometer.add(
                            packet, component, gradiometer.whiteNoiseE(component) * added * random.nextGaussian());
                }
            }
            case GRADIOMETER_SCALE_ERROR -> gradiometer.scale(packet, 1 + fault.number("fraction"));
            case GRADIOMETER_AXIS_FAILURE -> gradiometer.fail(packet, "xyz".indexOf(fault.word("axis")));
            default -> {}
        }
    }

    static void attitude(Injection injection, Packet packet) {
        FaultKind kind = injection.fault().kind();
        if (kind == FaultKind.STAR_TRACKER_MISALIGNMENT
                || (kind == FaultKind.STAR_TRACKER_SPIKE && injection.strikes())) {
            Vector3D axis = kind == FaultKind.STAR_TRACKER_SPIKE ? injection.anyDirection() : MISALIGNMENT_AXIS;
            StarTracker.write(
                    Spacecraft.turned(StarTracker.read(packet), axis.scalarMultiply(injection.arcsec("size_arcsec"))),
                    packet);
        } else if (kind == FaultKind.STAR_TRACKER_SIGN_FLIP && injection.strikes()) {
            for (int i = 0; i < AttitudePacket.QUATERNION.count(); i++) {
                packet.set(AttitudePacket.QUATERNION, i, -packet.get(AttitudePacket.QUATERNION, i));
            }
        }
    }

    static void stars(Injection injection, Pose pose, Packet packet) {
        FaultKind kind = injection.fault().kind();
        for (int star = 0; star < packet.entries(); star++) {
            double angle = packet.get(star, RefractionPacket.ANGLE, 0);
            if (kind == FaultKind.REFRACTION_BIAS_STEP) {
                angle += injection.arcsec("size_arcsec");
            } else if (kind == FaultKind.REFRACTION_MISIDENTIFIED_STAR && injection.strikes()) {
                angle -= mistake(injection, pose, packet, star);
            }
            packet.set(star, RefractionPacket.ANGLE, 0, angle);
        }
    }

    /** Reports a neighbour's direction for a star, and returns how far above the star that neighbour is. */
    private static double mistake(Injection injection, Pose pose, Packet packet, int star) {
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
