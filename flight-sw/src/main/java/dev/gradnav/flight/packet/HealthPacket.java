package dev.gradnav.flight.packet;

import java.util.List;

/** What the filter did with its measurements in one frame. */
public final class HealthPacket {
    private static final Layout.Builder FIELDS = Layout.of(
            "health",
            Layout.Kind.TELEMETRY,
            0x202,
            "What the filter did with its measurements. One for each frame. Pairs are"
                    + " gradient components, then stars.");

    public static final Field USED = FIELDS.integers("used", Encoding.U16, 2, "Measurements that updated the filter");
    public static final Field REJECTED =
            FIELDS.integers("rejected", Encoding.U16, 2, "Measurements that failed a check");
    public static final Field CONTROLS = FIELDS.codes("controls", Control.values(), 2, "The operator's setting");
    public static final Field STARS_SEEN =
            FIELDS.integer("stars_seen", Encoding.U16, "Stars reported since the frame before");
    public static final Field SENSORS =
            FIELDS.codes("sensors", SensorHealth.values(), 3, "Gradiometer, star tracker, refraction");
    /** The sensors that have a place in {@link #SENSORS}, in its order. */
    public static final List<Subject> SUBJECTS = List.of(Subject.GRADIOMETER, Subject.STAR_TRACKER, Subject.REFRACTION);

    public static final Layout LAYOUT = FIELDS.build();

    private HealthPacket() {}

    /** Whether a type has a place here, at its ordinal. The others are in the {@link SourcePacket}. */
    public static boolean holds(MeasurementType type) {
        return type.ordinal() < USED.count();
    }
}
