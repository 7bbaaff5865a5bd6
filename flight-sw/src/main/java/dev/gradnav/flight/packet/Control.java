package dev.gradnav.flight.packet;

/** What the filter does with one type of measurement. */
public enum Control {
    /** Use it if it passes the checks. */
    ACCEPT,
    INHIBIT,
    /** Use it without the gate. */
    FORCE
}
