package dev.gradnav.flight.packet;

/** How far the solution can be trusted. */
public enum Mode {
    /** The filter is still settling, after a start or a reset. */
    CONVERGING,
    NOMINAL,
    /** One type of measurement is missing or in doubt. */
    DEGRADED,
    /** No measurement is being used: the solution is a prediction. */
    COASTING,
    /** The solution is not to be used. */
    LOST
}
