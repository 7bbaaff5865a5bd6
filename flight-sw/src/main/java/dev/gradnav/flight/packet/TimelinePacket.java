package dev.gradnav.flight.packet;

/** When each stage worked on one frame. */
public final class TimelinePacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "timeline",
            Layout.Kind.TELEMETRY,
            0x20D,
            "Sent for a frame that was late, or for every frame while"
                    + " tracing. The stages are validate, navigate and hand off.");

    public static final Field FRAME = FIELDS.integer("frame", Encoding.U32, "The frame's number");
    public static final Field RELEASE =
            FIELDS.reals("release_us", Encoding.F64, 1, "Its scheduled release, on the computer's monotonic clock");
    public static final Field WOKE =
            FIELDS.reals("woke_us", Encoding.F32, 1, "From then until the executive released it");
    public static final Field BEGAN =
            FIELDS.reals("began_us", Encoding.F32, 3, "From then until each stage began on it");
    public static final Field ENDED = FIELDS.reals("ended_us", Encoding.F32, 3, "And until each had finished");
    public static final Field CPU =
            FIELDS.reals("cpu_us", Encoding.F32, 3, "The processor time that each had in between");
    public static final Layout LAYOUT = FIELDS.build();

    private TimelinePacket() {}
}
