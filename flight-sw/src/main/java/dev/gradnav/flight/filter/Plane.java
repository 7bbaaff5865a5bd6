package dev.gradnav.flight.filter;

/** The two parts of an orbit's error, which hardly mix. Recovery widens only the one in doubt, and keeps the other. */
public enum Plane {
    /** Radial and along-track. */
    IN_PLANE,
    CROSS_TRACK;

    /** The part that an axis belongs to: 0 radial, 1 along-track, 2 cross-track. */
    static Plane of(int axis) {
        return axis == 2 ? CROSS_TRACK : IN_PLANE;
    }
}
