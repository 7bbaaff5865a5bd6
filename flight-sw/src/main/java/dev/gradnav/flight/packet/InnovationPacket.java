package dev.gradnav.flight.packet;

/** The innovations of one frame. */
public final class InnovationPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "innovations",
            Layout.Kind.TELEMETRY,
            0x205,
            "A frame's first 64 scalar measurements, each less its prediction. Left out if there are none.");

    public static final int MAX_INNOVATIONS = 64;

    /** The channel of refraction angles. Those before it are the {@link GradientComponent}s. */
    public static final int REFRACTION_CHANNEL = GradientComponent.COUNT;

    /** The channel of the accelerometers' common mode. */
    public static final int DRAG_CHANNEL = REFRACTION_CHANNEL + 1;

    /** The channels from this one on are given to the other sources, in the order of the {@link SourcePacket}. */
    public static final int FIRST_FREE_CHANNEL = DRAG_CHANNEL + 1;

    public static final Field CHANNEL = FIELDS.repeated("innovations", MAX_INNOVATIONS)
            .integer(
                    "channel",
                    Encoding.U8,
                    "0 to 5: gradient xx, yy, zz, xy, xz, yz; 6: refraction angle; 7: drag;"
                            + " from 8: those of the sources packet, in its order");
    public static final Field USED = FIELDS.integer("used", Encoding.U8, "1 if it updated the filter");
    public static final Field INNOVATION = FIELDS.reals("innovation", Encoding.F32, 1, "In E, rad or m/s²");
    public static final Field SIGMA = FIELDS.reals("sigma", Encoding.F32, 1, "Its predicted standard deviation");
    public static final Layout LAYOUT = FIELDS.build();

    private InnovationPacket() {}
}
