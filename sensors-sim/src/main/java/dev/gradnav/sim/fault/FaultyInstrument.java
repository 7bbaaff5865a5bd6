package dev.gradnav.sim.fault;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.sim.instrument.GradientInstrument;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.instrument.StarTracker;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * An instrument with its own faults and its clock's. It still reads during an outage, so its noise is the same after.
 */
final class FaultyInstrument implements Instrument {
    private static final Set<FaultKind> OUTAGES =
            Set.of(FaultKind.GRADIOMETER_OUTAGE, FaultKind.STAR_TRACKER_OUTAGE, FaultKind.REFRACTION_OUTAGE);
    private static final Set<FaultKind> STUCK = Set.of(FaultKind.GRADIOMETER_STUCK, FaultKind.STAR_TRACKER_STUCK);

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
                sum(active, FaultKind.CLOCK_DRIFT, fault -> 1e-6 * fault.number("rate_ppm") * (elapsedS - fault.atS()));
        Pose pose = aheadS == 0 ? nominal : spacecraft.at(nominal.timeS() - aheadS);
        boolean sent = instrument.measure(pose, packet);
        for (Injection injection : active) {
            sent &= !OUTAGES.contains(injection.fault().kind());
            if (instrument instanceof GradientInstrument gradiometer) {
                Distortions.gradient(injection, gradiometer, packet);
            } else if (instrument instanceof StarTracker) {
                Distortions.attitude(injection, packet);
            } else {
                Distortions.stars(injection, pose, packet);
            }
        }
        if (previous.length() > 0
                && active.stream()
                        .anyMatch(injection -> STUCK.contains(injection.fault().kind()))) {
            packet.load(previous);
        }
        previous.load(packet);
        packet.setTime(nominal.timeS() + sum(active, FaultKind.CLOCK_JUMP, fault -> fault.number("size_s")));
        return sent;
    }

    private static double sum(List<Injection> active, FaultKind kind, ToDoubleFunction<Fault> value) {
        return active.stream()
                .map(Injection::fault)
                .filter(fault -> fault.kind() == kind)
                .mapToDouble(value)
                .sum();
    }
}
