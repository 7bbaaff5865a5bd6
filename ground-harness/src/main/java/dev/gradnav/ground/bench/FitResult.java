package dev.gradnav.ground.bench;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.report.Heading;
import dev.gradnav.ground.report.Html;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The content of {@code fit.json}: a scenario's costliest frames, in processor time.
 *
 * @param budgetUs the deadline, or the frame period if that is shorter
 * @param slowestFactor how many times slower a processor could be, and still fly the worst frame within that
 * @param notFlown why a case could not be, by its name
 */
public record FitResult(
        int format,
        String name,
        double budgetUs,
        double slowestFactor,
        List<Case> cases,
        Map<String, String> notFlown,
        Machine machine) {
    static final int FORMAT = 1;

    /**
     * One case. Each frame's time is its least over the repeats, which leaves out what the machine added by chance.
     *
     * @param worstStageUs by stage, each from its own worst frame
     * @param worstSeenUs the longest that any frame took in any repeat
     * @param events the kinds that the case caused
     */
    public record Case(
            String name,
            String description,
            long frames,
            double medianUs,
            double worstUs,
            long worstFrame,
            Map<String, Double> worstStageUs,
            double worstSeenUs,
            List<String> events) {}

    Case worst() {
        return Collections.max(cases, Comparator.comparingDouble(Case::worstUs));
    }

    /** The lines that the command prints. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(name + ": " + headline()));
        Stream.concat(Stream.of(titles()), cases.stream().map(FitResult::row))
                .forEach(cells ->
                        lines.add(String.format(Locale.ROOT, "  %-15s%10s%10s%10s%10s%10s%12s", cells.toArray())));
        findings().forEach(finding -> lines.add("  " + finding));
        return lines;
    }

    Html page() {
        return Html.page(
                "fit",
                new Heading(
                        name, machine.processor() + "; " + machine.jvm(), slowestFactor >= 1, headline(), findings()),
                Map.of(
                        "times",
                        Html.table(titles(), cases.stream().map(FitResult::row).toList()),
                        "cases",
                        Html.table(
                                List.of("Case", "What is flown", "Events"),
                                cases.stream()
                                        .map(each -> List.of(
                                                each.name(), each.description(), String.join(", ", each.events())))
                                        .toList())),
                Json.MAPPER.createObjectNode(),
                machine.platform());
    }

    private String headline() {
        return slowestFactor >= 1
                ? "A processor up to " + Figures.number(slowestFactor) + " times slower than this one would hold "
                        + Decimals.exact(budgetUs / 1e3) + " ms"
                : "To hold " + Decimals.exact(budgetUs / 1e3) + " ms, a processor must be "
                        + Figures.number(1 / slowestFactor) + " times as fast as this one";
    }

    private List<String> findings() {
        List<String> findings = new ArrayList<>();
        findings.add("The worst frame is " + worst().worstFrame() + " of " + worst().name() + ", with no work shed.");
        notFlown.forEach((each, reason) -> findings.add(each + " was not flown: " + reason));
        findings.add("This is a measurement, and no proof of a worst case. It has warm caches"
                + " and compiled code, and leaves out waking, pauses and other threads.");
        return findings;
    }

    private static List<String> titles() {
        return List.of("CPU time, us", "median", "worst", "validate", "navigate", "hand off", "worst seen");
    }

    private static List<String> row(Case each) {
        return Figures.numbers(
                each.name(),
                Stream.of(
                                Stream.of(each.medianUs(), each.worstUs()),
                                each.worstStageUs().values().stream(),
                                Stream.of(each.worstSeenUs()))
                        .flatMap(values -> values)
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }
}
