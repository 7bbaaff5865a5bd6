package dev.gradnav.flight.packet;

/**
 * The packets' time code: GPS seconds since 1980-01-06 in 32 bits, and 16 bits of fraction. A double holds every such
 * time exactly, so flight times are doubles that can be compared and subtracted without rounding.
 */
public final class CucTime {
    private static final double UNITS_PER_SECOND = 65536;

    /** The first time that the code cannot hold, in the year 2116. */
    public static final double END_S = 0x1p32;

    /** The step between two codes. */
    public static final double RESOLUTION_S = 1 / UNITS_PER_SECOND;

    private CucTime() {}

    /** The nearest time that the code can hold. */
    public static double round(double gpsSeconds) {
        return toSeconds(toUnits(gpsSeconds));
    }

    static long toUnits(double gpsSeconds) {
        return Math.round(gpsSeconds * UNITS_PER_SECOND);
    }

    static double toSeconds(long units) {
        return units / UNITS_PER_SECOND;
    }
}
