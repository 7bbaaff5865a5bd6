package dev.gradnav.sim.fault;

import dev.gradnav.sim.truth.Noise;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.orekit.utils.Constants;

/** A fault in one run, with its own stream of random numbers. */
public record Injection(Fault fault, RandomGenerator random) {
    /**
     * The faults of some targets. A stream's name holds the fault's kind and time, so other faults do not disturb it.
     */
    public static List<Injection> of(List<Fault> faults, Noise noise, String place, FaultTarget... targets) {
        return faults.stream()
                .filter(fault -> List.of(targets).contains(fault.kind().target()))
                .map(fault -> new Injection(
                        fault,
                        noise.stream("fault." + place + "." + fault.kind().name() + "." + fault.atS())))
                .toList();
    }

    /** Draws whether the fault occurs this time, by its {@code probability}. */
    public boolean occurs() {
        return random.nextDouble() < fault.number("probability");
    }

    /** A parameter that is given in arcseconds, in radians. */
    public double arcsec(String name) {
        return fault.number(name) * Constants.ARC_SECONDS_TO_RADIANS;
    }

    public Vector3D anyDirection() {
        return Noise.gaussian(random).normalize();
    }
}
