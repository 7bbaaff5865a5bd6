package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.ShellCommand;
import dev.gradnav.ground.scenario.ExpectKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.scenario.YamlValue;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.truth.Noise;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out each run of a campaign. A run follows from its number alone, so every machine finds the same. */
final class Runs {
    private static final int MAX_DRAWS = 100;

    private final Campaign campaign;
    private final Scenario base;

    /** A run's scenario, and the values that were drawn for it, as YAML by key. */
    record Run(Scenario scenario, Map<String, String> drawn) {}

    Runs(Campaign campaign) {
        this.campaign = campaign;
        base = campaign.stated();
    }

    Run get(int run) {
        long seed = campaign.seedOf(run);
        Noise noise = new Noise(seed);
        ScenarioReader reader = reader(campaign.groupOf(run)).set(Keys.SEED, seed, campaign.name());
        Map<String, String> drawn = new LinkedHashMap<>();
        campaign.disperse()
                .forEach((key, template) -> drawInRange(
                        new Draws(noise.stream("disperse." + key)),
                        draws -> drawn.put(key, set(reader, key, draws.fill(template)))));
        campaign.bisectedIn(run).ifPresent(value -> set(reader, value.getKey(), TextNode.valueOf(value.getValue())));
        RandomFaults faults = campaign.randomFaults();
        if (faults != null) {
            List<Fault> fixed = reader.scenario().get(Keys.FAULTS);
            drawInRange(
                    new Draws(noise.stream("random_faults")),
                    draws -> set(
                            reader,
                            Keys.FAULTS.path(),
                            Json.MAPPER
                                    .createArrayNode()
                                    .addAll(faults.flownIn(reader.scenario()).draw(draws))));
            reader.set(
                    Keys.FAULTS,
                    Stream.concat(fixed.stream(), reader.scenario().get(Keys.FAULTS).stream())
                            .toList(),
                    campaign.name());
            drawn.put(Keys.FAULTS.path(), reader.scenario().printOnOneLine(Keys.FAULTS));
        }
        return new Run(reader.scenario(), drawn);
    }

    RunRequest request(int run) {
        Scenario scenario = get(run).scenario();
        return new RunRequest(
                run,
                scenario.toStatedYaml(),
                campaign.timeLimitS(),
                campaign.limitsOf(campaign.groupOf(run)).needClock() || ExpectKeys.needClock(scenario),
                campaign.bisectOf(campaign.groupIndexOf(run))
                        .filter(bisect -> bisect.find() == Bisect.Goal.DETECTION)
                        .map(Bisect::fault)
                        .orElse(null),
                campaign.program().orElse(null));
    }

    /** The keys whose values are drawn. */
    List<String> drawnKeys() {
        return Stream.concat(
                        campaign.disperse().keySet().stream(),
                        Stream.ofNullable(campaign.randomFaults()).map(faults -> Keys.FAULTS.path()))
                .distinct()
                .toList();
    }

    /** Every file and folder that a run reads. It also shows that each group's keys go together. */
    List<Path> paths() {
        boolean chooses = campaign.disperse().values().stream()
                .anyMatch(template -> !template.findValues("choice").isEmpty());
        return IntStream.range(0, campaign.groupCount())
                .flatMap(group -> IntStream.range(0, chooses ? campaign.seeds().count() : 1)
                        .map(seed -> campaign.run(group, 0, seed)))
                .mapToObj(run -> get(run).scenario().paths())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The shell command that flies one run alone, given the file that holds the campaign's scenario. */
    String command(int run, Path scenarioFile) {
        Stream<String> changes = get(run).scenario().without(Keys.SEED).changesFrom(base).stream()
                .flatMap(change -> Stream.of("--set", change));
        Stream<String> program = campaign.program().stream()
                .flatMap(command ->
                        Stream.concat(Stream.of("--out", "runs/run-" + run, "--"), command.anywhere().stream()));
        return ShellCommand.gradnav(Stream.of(
                        Stream.of(
                                campaign.program().isEmpty() ? "run" : "sensors",
                                scenarioFile.toString(),
                                "--seed",
                                Long.toString(campaign.seedOf(run))),
                        changes,
                        program)
                .flatMap(words -> words));
    }

    /** Draws again while the value is one that its key refuses, which cuts a distribution off at the key's range. */
    static void drawInRange(Draws draws, Consumer<Draws> attempt) {
        for (int tries = 1; tries < MAX_DRAWS; tries++) {
            try {
                attempt.accept(draws);
                return;
            } catch (InputException e) {
                // The last try reports it.
            }
        }
        attempt.accept(draws);
    }

    private ScenarioReader reader(Campaign.Group group) {
        ScenarioReader reader = new ScenarioReader(campaign.name(), campaign.scenario());
        group.of().set().forEach((key, value) -> set(reader, key, value));
        group.point().forEach((key, value) -> set(reader, key, value));
        return reader;
    }

    private String set(ScenarioReader reader, String key, JsonNode value) {
        String yaml = YamlValue.print(value);
        reader.set(key, yaml, campaign.name(), Path.of(campaign.base()));
        return yaml;
    }
}
