package dev.gradnav.sim.instrument.gradient;

import static dev.gradnav.sim.fault.Parameter.probability;
import static dev.gradnav.sim.fault.Parameter.signed;

import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.Injection;
import dev.gradnav.sim.fault.Reading;
import dev.gradnav.sim.instrument.StarTracker;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The faults of the {@link StarTracker}, whose attitude turns the gradients into inertial axes. */
public final class StarTrackerFaults {
    public static final FaultTarget TARGET = new FaultTarget("star_tracker");

    public static final FaultKind OUTAGE = FaultKind.outage(TARGET);
    public static final FaultKind STUCK = FaultKind.stuck(TARGET);
    public static final FaultKind SPIKE = FaultKind.of(
            TARGET, "spike", StarTrackerFaults::spike, probability(0.05), signed("size_arcsec", 300, 648_000));
    public static final FaultKind MISALIGNMENT =
            FaultKind.of(TARGET, "misalignment", StarTrackerFaults::misalign, signed("size_arcsec", 100, 648_000));
    public static final FaultKind SIGN_FLIP =
            FaultKind.of(TARGET, "sign_flip", StarTrackerFaults::flipSign, probability(0.5));

    public static final List<FaultKind> KINDS = List.of(OUTAGE, STUCK, SPIKE, MISALIGNMENT, SIGN_FLIP);

    private static final Vector3D MISALIGNMENT_AXIS = new Vector3D(1, 1, 1).normalize();

    private StarTrackerFaults() {}

    private static void spike(Injection injection, Reading reading) {
        if (injection.occurs()) {
            turn(reading.packet(), injection.anyDirection(), injection.arcsec("size_arcsec"));
        }
    }

    private static void misalign(Injection injection, Reading reading) {
        turn(reading.packet(), MISALIGNMENT_AXIS, injection.arcsec("size_arcsec"));
    }

    private static void flipSign(Injection injection, Reading reading) {
        if (injection.occurs()) {
            Packet packet = reading.packet();
            for (int i = 0; i < AttitudePacket.QUATERNION.count(); i++) {
                packet.set(AttitudePacket.QUATERNION, i, -packet.get(AttitudePacket.QUATERNION, i));
            }
        }
    }

    private static void turn(Packet packet, Vector3D axis, double angleRad) {
        StarTracker.write(Spacecraft.turned(StarTracker.read(packet), axis.scalarMultiply(angleRad)), packet);
    }
}
