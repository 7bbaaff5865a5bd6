package dev.gradnav.ground.compare;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.compare.Comparison.Change;
import dev.gradnav.ground.compare.Comparison.Verdict;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.report.Heading;
import dev.gradnav.ground.report.Html;
import dev.gradnav.ground.score.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A comparison in words, and as a page. */
public record ComparisonReport(Comparison comparison) {
    private static final int MAX_LISTED = 5;
    private static final int MAX_ROWS = 2000;

    /** The lines that the command prints. */
    public List<String> lines() {
        return Stream.concat(Stream.of(headline()), findings().stream().map(line -> "  " + line))
                .toList();
    }

    Html page(List<Overlay.View> views) {
        List<Change> shown = comparison.changes().stream()
                .filter(change -> change.a() != 0 || change.b() != 0)
                .sorted(Comparator.comparing(Change::verdict))
                .limit(MAX_ROWS)
                .toList();
        List<String> heading = List.of("Measure", "Group", "A", "B", "Change", "Verdict", "Runs", "p", "Limit on p");
        int columns =
                shown.stream().anyMatch(change -> change.test() != null) ? heading.size() : heading.indexOf("Runs");
        Html changes = Html.table(
                heading.subList(0, columns),
                shown.stream().map(change -> row(change).subList(0, columns)).toList());
        Stream<String> remarks = Stream.of(
                        comparison.lost().stream(),
                        comparison.differences().stream(),
                        comparison.onlyInA().stream().map(group -> "Only in A: " + group),
                        comparison.onlyInB().stream().map(group -> "Only in B: " + group),
                        comparison.notes().stream())
                .flatMap(lines -> lines);
        return Html.page(
                "compare",
                new Heading(
                        "Comparison",
                        "A is " + comparison.a() + ", and B is " + comparison.b(),
                        !comparison.regression(),
                        headline(),
                        findings()),
                Map.of("changes", changes, "remarks", Html.join(remarks.map(line -> Html.element("li", line)))),
                Json.MAPPER.valueToTree(views),
                Summary.Platform.current());
    }

    private String headline() {
        return comparison.regression() ? "Regression: B is worse than A" : "No regression found from A to B";
    }

    private List<String> findings() {
        List<String> lines = new ArrayList<>(some(comparison.lost().stream().map(lost -> "Worse: " + lost)));
        lines.addAll(some(with(Verdict.WORSE).map(change -> "Worse: " + sentence(change))));
        lines.addAll(some(with(Verdict.BETTER).map(change -> "Better: " + sentence(change))));
        // The first change is the main one, and its interval says how much could have been missed.
        comparison.changes().stream()
                .limit(1)
                .filter(change -> change.verdict() == Verdict.NO_CLEAR_CHANGE)
                .forEach(change -> lines.add("No clear change: " + sentence(change)));
        addList(lines, "Settings that differ: ", comparison.differences());
        addList(lines, "Not compared, only in A: ", comparison.onlyInA());
        addList(lines, "Not compared, only in B: ", comparison.onlyInB());
        lines.addAll(some(comparison.notes().stream()));
        if (!comparison.method().isEmpty()) {
            lines.add(comparison.method());
        }
        return lines;
    }

    private Stream<Change> with(Verdict verdict) {
        return comparison.changes().stream().filter(change -> change.verdict() == verdict);
    }

    private static void addList(List<String> lines, String start, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(start + String.join("; ", some(items.stream())));
        }
    }

    private static List<String> some(Stream<String> items) {
        List<String> all = items.toList();
        return all.size() <= MAX_LISTED + 1
                ? all
                : Stream.concat(all.stream().limit(MAX_LISTED), Stream.of("and " + (all.size() - MAX_LISTED) + " more"))
                        .toList();
    }

    private String sentence(Change change) {
        return change.measure() + (comparison.compared().equals("campaign") ? " in " + change.group() : "") + ", "
                + Figures.number(change.a()) + " to " + Figures.number(change.b()) + ": " + size(change);
    }

    private static List<String> row(Change change) {
        Comparison.Test test = change.test();
        return List.of(
                change.measure(),
                change.group(),
                Figures.number(change.a()),
                Figures.number(change.b()),
                size(change),
                Field.label(change.verdict()).replace('_', ' '),
                test == null ? "" : test.paired() ? test.runsA() + " pairs" : test.runsA() + " and " + test.runsB(),
                test == null ? "" : chance(test.p()),
                test == null ? "" : chance(test.alpha()));
    }

    private static String chance(double p) {
        return p < 1e-4 ? String.format(Locale.ROOT, "%.0e", p) : Decimals.significant(p, 2);
    }

    private static String size(Change change) {
        Comparison.Test test = change.test();
        return signed(change, change.change())
                + (test == null ? "" : " [" + signed(change, test.low()) + ", " + signed(change, test.high()) + "]");
    }

    private static String signed(Change change, double value) {
        String text = change.ratio() ? Figures.percent(value - 1) : Figures.number(value);
        return text.startsWith("-") ? text : "+" + text;
    }
}
