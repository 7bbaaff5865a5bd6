package dev.gradnav.ground.campaign;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.ListPath;
import dev.gradnav.ground.scenario.ValueType;
import dev.gradnav.ground.scenario.YamlValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The {@code bisect} block of one case as it was typed: the campaign's keys, with the case's own over them. */
final class BisectBlock {
    private static final String EXAMPLE = "{key: faults.0.size_e, range: [0.1, 10], find: detection}";
    private static final List<String> KEYS =
            List.of("key", "range", "find", "scale", "tolerance", "scan", "fault", "must_bracket");
    private static final int DEFAULT_SCAN = 5;
    private static final double DEFAULT_LOG_TOLERANCE = 0.1;
    private static final int DEFAULT_LINEAR_STEPS = 100;

    private final YamlValue place;
    private final Map<String, YamlValue> entries = new LinkedHashMap<>();

    /** Takes at least one block. Later ones win. */
    BisectBlock(List<YamlValue> blocks) {
        place = blocks.get(blocks.size() - 1);
        blocks.forEach(block -> entries.putAll(block.section("bisect", EXAMPLE, KEYS)));
    }

    /** Where a key was given, or else the block. */
    YamlValue placeOf(String name) {
        return entries.getOrDefault(name, place);
    }

    Bisect read() {
        String key = require("key", ValueType.text()).toLowerCase(Locale.ROOT);
        List<Double> range = require("range", ValueType.number(-1e15, 1e15).list(2, 2));
        Bisect.Goal goal = require("find", ValueType.choice(Bisect.Goal.class));
        Bisect.Scale scale = find("scale", ValueType.choice(Bisect.Scale.class)).orElse(Bisect.Scale.LINEAR);
        double from = range.get(0);
        double to = range.get(1);
        if (from == to) {
            throw placeOf("range").mustBe("range", "two different values");
        }
        if (scale == Bisect.Scale.LOG && Math.signum(from) != Math.signum(to)) {
            throw placeOf("range").mustBe("range", "on one side of zero, for scale: log");
        }
        if (goal != Bisect.Goal.DETECTION && entries.containsKey("fault")) {
            throw placeOf("fault").error("fault is only for find: detection; remove it");
        }
        return new Bisect(
                key,
                from,
                to,
                scale,
                find("tolerance", ValueType.number(1e-15, 1e15))
                        .orElse(
                                scale == Bisect.Scale.LOG
                                        ? DEFAULT_LOG_TOLERANCE
                                        : Decimals.round(Math.abs(to - from) / DEFAULT_LINEAR_STEPS, 3)),
                find("scan", ValueType.integer(2, 1000)).orElse(DEFAULT_SCAN),
                goal,
                find("fault", ValueType.integer(0, 999))
                        .orElseGet(() -> ListPath.of(key)
                                .filter(path -> path.list().equals(Keys.FAULTS))
                                .map(path -> path.entry().orElse(0))
                                .orElse(0)),
                find("must_bracket", ValueType.flag()).orElse(true));
    }

    private <T> Optional<T> find(String name, ValueType<T> type) {
        return Optional.ofNullable(entries.get(name)).map(value -> value.as(name, type));
    }

    private <T> T require(String name, ValueType<T> type) {
        return find(name, type).orElseThrow(() -> place.error("bisect has no " + name + "; write such as " + EXAMPLE));
    }
}
