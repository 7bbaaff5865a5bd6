package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.ListPath;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.scenario.ValueType;
import dev.gradnav.ground.scenario.YamlValue;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.sim.truth.Noise;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a campaign file. Each value is tried on the scenario as it is read, so that a message can name its line. */
public final class CampaignReader {
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "scenario",
            "set",
            "seeds",
            "cases",
            "sweep",
            "disperse",
            "bisect",
            "random_faults",
            "time_limit_s",
            "expect",
            "flight_program");
    private static final double DEFAULT_TIME_LIMIT_S = 3600;

    private final Path file;
    private final Path base;
    private final Map<String, YamlValue> root;
    private final Scenario scenario;
    private final Map<String, YamlValue> bisectOfCases = new LinkedHashMap<>();

    /** {@code overrides} are applied after the file's own {@code set}. */
    public CampaignReader(Path file, Consumer<ScenarioReader> overrides) {
        this.file = file;
        base = InputFile.resolve(file.toAbsolutePath().resolveSibling(""));
        YamlValue text = YamlValue.read(file);
        // The format comes first, since a newer one would explain any unknown key.
        YamlValue format = text.entries().get("format");
        if (format != null) {
            int version = format.as("format", ValueType.integer(1, 1000));
            if (version > Campaign.FORMAT) {
                throw format.error("format " + InputException.tooNew(version, Campaign.FORMAT));
            }
        }
        if (text.entries().containsKey("truth") || text.entries().containsKey("flight")) {
            throw new InputException(
                    file, "this is a scenario, and a campaign names one; see config/campaigns/baseline.yaml");
        }
        root = text.section("the campaign", "{scenario: baseline.yaml}", KEYS);
        YamlValue named = require("scenario", "a scenario file");
        Path path = named.as("scenario", ValueType.path(), base);
        if (!Files.exists(path)) {
            throw named.error(
                    "scenario names " + path + ", but there is no such file; a path is relative to the campaign");
        }
        ScenarioReader reader = new ScenarioReader(path);
        settings("set").forEach((key, value) -> set(reader, key, value, value.data()));
        overrides.accept(reader.set(Keys.SEED + "=null"));
        scenario = reader.scenario();
        if (scenario.states(Keys.SEED)) {
            throw scenario.error(Keys.SEED, "cannot be set for a campaign; give its seeds in its file");
        }
    }

    public Campaign campaign() {
        Campaign.Seeds seeds = seeds(require("seeds", "such as {from: 1, count: 20}, or a list"));
        Map<String, YamlValue> axes = leaves("", settings("sweep"));
        List<Campaign.Case> cases = cases();
        requireWithinLimits(axes, cases.size(), seeds.count());
        Map<String, List<JsonNode>> sweep = new LinkedHashMap<>();
        // A key such as faults.0.size_e needs the fault that its case, or a key before it, has given.
        List<ScenarioReader> trials = cases.stream().map(this::trial).toList();
        axes.forEach((key, values) -> {
            requireNotUndoing(key, values, sweep.keySet());
            sweep.put(key, axis(key, values, trials));
        });
        Map<String, JsonNode> disperse = new LinkedHashMap<>();
        leaves("", settings("disperse")).forEach((key, template) -> {
            if (sweep.containsKey(key)) {
                throw template.error(key + " is both swept and dispersed; keep one");
            }
            requireNotUndoing(key, template, sweep.keySet());
            requireNotUndoing(key, template, disperse.keySet());
            trialsFor(key, trials)
                    .forEach(trial -> tryDraws(trial, key, template, draws -> draws.fill(template.data())));
            disperse.put(key, template.data());
        });
        Campaign campaign = new Campaign(
                find("name")
                        .map(name -> name.as("name", ValueType.text()))
                        .orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")),
                scenario.toStatedYaml(),
                base.toString(),
                seeds,
                cases,
                sweep,
                disperse,
                find("random_faults").map(this::randomFaults).orElse(null),
                find("time_limit_s")
                        .map(limit -> limit.as("time_limit_s", ValueType.number(0.001, 1e7)))
                        .orElse(DEFAULT_TIME_LIMIT_S),
                find("expect").map(Limits::read).orElse(Limits.NONE),
                find("flight_program").map(CampaignReader::arguments).orElse(List.of()),
                List.of());
        return campaign.bisecting(new BisectReader(file, campaign, find("bisect"), bisectOfCases).read(trials));
    }

    private static List<String> arguments(YamlValue stated) {
        if (stated.items().isEmpty()
                || !stated.items().stream()
                        .allMatch(word ->
                                word.data().isTextual() && word.data().asText().indexOf(0) < 0)) {
            throw stated.mustBe("flight_program", "a list of words, such as [./flight, \"{port}\", \"{upload}\"]");
        }
        return stated.items().stream().map(word -> word.data().asText()).toList();
    }

    private static Campaign.Seeds seeds(YamlValue stated) {
        if (stated.data().isArray()) {
            List<Long> listed = stated.as("seeds", ValueType.seed().list(1, Campaign.MAX_RUNS));
            if (new HashSet<>(listed).size() < listed.size()) {
                throw stated.error("seeds lists a seed twice, which would count its runs twice; keep one");
            }
            return new Campaign.Seeds(0, listed.size(), listed);
        }
        Map<String, YamlValue> range =
                stated.section("seeds", "{from: 1, count: 20}, or a list", List.of("from", "count"));
        YamlValue from = range.get("from");
        YamlValue count = range.get("count");
        if (count == null) {
            throw stated.error("seeds has no count; write such as {from: 1, count: 20}");
        }
        Campaign.Seeds seeds = new Campaign.Seeds(
                from == null ? 1 : from.as("from", ValueType.seed()),
                count.as("count", ValueType.integer(1, Campaign.MAX_RUNS)),
                List.of());
        if (seeds.get(seeds.count() - 1) < seeds.from()) {
            throw stated.error("the seeds run past 63 bits; start lower");
        }
        return seeds;
    }

    private List<Campaign.Case> cases() {
        List<Campaign.Case> cases = new ArrayList<>();
        find("cases")
                .ifPresent(all -> all.mapping("cases", "{high: {truth.orbit.semi_major_axis_km: 7000}}")
                        .forEach((name, stated) -> {
                            new YamlValue(TextNode.valueOf(name), stated.origin(), Map.of(), List.of())
                                    .as("a case's name", ValueType.text());
                            Map<String, YamlValue> entries =
                                    lowered(stated.mapping(name, "{flight.differencing_interval: 10}"));
                            Limits expect = Optional.ofNullable(entries.remove("expect"))
                                    .map(Limits::read)
                                    .orElse(Limits.NONE);
                            Optional.ofNullable(entries.remove("bisect"))
                                    .ifPresent(block -> bisectOfCases.put(name, block));
                            ScenarioReader trial = trial();
                            Map<String, JsonNode> set = new LinkedHashMap<>();
                            entries.forEach((key, value) -> {
                                set(trial, key, value, value.data());
                                set.put(key, value.data());
                            });
                            trial.scenario();
                            cases.add(new Campaign.Case(name, set, expect));
                        }));
        return cases.isEmpty() ? List.of(new Campaign.Case("", Map.of(), Limits.NONE)) : cases;
    }

    private void requireWithinLimits(Map<String, YamlValue> axes, int cases, int seeds) {
        double groups = axes.values().stream()
                .mapToDouble(values -> Math.max(1, values.items().size()))
                .reduce(cases, (a, b) -> a * b);
        if (groups > Campaign.MAX_GROUPS || groups * seeds > Campaign.MAX_RUNS) {
            throw new InputException(
                    file,
                    "its sweep and cases make " + Decimals.exact(groups) + " groups and "
                            + Decimals.exact(groups * seeds) + " runs, past the limit of " + Campaign.MAX_GROUPS
                            + " groups or " + Campaign.MAX_RUNS + " runs; sweep fewer values, or use disperse");
        }
    }

    private List<JsonNode> axis(String key, YamlValue values, List<ScenarioReader> trials) {
        List<JsonNode> items = values.items().stream().map(YamlValue::data).toList();
        if (items.isEmpty() || new HashSet<>(items).size() < items.size()) {
            throw values.mustBe(key, "a list of the values to sweep, each once");
        }
        for (ScenarioReader trial : trialsFor(key, trials)) {
            values.items().forEach(item -> set(new ScenarioReader(trial), key, item, item.data()));
            set(trial, key, values.items().get(0), items.get(0));
        }
        return items;
    }

    /** Every case's trial for a key of a list of faults, burns or slews. Any other key is the same in all. */
    private List<ScenarioReader> trialsFor(String key, List<ScenarioReader> ofCases) {
        return ListPath.of(key).isPresent() || ListPath.of(key + ".0").isPresent() ? ofCases : List.of(trial());
    }

    private static void requireNotUndoing(String key, YamlValue place, Set<String> earlier) {
        earlier.stream()
                .filter(other -> other.startsWith(key + "."))
                .findFirst()
                .filter(other -> ListPath.of(other).isPresent())
                .ifPresent(other -> {
                    throw place.error(
                            key + " would replace " + other + ", which is set before it; set the whole first");
                });
    }

    private RandomFaults randomFaults(YamlValue block) {
        Map<String, YamlValue> parts =
                block.section("random_faults", "{count: 1}", List.of("count", "at_s", "for_s", "from"));
        YamlValue from = parts.get("from");
        if (from != null && from.items().isEmpty()) {
            throw from.mustBe("from", "a list of faults, such as [{target: refraction, kind: outage}]");
        }
        double durationS = new Inputs(scenario, note -> {}).scenario().get(Keys.DURATION);
        BiFunction<String, JsonNode, JsonNode> part =
                (name, fallback) -> parts.containsKey(name) ? parts.get(name).data() : fallback;
        RandomFaults faults = new RandomFaults(
                part.apply("count", TextNode.valueOf("1")),
                part.apply("at_s", uniform(durationS / 3, durationS * 2 / 3)),
                part.apply("for_s", uniform(durationS / 200, durationS / 12)),
                from == null
                        ? RandomFaults.catalogue(scenario)
                        : from.items().stream().map(YamlValue::data).toList());
        Stream.ofNullable(from)
                .flatMap(list -> list.items().stream())
                .forEach(template -> tryDraws(
                        trial(),
                        "faults",
                        template,
                        draws -> Json.MAPPER.createArrayNode().add(faults.draw(template.data(), draws))));
        tryDraws(
                trial(), "faults", block, draws -> Json.MAPPER.createArrayNode().addAll(faults.draw(draws)));
        return faults;
    }

    private static JsonNode uniform(double low, double high) {
        ObjectNode distribution = Json.MAPPER.createObjectNode();
        distribution.putArray("uniform").add(Decimals.exact(low)).add(Decimals.exact(high));
        return distribution;
    }

    private void tryDraws(ScenarioReader trial, String key, YamlValue template, Function<Draws, JsonNode> draw) {
        try {
            Runs.drawInRange(
                    new Draws(new Noise(0).stream(key)), draws -> set(trial, key, template, draw.apply(draws)));
        } catch (IllegalArgumentException e) {
            throw template.error(key + ": " + e.getMessage());
        }
    }

    private ScenarioReader trial() {
        return new ScenarioReader(file.toString(), scenario.toStatedYaml());
    }

    private ScenarioReader trial(Campaign.Case of) {
        ScenarioReader trial = trial();
        of.set().forEach((key, value) -> trial.set(key, YamlValue.print(value), file.toString(), base));
        return trial;
    }

    private void set(ScenarioReader reader, String key, YamlValue place, JsonNode value) {
        if (key.equals(Keys.SEED.path())) {
            throw place.error("a campaign takes its seeds from the key seeds; give them there");
        }
        reader.set(key, YamlValue.print(value), place.origin(), base);
    }

    private Map<String, YamlValue> settings(String name) {
        return lowered(find(name)
                .map(value -> value.mapping(name, "{flight.differencing_interval: ...}"))
                .orElse(Map.of()));
    }

    /** Nested sections, as dotted keys. */
    private static Map<String, YamlValue> leaves(String prefix, Map<String, YamlValue> entries) {
        Map<String, YamlValue> leaves = new LinkedHashMap<>();
        entries.forEach((key, value) -> {
            boolean section = !value.entries().isEmpty()
                    && !Draws.isDistribution(value.data())
                    && Keys.all().stream().noneMatch(known -> known.path().equals(prefix + key));
            (section ? leaves(prefix + key + ".", lowered(value.entries())) : Map.of(prefix + key, value))
                    .forEach((name, leaf) -> {
                        if (leaves.put(name, leaf) != null) {
                            throw leaf.error(name + " is given twice; keep one");
                        }
                    });
        });
        return leaves;
    }

    private static Map<String, YamlValue> lowered(Map<String, YamlValue> entries) {
        Map<String, YamlValue> lowered = new LinkedHashMap<>();
        entries.forEach((key, value) -> lowered.put(key.toLowerCase(Locale.ROOT), value));
        return lowered;
    }

    private Optional<YamlValue> find(String key) {
        return Optional.ofNullable(root.get(key));
    }

    private YamlValue require(String key, String expected) {
        return find(key).orElseThrow(() -> new InputException(file, key + " is missing; it must be " + expected));
    }
}
