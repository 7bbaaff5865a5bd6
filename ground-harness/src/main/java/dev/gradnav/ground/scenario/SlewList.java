package dev.gradnav.ground.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.truth.Slew;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The value of the key {@code truth.attitude.slews}: a list of mappings. */
final class SlewList {
    private static final int MAX_ENTRIES = 1000;
    private static final ValueType<Double> AT = ValueType.number(0, Keys.MAX_DURATION_S);
    private static final ValueType<Double> SPAN = ValueType.number(1, Keys.MAX_DURATION_S);
    private static final ValueType<Double> ANGLE = ValueType.number(-360, 360);
    private static final ValueType<List<Double>> AXIS =
            ValueType.number(-1000, 1000).list(3, 3);
    private static final List<String> NAMES = List.of("at_s", "for_s", "angle_deg", "axis", "every_s", "alternate");
    private static final List<ValueType<?>> TYPES = List.of(AT, SPAN, ANGLE, AXIS, SPAN, ValueType.flag());
    private static final int REQUIRED = 4;

    static final ValueType<List<Slew>> TYPE = Entries.list(
            "a list of at most " + MAX_ENTRIES
                    + " slews, each like {at_s: 900, for_s: 120, angle_deg: 60, axis: [0, 0, 1], every_s: 1800}",
            MAX_ENTRIES,
            schema(),
            SlewList::read,
            SlewList::print);

    private SlewList() {}

    private static Slew read(Entries entry) {
        double atS = entry.require("at_s", AT);
        double forS = entry.require("for_s", SPAN);
        double angleDeg = entry.require("angle_deg", ANGLE);
        List<Double> axis = entry.require("axis", AXIS);
        double everyS = entry.take("every_s", SPAN).orElse(Double.POSITIVE_INFINITY);
        boolean alternates = entry.take("alternate", ValueType.flag()).orElse(false);
        entry.requireNoOther("a slew", NAMES);
        try {
            return new Slew(
                    atS, forS, new Vector3D(axis.get(0), axis.get(1), axis.get(2)), angleDeg, everyS, alternates);
        } catch (IllegalArgumentException e) {
            throw entry.problem(String.valueOf(e.getMessage()));
        }
    }

    private static JsonNode schema() {
        ObjectNode schema = ValueType.ofType("object").put("additionalProperties", false);
        NAMES.subList(0, REQUIRED).forEach(schema.putArray("required")::add);
        ObjectNode keys = schema.putObject("properties");
        IntStream.range(0, NAMES.size())
                .forEach(i -> keys.set(NAMES.get(i), TYPES.get(i).schema()));
        return schema;
    }

    private static String print(Slew slew) {
        Vector3D axis = slew.axis();
        return "{at_s: " + Decimals.exact(slew.atS()) + ", for_s: " + Decimals.exact(slew.forS()) + ", angle_deg: "
                + Decimals.exact(slew.angleDeg()) + ", axis: "
                + AXIS.printer().apply(List.of(axis.getX(), axis.getY(), axis.getZ()))
                + (Double.isFinite(slew.everyS()) ? ", every_s: " + Decimals.exact(slew.everyS()) : "")
                + (slew.alternates() ? ", alternate: true}" : "}");
    }
}
