package dev.gradnav.flight.filter;

/** The two parts of an orbit's error, which hardly mix. Recovery widens only the one in doubt, and keeps the other. */
public enum Plane {
    /** Radial and along-track. */
    IN_PLANE,
    CROSS_TRACK
}
