package dev.gradnav.ground.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.FlightEvent;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.weather.Weather;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes {@code report.html}: one page that needs no other file and no network. */
public final class RunReport {

    private static final int MAX_EVENTS = 200;

    private final Scenario scenario;
    private final PlotData plots;
    private final AirPlot air;
    private final List<List<String>> events = new ArrayList<>();
    private long eventCount;
    private Html late = Html.text("");

    public RunReport(Scenario scenario, double startS, long lastFrame, World world) {
        this.scenario = scenario;
        plots = new PlotData(Math.max(0, lastFrame));
        air = new AirPlot(world.about(scenario.get(Keys.BODY)), startS);
    }

    public void add(Epoch epoch) {
        plots.add(epoch);
        air.add(epoch);
    }

    public void add(LateReport report) {
        late = report.html();
    }

    /** Takes an air packet. */
    public void addAir(Packet packet) {
        air.add(packet);
    }

    public void add(FlightEvent event) {
        if (eventCount++ < MAX_EVENTS) {
            events.add(List.of(Decimals.fixed(event.timeS(), 1), event.severity(), event.message()));
        }
    }

    /** The weather is the simulator's, if that is at hand. */
    public void write(Summary summary, Optional<Weather> weather, Path file) throws IOException {
        Findings findings = new Findings(summary);
        Summary.Accuracy accuracy = summary.accuracy();
        ObjectNode data = Json.MAPPER
                .createObjectNode()
                .put("scoredFrom", accuracy == null ? 0 : accuracy.fromS())
                .put("deadlineUs", 1000 * summary.timing().deadlineMs());
        data.set("faults", Json.MAPPER.valueToTree(summary.faults()));
        data.set("sources", Json.MAPPER.valueToTree(titles(summary)));
        data.set("series", plots.finish());
        data.put("earth", scenario.get(Keys.BODY) == Body.EARTH).set("air", air.finish(weather));
        Map<String, Html> slots = new HashMap<>();
        Heading heading = new Heading(
                summary.name() + ", seed " + summary.seed(),
                setting(summary),
                findings.concerns().isEmpty(),
                findings.headline(),
                Stream.concat(findings.concerns().stream(), assurances(summary)).toList());
        slots.put("accuracy", Tables.accuracy(accuracy));
        slots.put(
                "faults",
                Html.table(
                        List.of("Fault", "When", "Detected", "Peak error", "Recovered"),
                        summary.faults().stream().map(Findings::response).toList()));
        slots.put(
                "burns",
                Html.table(
                        List.of("Burn", "When", "Estimate, m/s"),
                        summary.burns().stream().map(Findings::burn).toList()));
        slots.put("expectations", expectations(summary.expectations()));
        slots.put(
                "thinning",
                Html.text(
                        plots.framesPerPoint() == 1
                                ? ""
                                : "Each point is the worst of " + plots.framesPerPoint() + " frames."));
        slots.put("measurements", measurements(summary));
        slots.put("timing", timing(summary.timing()));
        slots.put("late", late);
        slots.put("events", summary.health().events() == null ? Html.element("p", "Not measured.") : events());
        slots.put("used", Tables.dataUsed(summary.data()));
        slots.put("scenario", Html.text(scenario.toYaml()));
        Html.page("run", heading, slots, data, summary.platform()).writeTo(file);
    }

    private String setting(Summary summary) {
        return summary.timing().frames() + " frames, one each " + Decimals.exact(scenario.get(Keys.FRAME_PERIOD))
                + " s from " + scenario.get(Keys.START)
                + (summary.scoredByRig()
                        ? ". Scored from outside, on "
                        : ". The " + Field.label(scenario.get(Keys.FILTER)) + " filter on ")
                + scenario.get(Keys.MEASUREMENTS).stream().map(Field::label).collect(Collectors.joining(" and ")) + ".";
    }

    private static Stream<String> assurances(Summary summary) {
        Stream<String> bounds = Stream.ofNullable(summary.accuracy())
                .filter(accuracy -> accuracy.meanNees() != null)
                .map(accuracy -> Figures.percent(requireNonNull(accuracy.withinThreeSigma()))
                        + " of the position errors are within 3 sigma. The mean NEES is "
                        + Figures.number(requireNonNull(accuracy.meanNees()))
                        + ", where 3 is ideal and less is cautious.");
        return Stream.concat(
                bounds,
                Stream.of("Every frame met its deadline of "
                                + Decimals.exact(summary.timing().deadlineMs()) + " ms.")
                        .filter(line -> summary.timing().deadlineMisses() == 0));
    }

    private static Html expectations(List<Summary.Expectation> expectations) {
        return Html.table(
                List.of("Expectation", "Wanted", "Got", "Result"),
                expectations.stream().map(each -> Findings.cells(each)).toList());
    }

    /** The title of each source by its name: the scenario's sensors, and then any that a user plugged in. */
    private Map<String, String> titles(Summary summary) {
        Map<String, String> titles = new LinkedHashMap<>();
        Sensors.flown(scenario).forEach(sensor -> titles.put(sensor.name(), sensor.title()));
        Findings.sources(summary)
                .keySet()
                .forEach(name -> titles.putIfAbsent(
                        name,
                        name.substring(0, 1).toUpperCase(Locale.ROOT)
                                + name.substring(1).replace('_', ' ')));
        return titles;
    }

    private Html measurements(Summary summary) {
        Summary.Measurements counts = summary.measurements();
        Summary.Packets packets = summary.packets();
        Map<String, String> titles = titles(summary);
        List<List<String>> rows = new ArrayList<>();
        if (counts != null) {
            rows.add(row("Gradient components", counts.gradientsUsed(), counts.gradientsRejected(), ""));
            rows.add(row(
                    "Stars",
                    counts.starsUsed(),
                    counts.starsRejected(),
                    Figures.number(counts.starsPerOrbit()) + " seen an orbit"));
            counts.sources()
                    .forEach((name, source) -> rows.add(row(
                            titles.get(name) + " measurements",
                            source.used(),
                            source.rejected(),
                            Findings.health(source))));
        }
        if (packets != null) {
            String causes = packets.rejectedByCause().entrySet().stream()
                    .map(cause -> ", " + cause.getValue() + " " + cause.getKey())
                    .collect(Collectors.joining());
            rows.add(row("Packets", packets.accepted(), packets.rejected(), packets.dropped() + " dropped" + causes));
        }
        return rows.isEmpty()
                ? Html.element("p", "Not measured.")
                : Html.table(List.of("", "Used", "Rejected", "Note"), rows);
    }

    private static List<String> row(String title, long used, long rejected, String note) {
        return List.of(title, Long.toString(used), Long.toString(rejected), note);
    }

    private static Html timing(Summary.Timing timing) {
        Map<String, Summary.Percentiles> rows = new LinkedHashMap<>();
        BiConsumer<String, Summary.@Nullable Percentiles> measured =
                (title, times) -> Optional.ofNullable(times).ifPresent(known -> rows.put(title, known));
        measured.accept("Latency", timing.latencyUs());
        measured.accept("Scheduling delay", timing.schedulingUs());
        measured.accept("An empty loop's delay, beside it", timing.emptyLoopUs());
        measured.accept("Compute", timing.computeUs());
        timing.stageUs().forEach((stage, times) -> rows.put("of which " + stage.replace('_', ' '), times));
        return Html.table(
                List.of("Time a frame, µs", "p50", "p99", "p99.9", "Maximum"),
                rows.entrySet().stream()
                        .map(row -> Figures.numbers(
                                row.getKey(),
                                row.getValue().p50(),
                                row.getValue().p99(),
                                row.getValue().p999(),
                                row.getValue().max()))
                        .toList());
    }

    private Html events() {
        if (events.isEmpty()) {
            return Html.element("p", "There were none.");
        }
        Html table = Html.table(List.of("Time, s", "Severity", "Event"), events);
        return eventCount <= MAX_EVENTS
                ? table
                : Html.element("div", Stream.of(table, Html.element("p", "events.jsonl has all " + eventCount + ".")));
    }
}
