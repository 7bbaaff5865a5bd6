package dev.gradnav.flight.packet;

/** The air along the rays of one frame. */
public final class AirPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "air",
            Layout.Kind.TELEMETRY,
            0x209,
            "The air at a frame's first 32 sightings that were used. Left out if there are none, or under the"
                    + " refraction law.");

    public static final int MAX_SIGHTINGS = 32;

    public static final Field LATITUDE = FIELDS.repeated("sightings", MAX_SIGHTINGS)
            .reals("latitude_deg", Encoding.F32, 1, "Of the ray's lowest point");
    public static final Field LONGITUDE = FIELDS.reals("longitude_deg", Encoding.F32, 1, "East");
    public static final Field ANGLE =
            FIELDS.reals("angle_rad", Encoding.F32, 1, "The refraction angle, on a sphere of 6,371 km");
    public static final Field HEIGHT = FIELDS.reals(
            "table_height_m", Encoding.F32, 1, "The apparent height above sea level that the table gives that angle");
    public static final Field DEPARTURE = FIELDS.reals(
            "departure_m", Encoding.F32, 1, "The real height less that, as estimated; 0 from the differenced filter");
    public static final Layout LAYOUT = FIELDS.build();

    private AirPacket() {}
}
