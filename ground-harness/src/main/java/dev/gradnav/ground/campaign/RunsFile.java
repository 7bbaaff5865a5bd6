package dev.gradnav.ground.campaign;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.YamlValue;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes {@code runs.csv}. It holds no wall time, so it is the same however the campaign was flown. */
final class RunsFile {
    /** A spreadsheet takes a cell that begins with one of these for a formula. */
    private static final Pattern FORMULA = Pattern.compile("^\\s*[=+@-]|^[\\t\\r]");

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
                Arrays.stream(Metric.values()).map(Metric::label),
                Stream.of("cause"));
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
                Arrays.stream(Metric.values())
                        .map(metric -> result.find(metric).map(Decimals::exact).orElse("")),
                Stream.of(result.cause()));
    }

    private void print(Stream<?>... cells) throws IOException {
        out.printRecord(Arrays.stream(cells)
                .flatMap(part -> part.map(String::valueOf))
                .map(cell ->
                        FORMULA.matcher(cell).find() && Decimals.parse(cell).isEmpty() ? "'" + cell : cell)
                .toList());
    }
}
