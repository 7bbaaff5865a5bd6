package dev.gradnav.flight.packet;

/** One reading of the star tracker. */
public final class AttitudePacket {
    private static final Layout.Builder FIELDS =
            Layout.of("attitude", Layout.Kind.SENSOR, 0x102, "The star tracker's attitude at the time tag.");

    public static final Field QUATERNION = FIELDS.bounded(
            "quaternion", 4, -1.001, 1.001, "w, x, y, z, of unit length; v_inertial = q v_instrument q* (Hamilton)");
    public static final Layout LAYOUT = FIELDS.build();

    private AttitudePacket() {}
}
