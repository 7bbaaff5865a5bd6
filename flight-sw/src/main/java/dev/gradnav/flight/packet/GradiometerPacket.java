package dev.gradnav.flight.packet;

/** One reading of the gravity gradiometer. */
public final class GradiometerPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "gradiometer", Layout.Kind.SENSOR, 0x101, "The gravity gradient at the time tag, biases included.");

    public static final Field GRADIENT = FIELDS.bounded(
            "gradient_e", GradientComponent.COUNT, -1e7, 1e7, "xx, yy, zz, xy, xz, yz in instrument axes");
    public static final Layout LAYOUT = FIELDS.build();

    private GradiometerPacket() {}
}
