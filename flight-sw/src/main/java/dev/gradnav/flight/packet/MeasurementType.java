package dev.gradnav.flight.packet;

/** What the filter can update with. */
public enum MeasurementType {
    GRADIENTS,
    REFRACTION,
    /** Those of any source that a user has plugged in. */
    USER,
    GNSS
}
