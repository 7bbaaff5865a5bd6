package dev.gradnav.flight.model;

/** The WGS 84 ellipsoid. */
public final class EarthFigure {
    public static final double EQUATORIAL_RADIUS_M = 6378137;
    static final double FLATTENING = 1 / 298.257223563;
    public static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    private EarthFigure() {}
}
