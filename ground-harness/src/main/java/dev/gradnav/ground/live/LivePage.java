package dev.gradnav.ground.live;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.report.Heading;
import dev.gradnav.ground.report.Html;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.ground.score.Summary;
import java.util.Map;

/** The live page's markup. Its data come later, from {@link LiveFeed}. */
final class LivePage {
    private LivePage() {}

    static Html of(Scenario scenario, boolean takesFaults) {
        ObjectNode data = Json.MAPPER
                .createObjectNode()
                .put("durationS", scenario.get(Keys.DURATION))
                .put("deadlineMs", scenario.get(Keys.DEADLINE));
        ArrayNode kinds = data.putArray("faultKinds");
        Sensors.faultKinds(scenario).stream().filter(kind -> takesFaults).forEach(kind -> {
            ObjectNode one = kinds.addObject()
                    .put("target", kind.target().name())
                    .put("kind", kind.label())
                    .put("instant", kind.instant());
            one.set("parameters", Json.MAPPER.valueToTree(kind.parameters()));
        });
        String title = scenario.get(Keys.NAME) + ", seed " + scenario.get(Keys.SEED);
        return Html.page(
                "live",
                new Heading(
                        title,
                        "Live: the " + Field.label(scenario.get(Keys.FILTER)) + " filter, from "
                                + scenario.get(Keys.START) + "."),
                Map.of(),
                data,
                Summary.Platform.current());
    }
}
