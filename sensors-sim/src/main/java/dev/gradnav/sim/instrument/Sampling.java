package dev.gradnav.sim.instrument;

import dev.gradnav.flight.packet.CucTime;

/**
 * When a sensor reads.
 *
 * @param phaseS the time of its first sample, after the run's start
 */
public record Sampling(double periodS, double phaseS) {
    /** A sample's GPS time. The sensor reads at exactly the time that its packet can state. */
    public double timeOf(double startS, long sample) {
        return CucTime.round(startS + (phaseS + sample * periodS));
    }

    /** The time of the first sample that is not before a given one. */
    public double timeAtOrAfter(double startS, double timeS) {
        return timeOf(startS, (long) Math.ceil((timeS - startS - phaseS - CucTime.RESOLUTION_S / 2) / periodS));
    }
}
