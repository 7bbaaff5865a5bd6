package dev.gradnav.sim.injection;

import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.Injection;
import dev.gradnav.sim.fault.SystemFaults;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.truth.Disturbance;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Puts a scenario's faults into the parts of one simulated run. A part that has none is left as it is. */
public final class FaultInjector {
    private final List<Fault> faults;
    private final Noise noise;
    private final double startS;

    public FaultInjector(List<Fault> faults, Noise noise, double startS) {
        this.faults = List.copyOf(faults);
        this.noise = noise;
        this.startS = startS;
    }

    /** The faults that change the true orbit. */
    public static List<Disturbance> disturbances(List<Fault> faults) {
        return faults.stream()
                .filter(fault -> fault.actsOn(FaultTarget.SPACECRAFT))
                .map(fault -> fault.is(SystemFaults.SPACECRAFT_MANEUVER)
                        ? new Disturbance(fault.atS(), fault.endS(), fault.vector("delta_v_m_s"), 1)
                        : new Disturbance(fault.atS(), fault.endS(), Vector3D.ZERO, fault.number("factor")))
                .toList();
    }

    /** How far some faults have made the clock drift ahead, at a time since the start. */
    public static double clockDriftS(List<Fault> faults, double elapsedS) {
        return faults.stream()
                .filter(fault -> fault.is(SystemFaults.CLOCK_DRIFT) && fault.activeAt(elapsedS))
                .mapToDouble(fault -> 1e-6 * fault.number("rate_ppm") * (elapsedS - fault.atS()))
                .sum();
    }

    /** Wraps an instrument. {@code number} tells several of one target apart. */
    public Instrument into(Instrument instrument, FaultTarget target, int number, Spacecraft spacecraft) {
        List<Injection> injections = Injection.of(faults, noise, String.valueOf(number), target, FaultTarget.CLOCK);
        return injections.isEmpty() ? instrument : new FaultyInstrument(instrument, injections, spacecraft, startS);
    }

    /** Wraps the sensors' output, which goes to flight software with this frame period. */
    public PacketSource into(PacketSource sensors, double framePeriodS) {
        Sampling frames = new Sampling(framePeriodS, 0);
        return faults.isEmpty()
                ? sensors
                : new FaultyLink(
                        sensors,
                        Injection.of(faults, noise, "link", FaultTarget.LINK),
                        new FlightFaults(faults, frames, startS),
                        frames,
                        startS);
    }
}
