package dev.gradnav.flight.packet;

/** What the filter can update with. */
public enum MeasurementType {
    GRADIENTS,
    REFRACTION
}
