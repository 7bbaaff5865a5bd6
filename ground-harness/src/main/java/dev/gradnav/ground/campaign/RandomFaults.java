package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import java.util.List;
import java.util.stream.Stream;

/**
 * The faults that each run draws. Every part is a {@link Draws} template.
 *
 * @param atS for a fault that does not say when it begins
 * @param forS for one that does not say how long it lasts, unless it is of a kind that happens once
 * @param from the faults to choose among, each as likely as another
 */
public record RandomFaults(JsonNode count, JsonNode atS, JsonNode forS, List<JsonNode> from) {
    static final int MAX_COUNT = 20;

    /** Every kind that can strike a scenario, at its default size. */
    static List<JsonNode> catalogue(Scenario scenario) {
        return Sensors.faultKinds(scenario).stream()
                .filter(kind -> !kind.target().equals(FaultTarget.SPACECRAFT) || !scenario.states(Keys.ORBIT_FILE))
                .filter(kind -> !Sensors.needsSimulatedReadings(kind.target()) || !scenario.states(Keys.RECORDED))
                .<JsonNode>map(kind -> Json.MAPPER
                        .createObjectNode()
                        .put("target", kind.target().name())
                        .put("kind", kind.label()))
                .toList();
    }

    /**
     * These, without the faults of sensors that one run does not fly. If that leaves none, the run refuses its draw.
     */
    RandomFaults flownIn(Scenario scenario) {
        List<String> absent = Sensors.faultKinds().stream()
                .map(FaultKind::target)
                .filter(target -> !Sensors.isFlown(target, scenario))
                .map(FaultTarget::name)
                .toList();
        List<JsonNode> possible = from.stream()
                .filter(fault -> absent.stream().noneMatch(fault.path("target").asText()::equalsIgnoreCase))
                .toList();
        return possible.isEmpty() ? this : new RandomFaults(count, atS, forS, possible);
    }

    List<JsonNode> draw(Draws draws) {
        double wanted = Decimals.parse(draws.fill(count).asText()).orElse(-1);
        if (wanted < 0 || wanted > MAX_COUNT || wanted % 1 != 0) {
            throw new IllegalArgumentException(
                    "count must be a whole number from 0 to " + MAX_COUNT + ", or such as {integer: [1, 3]}");
        }
        return Stream.generate(() -> draw(from.get(draws.random().nextInt(from.size())), draws))
                .limit((long) wanted)
                .toList();
    }

    JsonNode draw(JsonNode template, Draws draws) {
        if (!(draws.fill(template) instanceof ObjectNode fault)) {
            throw new IllegalArgumentException(
                    "each fault must be a mapping, such as {target: refraction, kind: outage}");
        }
        String name = fault.path("target").asText() + "_" + fault.path("kind").asText();
        if (!fault.has("at_s")) {
            fault.set("at_s", draws.fill(atS));
        }
        if (!fault.has("for_s")
                && Sensors.faultKinds().stream()
                        .noneMatch(kind -> kind.instant() && kind.name().equalsIgnoreCase(name))) {
            fault.set("for_s", draws.fill(forS));
        }
        return fault;
    }
}
