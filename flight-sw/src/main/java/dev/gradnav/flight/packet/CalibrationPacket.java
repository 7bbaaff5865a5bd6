package dev.gradnav.flight.packet;

/** The scales and biases that the fix has found. */
public final class CalibrationPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "calibration",
            Layout.Kind.TELEMETRY,
            0x208,
            "The calibration of a nine-component gradiometer, each time that it is found anew.");

    public static final Field VALUES =
            FIELDS.reals("values", Encoding.F64, 6, "The scales of x, y and z, then their biases in m/s²");
    public static final Field SIGMAS = FIELDS.reals("sigmas", Encoding.F64, 6, "Their standard deviations");

    public static final Layout LAYOUT = FIELDS.build();

    private CalibrationPacket() {}
}
