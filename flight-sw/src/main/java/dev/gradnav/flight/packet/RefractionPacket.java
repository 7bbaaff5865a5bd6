package dev.gradnav.flight.packet;

/** One exposure of one refraction camera. */
public final class RefractionPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "refraction",
            Layout.Kind.SENSOR,
            0x103,
            "The refracted stars in one exposure of one camera. It is sent even when there are none.");

    public static final int MAX_STARS = 27;
    public static final Field CAMERA = FIELDS.integer("camera", Encoding.U8, "The camera's number, from 0");
    public static final Field STAR =
            FIELDS.repeated("stars", MAX_STARS).integer("star", Encoding.U32, "Catalogue number");
    public static final Field DIRECTION = FIELDS.bounded(
            "direction", 3, -1.001, 1.001, "Unit vector towards the unrefracted star: x, y, z in inertial axes");
    public static final Field ANGLE = FIELDS.bounded(
            "angle_rad", 1, -0.1, 0.1, "Refraction angle; positive when the image is displaced away from the Earth");
    public static final Layout LAYOUT = FIELDS.build();

    private RefractionPacket() {}
}
