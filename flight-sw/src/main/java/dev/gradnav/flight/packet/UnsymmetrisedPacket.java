package dev.gradnav.flight.packet;

/** One reading of a gradiometer that gives all nine components. */
public final class UnsymmetrisedPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "unsymmetrised",
            Layout.Kind.SENSOR,
            0x105,
            "Nine components at the time tag, with the scales and biases of their axes. Only"
                    + " the fix calibrates them.");

    public static final Field GRADIENT = FIELDS.bounded(
            "gradient_e",
            9,
            -1e12,
            1e12,
            "xx, xy, xz, yx, ... in instrument axes. The first index is the sensing axis");

    public static final Layout LAYOUT = FIELDS.build();

    private UnsymmetrisedPacket() {}
}
