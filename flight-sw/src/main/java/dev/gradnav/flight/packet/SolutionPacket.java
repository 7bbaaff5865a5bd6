package dev.gradnav.flight.packet;

/** The navigation solution of one frame. */
public final class SolutionPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "solution",
            Layout.Kind.TELEMETRY,
            0x201,
            "The orbit at the time tag, which is the frame's. One for each frame.");

    public static final Field FRAME =
            FIELDS.integer("frame", Encoding.U32, "The frame's number, from 0 at the scenario's start");
    public static final Field MODE = FIELDS.code("mode", Mode.values(), "How far to trust the solution");
    public static final Field SHED = FIELDS.code("shed", Shedding.values(), "Work given up to meet the deadline");
    public static final Field POSITION = FIELDS.reals("position_m", Encoding.F64, 3, "x, y, z in inertial axes");
    public static final Field VELOCITY = FIELDS.reals("velocity_m_s", Encoding.F64, 3, "x, y, z in inertial axes");
    public static final Field COVARIANCE = FIELDS.reals(
            "covariance",
            Encoding.F64,
            21,
            "Lower triangle by rows (00, 10, 11, 20, ...) for position then velocity, in m and m/s");
    public static final Layout LAYOUT = FIELDS.build();

    private SolutionPacket() {}

    /** The place in {@link #COVARIANCE} of an element of the matrix. */
    public static int covarianceIndex(int row, int column) {
        int high = Math.max(row, column);
        return high * (high + 1) / 2 + Math.min(row, column);
    }
}
