package dev.gradnav.flight.packet.gnss;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;

/** One position fix of the GNSS receiver. */
public final class GnssPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "gnss",
            Layout.Kind.SENSOR,
            0x106,
            "The GNSS receiver's position at the time tag. None is sent without a fix.");

    public static final Field POSITION =
            FIELDS.bounded("position_m", 3, -1e9, 1e9, "x, y, z of the centre of mass in Earth-fixed axes (ITRF)");
    public static final Field FIX_TIME = FIELDS.bounded(
            "fix_time_s",
            1,
            0,
            CucTime.END_S,
            "The fix's GPS time, as the receiver solved it; 0 if that is the time tag");
    public static final Layout LAYOUT = FIELDS.build();

    private GnssPacket() {}
}
