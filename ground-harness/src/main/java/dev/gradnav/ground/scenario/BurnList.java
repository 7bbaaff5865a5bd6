package dev.gradnav.ground.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.ground.format.Decimals;
import java.util.List;
import java.util.Optional;

/** The value of the key {@code burns}. */
final class BurnList {
    private static final int MAX_BURNS = 1000;
    private static final ValueType<Double> TIME = ValueType.number(0, Keys.MAX_DURATION_S);
    private static final ValueType<List<Double>> DELTA_V =
            ValueType.number(-1000, 1000).list(3, 3);
    private static final ValueType<Double> SIZE_ERROR = ValueType.number(0, 0.3);
    private static final ValueType<Double> DIRECTION_ERROR = ValueType.number(0, 15);

    static final ValueType<List<PlannedBurn>> TYPE = Entries.list(
            "a list of at most " + MAX_BURNS + " burns, each like {at_s: 3600, delta_v_m_s: [0, 1, 0]}",
            MAX_BURNS,
            schema(),
            BurnList::read,
            BurnList::print);

    private BurnList() {}

    private static PlannedBurn read(Entries entry) {
        double atS = entry.require("at_s", TIME);
        double forS = entry.take("for_s", TIME).orElse(0.0);
        Optional<List<Double>> deltaV = entry.take("delta_v_m_s", DELTA_V);
        double sizeError = entry.take("size_error", SIZE_ERROR).orElse(PlannedBurn.USUAL_SIZE_ERROR);
        double directionErrorDeg =
                entry.take("direction_error_deg", DIRECTION_ERROR).orElse(PlannedBurn.USUAL_DIRECTION_ERROR_DEG);
        entry.requireNoOther("a burn", List.of("at_s", "for_s", "delta_v_m_s", "size_error", "direction_error_deg"));
        return new PlannedBurn(
                atS,
                forS,
                deltaV.filter(parts -> parts.stream().anyMatch(part -> Math.abs(part) > 1e-12))
                        .orElseThrow(() -> entry.problem(
                                "delta_v_m_s is missing or zero; give [radial, along-track, cross-track]")),
                sizeError,
                directionErrorDeg);
    }

    private static JsonNode schema() {
        ObjectNode schema = ValueType.ofType("object").put("additionalProperties", false);
        schema.putArray("required").add("at_s").add("delta_v_m_s");
        ObjectNode keys = schema.putObject("properties");
        keys.set("at_s", TIME.schema());
        keys.set("for_s", TIME.schema());
        keys.set("delta_v_m_s", DELTA_V.schema());
        keys.set("size_error", SIZE_ERROR.schema());
        keys.set("direction_error_deg", DIRECTION_ERROR.schema());
        return schema;
    }

    private static String print(PlannedBurn burn) {
        return "{at_s: " + Decimals.exact(burn.atS()) + ", for_s: " + Decimals.exact(burn.forS()) + ", delta_v_m_s: "
                + DELTA_V.printer().apply(burn.deltaVMS()) + ", size_error: " + Decimals.exact(burn.sizeError())
                + ", direction_error_deg: " + Decimals.exact(burn.directionErrorDeg()) + "}";
    }
}
