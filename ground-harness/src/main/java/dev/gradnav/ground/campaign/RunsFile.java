package dev.gradnav.ground.campaign;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.scenario.YamlValue;
import dev.gradnav.ground.score.FaultWatch;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes {@code runs.csv}. Unless a limit asks for wall times, it is the same however the campaign was flown. */
final class RunsFile {
    /** A spreadsheet takes a cell that begins with one of these for a formula. */
    private static final Pattern FORMULA = Pattern.compile("^\\s*[=+@-]|^[\\t\\r]");

    /** Scripts may read the columns by their place, so the metrics that came after {@code cause} stay after it. */
    private static final Set<Metric> BEFORE_CAUSE = EnumSet.range(Metric.POSITION_RMS_M, Metric.BURNS_DETECTED);

    private static final Set<Metric> AFTER_CAUSE = EnumSet.complementOf(EnumSet.copyOf(BEFORE_CAUSE));

    private final Campaign campaign;
    private final Runs runs;
    private final List<String> drawnKeys;
    private final CSVPrinter out;

    RunsFile(Campaign campaign, Runs runs, Appendable target) throws IOException {
        this.campaign = campaign;
        this.runs = runs;
        drawnKeys = runs.drawnKeys().stream()
                .filter(key -> !campaign.sweep().containsKey(key))
                .toList();
        out = new CSVPrinter(
                target, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        print(
                Stream.of("run", "case", "seed"),
                campaign.sweep().keySet().stream(),
                drawnKeys.stream(),
                Stream.of("status"),
                BEFORE_CAUSE.stream().map(Metric::label),
                Stream.of("cause", "failed_keys"),
                AFTER_CAUSE.stream().map(Metric::label),
                campaign.bisects() ? Stream.of("bisect_key", "bisect_value", "detected", "harm_m") : Stream.empty());
    }

    void add(RunResult result) throws IOException {
        int run = result.run();
        Campaign.Group group = campaign.groupOf(run);
        Map<String, String> drawn =
                drawnKeys.isEmpty() ? Map.of() : runs.get(run).drawn();
        print(
                Stream.of(Integer.toString(run), group.of().name(), Long.toString(campaign.seedOf(run))),
                group.point().values().stream()
                        .map(value -> value.isTextual() ? value.asText() : YamlValue.print(value)),
                drawnKeys.stream().map(key -> drawn.getOrDefault(key, "")),
                Stream.of(Field.label(result.status())),
                cells(result, BEFORE_CAUSE),
                Stream.of(result.cause(), String.join(" ", result.failedKeys())),
                cells(result, AFTER_CAUSE),
                campaign.bisectedIn(run).stream().flatMap(set -> bisected(set, result.fault())));
    }

    private static Stream<String> bisected(Map.Entry<String, String> set, FaultWatch.@Nullable Comparison fault) {
        return fault == null
                ? Stream.of(set.getKey(), set.getValue(), "", "")
                : Stream.of(set.getKey(), set.getValue(), fault.detected() ? "1" : "0", Decimals.exact(fault.harmM()));
    }

    private static Stream<String> cells(RunResult result, Set<Metric> metrics) {
        return metrics.stream()
                .map(metric -> result.find(metric).map(Decimals::exact).orElse(""));
    }

    private void print(Stream<?>... cells) throws IOException {
        out.printRecord(Arrays.stream(cells)
                .flatMap(part -> part.map(String::valueOf))
                .map(cell ->
                        FORMULA.matcher(cell).find() && Decimals.parse(cell).isEmpty() ? "'" + cell : cell)
                .toList());
    }
}
