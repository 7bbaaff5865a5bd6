package dev.gradnav.sim.injection;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.Injection;
import dev.gradnav.sim.fault.Reading;
import dev.gradnav.sim.fault.SystemFaults;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * An instrument with its own faults and its clock's. It still reads during an outage, so its noise is the same after.
 */
final class FaultyInstrument implements Instrument {
    private final Instrument instrument;
    private final List<Injection> injections;
    private final Spacecraft spacecraft;
    private final double startS;
    private final Packet previous = new Packet();

    FaultyInstrument(Instrument instrument, List<Injection> injections, Spacecraft spacecraft, double startS) {
        this.instrument = instrument;
        this.injections = injections;
        this.spacecraft = spacecraft;
        this.startS = startS;
    }

    @Override
    public Sampling sampling() {
        return instrument.sampling();
    }

    @Override
    public boolean measure(Pose nominal, Packet packet) {
        double elapsedS = nominal.timeS() - startS;
        List<Injection> active = injections.stream()
                .filter(injection -> injection.fault().activeAt(elapsedS))
                .toList();
        // A drifting clock triggers the sensor as well as tagging it, so the tags stay even and the readings move.
        double aheadS =
                FaultInjector.clockDriftS(active.stream().map(Injection::fault).toList(), elapsedS);
        Pose pose = aheadS == 0 ? nominal : spacecraft.at(nominal.timeS() - aheadS);
        if (!instrument.measure(pose, packet)) {
            return false;
        }
        Reading reading = new Reading(instrument, pose, elapsedS, packet);
        active.forEach(injection -> injection.fault().kind().effect().apply(injection, reading));
        if (reading.repeatsPrevious() && previous.length() > 0) {
            packet.load(previous);
        }
        previous.load(packet);
        packet.setTime(nominal.timeS() + sum(active, SystemFaults.CLOCK_JUMP, fault -> fault.number("size_s")));
        return !reading.isDropped();
    }

    private static double sum(List<Injection> active, FaultKind kind, ToDoubleFunction<Fault> value) {
        return active.stream()
                .map(Injection::fault)
                .filter(fault -> fault.is(kind))
                .mapToDouble(value)
                .sum();
    }
}
