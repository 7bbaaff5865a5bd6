package dev.gradnav.flight.packet;

import java.util.List;

/** What the flight software thinks of a sensor. */
public enum SensorHealth {
    HEALTHY,
    /** Its data are in doubt, but still used. */
    SUSPECT,
    /** Its data, or some of its components, are set aside. They are still tested, and taken back when they are good. */
    FAILED,
    /** Nothing usable is arriving from it. */
    SILENT;

    /** Every value, without the copy that {@code values()} makes. */
    public static final List<SensorHealth> ALL = List.of(values());

    public SensorHealth worse(SensorHealth other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Whether the filter is getting anything from the sensor. */
    public boolean delivers() {
        return this == HEALTHY || this == SUSPECT;
    }
}
