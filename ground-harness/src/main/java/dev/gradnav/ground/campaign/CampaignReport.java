package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.report.Heading;
import dev.gradnav.ground.report.Html;
import dev.gradnav.ground.scenario.Metric;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes a campaign's {@code report.html}. */
final class CampaignReport {
    /** Groups past this many get no charts over time. */
    private static final int MAX_ENVELOPES = 100;

    private final ArrayNode envelopes = Json.MAPPER.createArrayNode();

    void add(String label, double scoredFromS, List<GroupTally.Envelope> points) {
        if (envelopes.size() < MAX_ENVELOPES && !points.isEmpty()) {
            envelopes
                    .addObject()
                    .put("label", label)
                    .put("scoredFrom", scoredFromS)
                    .set("points", Json.MAPPER.valueToTree(points));
        }
    }

    Html page(CampaignSummary summary, Campaign campaign) {
        CampaignFindings findings = new CampaignFindings(summary);
        Map<String, Html> slots = new HashMap<>();
        Heading heading = new Heading(
                summary.name(),
                "A campaign, with seeds in each group: " + campaign.seeds().count() + ".",
                findings.concerns().isEmpty(),
                findings.headline(),
                findings.concerns());
        slots.put("sampled", Html.text(campaign.bisects() ? "hidden" : ""));
        slots.put("bisected", Html.text(campaign.bisects() ? "" : "hidden"));
        slots.put("thresholds", thresholds(summary));
        slots.put("found", found(summary));
        slots.put("accuracy", campaign.bisects() ? Html.text("") : accuracy(summary));
        slots.put("expectations", expectations(summary));
        slots.put("consistency", consistency(summary));
        slots.put("faults", summary.faults().isEmpty() ? Html.element("p", "None was injected.") : faults(summary));
        slots.put("worst", notable(summary.worst()));
        slots.put(
                "others",
                Html.join(Stream.of(
                        titled("Runs not seen to recover", summary.unrecovered()),
                        titled("Runs that failed", summary.failures()))));
        slots.put(
                "used",
                Html.join(Stream.of(
                        Html.table(
                                List.of("Role", "Data"),
                                summary.data().entrySet().stream()
                                        .map(entry -> List.of(
                                                entry.getKey().replace('_', ' '), String.join("\n", entry.getValue())))
                                        .toList()),
                        Html.table(
                                List.of("File", "SHA-256"),
                                summary.files().entrySet().stream()
                                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                                        .toList()))));
        slots.put("scenario", Html.text(campaign.scenario()));
        ObjectNode data = Json.MAPPER.createObjectNode();
        data.set("envelopes", envelopes);
        ArrayNode groups = data.putArray("groups");
        summary.groups().forEach(group -> {
            ObjectNode entry = groups.addObject().put("name", group.caseName());
            entry.set("sweep", Json.MAPPER.valueToTree(group.sweep()));
            group.find(Metric.POSITION_RMS_M, Statistic.MEDIAN)
                    .ifPresent(median -> entry.set("position", Json.MAPPER.valueToTree(median)));
            group.find(Metric.MEAN_NEES, Statistic.MEAN)
                    .ifPresent(mean -> entry.set("nees", Json.MAPPER.valueToTree(mean)));
        });
        return Html.page("campaign", heading, slots, data, summary.platform());
    }

    private static Html thresholds(CampaignSummary summary) {
        return Html.table(
                Stream.of(List.of("Group"), ThresholdFindings.HEADING, List.of("Median seed"))
                        .flatMap(List::stream)
                        .toList(),
                summary.groups().stream()
                        .flatMap(group -> Stream.ofNullable(group.bisect())
                                .map(ThresholdFindings::new)
                                .map(found -> Stream.of(List.of(group.label()), found.cells(), List.of(found.median()))
                                        .flatMap(List::stream)
                                        .toList()))
                        .toList());
    }

    /** The runs that show what each bisection found. */
    private static Html found(CampaignSummary summary) {
        List<List<String>> rows = new ArrayList<>();
        for (CampaignSummary.Group group : summary.groups()) {
            Threshold threshold = group.bisect();
            if (threshold != null && threshold.command() != null) {
                rows.add(List.of(group.label(), new ThresholdFindings(threshold).answer(), threshold.command()));
            }
            Threshold.Harm harm = threshold == null ? null : threshold.undetected();
            if (harm != null) {
                rows.add(List.of(
                        group.label(),
                        "Undetected at " + Decimals.exact(harm.value()) + ", it adds up to "
                                + Figures.number(harm.harmM())
                                + " m. The peak error is " + Figures.number(harm.peakErrorM()) + " m, and "
                                + Figures.number(harm.faultFreePeakErrorM()) + " m without it.",
                        harm.command()));
            }
        }
        return Html.table(List.of("Group", "Result", "To fly it alone"), rows);
    }

    private static Html accuracy(CampaignSummary summary) {
        return Html.table(
                List.of(
                        "RMS error",
                        "Runs",
                        "Median, m",
                        "5th percentile",
                        "95th percentile",
                        "Worst",
                        "Radial",
                        "Along",
                        "Cross",
                        "Velocity, m/s"),
                summary.groups().stream()
                        .map(group -> Stream.of(
                                        Stream.of(
                                                group.label(),
                                                Integer.toString(group.runs().flown()
                                                        - group.runs().failed())),
                                        Stream.of(Statistic.MEDIAN, Statistic.P5, Statistic.P95, Statistic.MAX)
                                                .map(statistic -> CampaignFindings.withInterval(
                                                                group.find(Metric.POSITION_RMS_M, statistic))
                                                        .replace(" (", "\n(")
                                                        .replace(' ', '\u00A0')),
                                        Stream.of(
                                                        Metric.RADIAL_RMS_M,
                                                        Metric.ALONG_RMS_M,
                                                        Metric.CROSS_RMS_M,
                                                        Metric.VELOCITY_RMS_M_S)
                                                .map(metric -> CampaignFindings.value(group, metric, Statistic.MEDIAN)))
                                .flatMap(cells -> cells)
                                .toList())
                        .toList());
    }

    private static Html expectations(CampaignSummary summary) {
        return Html.table(
                List.of("Group", "Expectation", "Wanted", "Got", "Result"),
                summary.groups().stream()
                        .flatMap(group -> group.expectations().stream()
                                .map(each -> Stream.concat(
                                                Stream.of(group.label()), Findings.cells(each.plain()).stream())
                                        .toList()))
                        .toList());
    }

    private static Html consistency(CampaignSummary summary) {
        return Html.table(
                List.of("Group", "Mean NEES", "Chi-square band", "Time below", "within", "above", "False alarms a run"),
                summary.groups().stream()
                        .flatMap(group -> Stream.ofNullable(group.consistency())
                                .map(band -> List.of(
                                        group.label(),
                                        CampaignFindings.withInterval(group.find(Metric.MEAN_NEES, Statistic.MEAN)),
                                        Figures.number(band.low()) + " to " + Figures.number(band.high()),
                                        Figures.percent(band.shareBelow()),
                                        Figures.percent(band.shareWithin()),
                                        Figures.percent(band.shareAbove()),
                                        CampaignFindings.value(group, Metric.FALSE_ALARMS, Statistic.MEAN))))
                        .toList());
    }

    private static Html faults(CampaignSummary summary) {
        Function<Double, String> percent = share -> Decimals.fixed(100 * share, 0) + "%";
        return Html.table(
                List.of(
                        "Fault",
                        "Injected",
                        "Detected",
                        "Median delay, s",
                        "Longest",
                        "Recovered",
                        "Median peak error, m",
                        "False alarms"),
                summary.faults().stream()
                        .map(row -> List.of(
                                row.target() + " " + row.kind(),
                                Integer.toString(row.injected()),
                                CampaignFindings.withInterval(Optional.of(row.detectionRate()), percent),
                                CampaignFindings.withInterval(
                                        Optional.ofNullable(row.detectionMedianS()),
                                        seconds -> Decimals.fixed(seconds, 0)),
                                Figures.orElse(row.detectionMaxS(), "", ""),
                                CampaignFindings.withInterval(Optional.ofNullable(row.recoveryRate()), percent),
                                CampaignFindings.withInterval(Optional.ofNullable(row.peakErrorMedianM())),
                                Long.toString(row.falseAlarms())))
                        .toList());
    }

    private static Html titled(String title, List<CampaignSummary.Notable> runs) {
        return runs.isEmpty() ? Html.text("") : Html.join(Stream.of(Html.element("h2", title), notable(runs)));
    }

    private static Html notable(List<CampaignSummary.Notable> runs) {
        return Html.table(
                List.of("Run", "Group", "Result", "To fly it alone"),
                runs.stream()
                        .map(run -> List.of(
                                Integer.toString(run.run()),
                                run.group(),
                                Figures.orElse(run.positionRmsM(), " m", run.cause()),
                                run.command()))
                        .toList());
    }
}
