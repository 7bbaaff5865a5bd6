package dev.gradnav.flight.packet;

/** Where one frame's time went. */
public final class TimingPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "timing", Layout.Kind.TELEMETRY, 0x203, "Wall time spent on a frame. It is the last packet of each frame.");

    public static final Field LATENCY =
            FIELDS.reals("latency_us", Encoding.F32, 1, "From the scheduled release to the published solution");
    public static final Field STAGES = FIELDS.reals(
            "stage_us", Encoding.F32, 3, "Compute time on the frame and its packets: validate, navigate, hand off");
    public static final Field MISSED =
            FIELDS.integer("deadline_missed", Encoding.U8, "1 if the latency passed the deadline");
    public static final Field CAUGHT_UP =
            FIELDS.integer("caught_up", Encoding.U8, "1 if the frame was released when the next was already due");
    public static final Field SKIPPED =
            FIELDS.integer("frames_skipped", Encoding.U32, "Frames passed over just before this one");
    public static final Layout LAYOUT = FIELDS.build();

    private TimingPacket() {}
}
