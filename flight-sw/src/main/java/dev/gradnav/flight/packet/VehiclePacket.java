package dev.gradnav.flight.packet;

/** What the filter has found of the spacecraft itself. */
public final class VehiclePacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "vehicle",
            Layout.Kind.TELEMETRY,
            0x20C,
            "Estimates, each followed by its standard deviation, which is 0 if it is not estimated. One for each"
                    + " frame, if any is.");

    public static final Field CLOCK_OFFSET =
            FIELDS.reals("clock_offset_s", Encoding.F64, 2, "The onboard time less GPS time");
    public static final Field CLOCK_RATE = FIELDS.reals("clock_rate_ppm", Encoding.F64, 2, "How fast that grows");
    public static final Field RADIATION =
            FIELDS.reals("radiation_coefficient", Encoding.F64, 2, "Of the Sun's radiation pressure");
    public static final Layout LAYOUT = FIELDS.build();

    private VehiclePacket() {}
}
