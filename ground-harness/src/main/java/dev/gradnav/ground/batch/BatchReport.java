package dev.gradnav.ground.batch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.format.CalibrationFile;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.report.Heading;
import dev.gradnav.ground.report.Html;
import dev.gradnav.ground.report.Series;
import dev.gradnav.ground.report.Tables;
import dev.gradnav.ground.score.ScoredState;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A batch solution's {@code report.html}. */
record BatchReport(BatchSource source, BatchSummary summary) {
    private static final int MAX_POINTS = 3000;
    private static final int MAX_OUTLIERS = 100;

    Html page(BatchFindings findings, List<ScoredState> states, Optional<BatchSolution> solution) {
        ObjectNode data = Json.MAPPER.createObjectNode();
        data.set("iterations", Json.MAPPER.valueToTree(summary.iterations()));
        Series series = new Series(data.putObject("series"));
        thinned(states).forEach(series::add);
        solution.ifPresent(found -> found.residuals().stream()
                .collect(Collectors.groupingBy(Residual::channel))
                .values()
                .forEach(channel -> plot(channel, found, series)));

        Heading heading = new Heading(
                summary.name() + ": batch solution",
                "The " + summary.method() + " method over "
                        + Decimals.fixed(summary.arc().durationS(), 0) + " s from "
                        + summary.arc().start() + ", for "
                        + String.join(", ", summary.estimated()).replace('_', ' ') + ".",
                summary.converged() && requireNonNull(summary.fit()).strain() <= 1,
                findings.headline(),
                Stream.concat(
                                findings.remedy().stream().map(remedy -> "To mend it: " + remedy + "."),
                                findings.remarks().stream())
                        .toList());
        Map<String, Html> slots = new HashMap<>();
        slots.put("accuracy", Tables.accuracy(summary.accuracy()));
        slots.put("vehicle", vehicle());
        slots.put("iterations", iterations());
        slots.put("residuals", residuals());
        slots.put("outliers", outliers(solution.map(BatchSolution::outliers).orElse(List.of())));
        slots.put("calibration", calibration());
        slots.put("used", Tables.dataUsed(summary.data()));
        slots.put("scenario", Html.text(source.scenario().toYaml()));
        return Html.page("batch", heading, slots, data, summary.platform());
    }

    private void plot(List<Residual> channel, BatchSolution solution, Series series) {
        Map<Boolean, List<Residual>> byFate = channel.stream().collect(Collectors.partitioningBy(solution::keeps));
        byFate.values().stream()
                .flatMap(BatchReport::thinned)
                .sorted(Comparator.comparingDouble(Residual::timeS))
                .forEach(residual -> {
                    String name = Residual.name(residual.channel());
                    series.addExact(name + "_time", elapsedS(residual));
                    series.add(name, residual.shown());
                    series.addExact(name + "_used", solution.keeps(residual) ? 1 : 0);
                });
    }

    private static <T> Stream<T> thinned(List<T> all) {
        return IntStream.iterate(0, i -> i < all.size(), i -> i + all.size() / MAX_POINTS + 1)
                .mapToObj(all::get);
    }

    private Html vehicle() {
        return Html.join(Stream.of(
                Html.table(
                        List.of("Burn", "Estimate, m/s", "From its plan, σ"),
                        summary.burns().stream()
                                .map(burn -> Stream.concat(
                                                BatchFindings.cells(burn).stream(),
                                                Stream.of(Figures.number(burn.sigmasFromPlan())))
                                        .toList())
                                .toList()),
                Html.table(
                        List.of("Of the spacecraft", "Estimate"),
                        summary.vehicle().entrySet().stream()
                                .map(one -> List.of(
                                        one.getKey(),
                                        Findings.withSigma(
                                                one.getValue().value(),
                                                one.getValue().sigma())))
                                .toList())));
    }

    private Html iterations() {
        return Html.table(
                List.of(
                        "Stage",
                        "Span, s",
                        "Used",
                        "Edited",
                        "Residuals before, σ",
                        "Step, m",
                        "Error at the start, m"),
                summary.iterations().stream()
                        .map(one -> List.of(
                                one.stage(),
                                Decimals.fixed(one.spanS(), 0),
                                "" + one.used(),
                                "" + one.edited(),
                                Figures.number(one.residualRms()),
                                Figures.number(one.stepM()),
                                Figures.orElse(one.errorM(), "", "")))
                        .toList());
    }

    private Html residuals() {
        return Html.table(
                List.of("Channel", "Used", "Edited", "RMS, E or arcsec", "RMS, σ"),
                Stream.ofNullable(summary.fit())
                        .flatMap(fit -> fit.channels().entrySet().stream())
                        .map(one -> List.of(
                                one.getKey(),
                                "" + one.getValue().used(),
                                "" + one.getValue().edited(),
                                Figures.number(one.getValue().rms()),
                                Figures.number(one.getValue().rmsSigmas())))
                        .toList());
    }

    private Html outliers(List<Residual> outliers) {
        return Html.join(Stream.of(
                Html.table(
                        List.of("Time, s", "Channel", "Residual", "Sigmas"),
                        outliers.stream()
                                .limit(MAX_OUTLIERS)
                                .map(one -> List.of(
                                        Decimals.fixed(elapsedS(one), 1),
                                        Residual.name(one.channel()),
                                        Figures.number(one.shown()) + " " + Residual.unit(one.channel()),
                                        Figures.number(one.sigmas())))
                                .toList()),
                Html.element(
                        "p",
                        outliers.isEmpty() ? "There were none." : "outliers.csv has all " + outliers.size() + ".")));
    }

    private Html calibration() {
        CalibrationFile calibration = summary.calibration();
        if (calibration == null) {
            return Html.element("p", "This solution gives none.");
        }
        return Html.table(
                List.of("At " + calibration.epoch(), "Bias, E", "σ", "Drift, mE/h", "σ"),
                calibration.components().entrySet().stream()
                        .map(one -> Stream.concat(
                                        Stream.of(one.getKey()),
                                        Stream.of(
                                                        one.getValue().biasE(),
                                                        one.getValue().biasSigmaE(),
                                                        1000 * one.getValue().driftEPerH(),
                                                        1000 * one.getValue().driftSigmaEPerH())
                                                .map(value -> Decimals.fixed(value, 4)))
                                .toList())
                        .toList());
    }

    private double elapsedS(Residual residual) {
        return residual.timeS() - source.upload().schedule().startS();
    }
}
