package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.link.FlightProgram;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.scenario.YamlValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign file asks for. It is plain data, and is kept as JSON in the campaign's folder.
 *
 * @param scenario the scenario's stated keys as YAML, with the campaign's {@code set} applied
 * @param base the folder that the other paths in the campaign start from
 * @param cases one without a name, if the file names none
 * @param disperse a {@link Draws} template for each key
 * @param timeLimitS wall time for one run
 * @param flightProgram the arguments that start a user's flight software for each run; empty for GradNav's own
 * @param bisect one for each case, or none
 */
public record Campaign(
        String name,
        String scenario,
        String base,
        Seeds seeds,
        List<Case> cases,
        Map<String, List<JsonNode>> sweep,
        Map<String, JsonNode> disperse,
        @Nullable RandomFaults randomFaults,
        double timeLimitS,
        Limits expect,
        List<String> flightProgram,
        List<Bisect> bisect) {

    /** The version of the campaign file and of its folder. */
    public static final int FORMAT = 1;

    static final int MAX_GROUPS = 2000;
    static final int MAX_RUNS = 1_000_000;

    /** The seeds that are listed, or if none is, {@code count} in a row. */
    public record Seeds(long from, int count, List<Long> listed) {
        long get(int index) {
            return listed.isEmpty() ? from + index : listed.get(index);
        }
    }

    /** Some scenario keys under a name, with limits of their own. */
    public record Case(String name, Map<String, JsonNode> set, Limits expect) {}

    /** One case at one point of the sweep. Its runs differ only by their seed and by what is drawn from it. */
    record Group(Case of, Map<String, JsonNode> point) {
        Map<String, String> values() {
            Map<String, String> values = new LinkedHashMap<>();
            point.forEach((key, value) -> values.put(key, YamlValue.print(value)));
            return values;
        }

        String label() {
            String label = Stream.concat(
                            Stream.of(of.name()).filter(name -> !name.isEmpty()),
                            values().entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue()))
                    .collect(Collectors.joining(", "));
            return label.isEmpty() ? "all runs" : label;
        }
    }

    /** This campaign, with the first guess's error drawn for each seed unless its scenario says whether to. */
    Campaign drawingGuesses() {
        return with(stated().withDefault(Keys.GUESS_DRAWN, true).toStatedYaml(), bisect);
    }

    Campaign bisecting(List<Bisect> ofCases) {
        return with(scenario, ofCases);
    }

    private Campaign with(String newScenario, List<Bisect> newBisect) {
        return new Campaign(
                name,
                newScenario,
                base,
                seeds,
                cases,
                sweep,
                disperse,
                randomFaults,
                timeLimitS,
                expect,
                flightProgram,
                newBisect);
    }

    Optional<FlightProgram.Command> program() {
        return flightProgram.isEmpty() ? Optional.empty() : Optional.of(new FlightProgram.Command(flightProgram, base));
    }

    Scenario stated() {
        return new ScenarioReader(name, scenario).scenario();
    }

    Limits limitsOf(Group group) {
        return expect.with(group.of().expect());
    }

    int groupCount() {
        return sweep.values().stream().mapToInt(List::size).reduce(cases.size(), Math::multiplyExact);
    }

    /** A bisection numbers every run that it might fly, and flies few of them. */
    int runCount() {
        return groupCount() * runsPerGroup();
    }

    boolean bisects() {
        return !bisect.isEmpty();
    }

    Optional<Bisect> bisectOf(int group) {
        return bisects() ? Optional.of(bisect.get(group / (groupCount() / cases.size()))) : Optional.empty();
    }

    /** The run of a group at a point of its bisection, or else at point 0, with the seed in a place of the list. */
    int run(int group, int point, int seedIndex) {
        return group * runsPerGroup() + point * seeds.count() + seedIndex;
    }

    IntStream runsOf(int group) {
        return IntStream.range(run(group, 0, 0), run(group + 1, 0, 0));
    }

    /** Groups go case by case, and within a case the sweep's last key changes fastest. */
    Group group(int index) {
        Map<String, JsonNode> point = new LinkedHashMap<>();
        int stride = groupCount() / cases.size();
        Case of = cases.get(index / stride);
        for (Map.Entry<String, List<JsonNode>> axis : sweep.entrySet()) {
            stride /= axis.getValue().size();
            point.put(
                    axis.getKey(),
                    axis.getValue().get(index / stride % axis.getValue().size()));
        }
        return new Group(of, point);
    }

    /** Runs go group by group, so that neighbours share their truth. */
    Group groupOf(int run) {
        return group(groupIndexOf(run));
    }

    int groupIndexOf(int run) {
        return run / runsPerGroup();
    }

    int pointOf(int run) {
        return run % runsPerGroup() / seeds.count();
    }

    /** The key that a run's bisection sets, and its value. */
    Optional<Map.Entry<String, String>> bisectedIn(int run) {
        return bisectOf(groupIndexOf(run)).map(of -> Map.entry(of.key(), Decimals.exact(of.valueAt(pointOf(run)))));
    }

    /** A run's group, with its bisected value. */
    String labelOf(int run) {
        Group group = groupOf(run);
        Map<String, JsonNode> point = new LinkedHashMap<>(group.point());
        bisectedIn(run).ifPresent(set -> point.put(set.getKey(), TextNode.valueOf(set.getValue())));
        return new Group(group.of(), point).label();
    }

    long seedOf(int run) {
        return seeds.get(run % seeds.count());
    }

    private int runsPerGroup() {
        return seeds.count() * bisect.stream().mapToInt(Bisect::points).max().orElse(1);
    }
}
