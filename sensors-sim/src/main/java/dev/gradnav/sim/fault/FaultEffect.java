package dev.gradnav.sim.fault;

/** What a sensor's fault does to each reading while it lasts. */
@FunctionalInterface
public interface FaultEffect {
    /** For a fault that does not act on the readings, but on the link, the orbit or the air. */
    FaultEffect NONE = (injection, reading) -> {};

    void apply(Injection injection, Reading reading);
}
