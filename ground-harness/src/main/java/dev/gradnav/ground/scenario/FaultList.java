package dev.gradnav.ground.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.Parameter;
import dev.gradnav.sim.fault.SystemFaults;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The value of the key {@code faults}: a list of mappings, each checked against the catalogue. */
final class FaultList {
    private static final int MAX_FAULTS = 1000;
    private static final ValueType<Double> AT = ValueType.number(0, Keys.MAX_DURATION_S);
    private static final ValueType<Double> FOR = ValueType.number(0.001, Keys.MAX_DURATION_S);
    private static final List<FaultKind> KINDS = Sensors.faultKinds();
    private static final ValueType<FaultTarget> TARGET =
            ValueType.choice(KINDS.stream().map(FaultKind::target).distinct().toList(), FaultTarget::name);
    private static final int STATE_ELEMENTS = 6;

    static final ValueType<List<Fault>> TYPE = Entries.list(
            "a list of at most " + MAX_FAULTS + " faults, each like {target: refraction, kind: outage, at_s: 0}",
            MAX_FAULTS,
            ValueType.anyOf(KINDS.stream().map(FaultList::schema).toList()),
            FaultList::read,
            FaultList::print);

    private FaultList() {}

    private static Fault read(Entries entry) {
        FaultTarget target = entry.require("target", TARGET);
        FaultKind kind = entry.require(
                "kind",
                ValueType.choice(
                        KINDS.stream()
                                .filter(each -> each.target().equals(target))
                                .toList(),
                        FaultKind::label));
        double atS = entry.require("at_s", AT);
        double forS = entry.take("for_s", FOR).orElse(kind.instant() ? 0 : Double.POSITIVE_INFINITY);
        Map<String, Object> values = new HashMap<>();
        for (Parameter parameter : kind.parameters()) {
            values.put(
                    parameter.name(),
                    entry.take(parameter.name(), type(parameter))
                            .map(Object.class::cast)
                            .orElse(parameter.defaultValue()));
        }
        entry.requireNoOther(
                kind.label(),
                Stream.concat(
                                Stream.of("at_s", "for_s"),
                                kind.parameters().stream().map(Parameter::name))
                        .toList());
        Fault fault = new Fault(kind, atS, forS, values);
        if (fault.is(SystemFaults.FLIGHT_BIT_FLIP)
                && fault.word("in").equals("state")
                && fault.number("element") >= STATE_ELEMENTS) {
            throw entry.problem("the state's elements are 0 to 5; choose one of them, or say in: covariance");
        }
        return fault;
    }

    private static JsonNode schema(FaultKind kind) {
        ObjectNode schema = ValueType.ofType("object").put("additionalProperties", false);
        schema.putArray("required").add("target").add("kind").add("at_s");
        ObjectNode keys = schema.putObject("properties");
        keys.putObject("target").put("const", kind.target().name());
        keys.putObject("kind").put("const", kind.label());
        keys.set("at_s", AT.schema());
        keys.set("for_s", FOR.schema());
        kind.parameters()
                .forEach(parameter -> keys.set(parameter.name(), type(parameter).schema()));
        return schema;
    }

    private static ValueType<?> type(Parameter parameter) {
        if (parameter instanceof Parameter.Real real) {
            return ValueType.number(real.minimum(), real.maximum());
        }
        if (parameter instanceof Parameter.Whole whole) {
            return ValueType.integer(0, whole.maximum());
        }
        return parameter instanceof Parameter.Triple triple
                ? ValueType.number(-triple.maximum(), triple.maximum()).list(3, 3)
                : ValueType.choice(((Parameter.Word) parameter).words(), word -> word);
    }

    private static String print(Fault fault) {
        String span =
                fault.forS() > 0 && Double.isFinite(fault.forS()) ? ", for_s: " + Decimals.exact(fault.forS()) : "";
        return fault.kind().parameters().stream()
                .map(parameter -> ", " + parameter.name() + ": "
                        + (fault.value(parameter.name()) instanceof Double real
                                ? Decimals.exact(real)
                                : fault.value(parameter.name())))
                .collect(Collectors.joining(
                        "",
                        "{target: " + fault.kind().target().name() + ", kind: "
                                + fault.kind().label() + ", at_s: " + Decimals.exact(fault.atS()) + span,
                        "}"));
    }
}
