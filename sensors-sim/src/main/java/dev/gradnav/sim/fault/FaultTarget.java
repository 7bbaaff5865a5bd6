package dev.gradnav.sim.fault;

import java.util.List;

/**
 * What a fault acts on: a sensor, or one of the parts below.
 *
 * @param name as a scenario writes it. A sensor's is also the subject of the flight software's events about it.
 */
public record FaultTarget(String name) {
    public static final FaultTarget LINK = new FaultTarget("link");

    /** The clock that all the instruments share. */
    public static final FaultTarget CLOCK = new FaultTarget("clock");

    public static final FaultTarget FLIGHT = new FaultTarget("flight");
    public static final FaultTarget SPACECRAFT = new FaultTarget("spacecraft");

    public FaultTarget {
        if (!name.matches("[a-z][a-z0-9_]*")) {
            throw new IllegalArgumentException("a fault target's name must be like star_tracker, but is " + name);
        }
    }

    public boolean isSensor() {
        return !List.of(LINK, CLOCK, FLIGHT, SPACECRAFT).contains(this);
    }
}
