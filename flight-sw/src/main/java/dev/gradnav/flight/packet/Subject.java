package dev.gradnav.flight.packet;

/** The part of the system that an event is about. */
public enum Subject {
    NONE,
    GRADIOMETER,
    STAR_TRACKER,
    REFRACTION,
    VALIDATE,
    NAVIGATE,
    HAND_OFF,
    TELEMETRY,
    RECORDER,
    /** Any sensor that a user has plugged in. */
    USER,
    GNSS
}
