package dev.gradnav.ground.recovery;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.report.Heading;
import dev.gradnav.ground.report.Html;
import dev.gradnav.ground.report.Tables;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A recovery's {@code report.html}. */
record RecoveryReport(RecoverySummary summary) {
    Html page(GeoidMap map) {
        RecoveryFindings findings = new RecoveryFindings(summary);
        ObjectNode data =
                Json.MAPPER.createObjectNode().put("typicalM", summary.geoid().differenceOutsidePolarGapsM());
        data.put("calibrated", summary.calibration().calibrated());
        data.set("degrees", Json.MAPPER.valueToTree(summary.degrees()));
        data.set("iterations", Json.MAPPER.valueToTree(summary.iterations()));
        ArrayNode heights = data.putArray("geoid");
        map.shownM().forEach(heightM -> heights.add(Decimals.round(heightM, 3)));

        RecoverySummary.Setting setting = summary.setting();
        return Html.page(
                "recovery",
                new Heading(
                        "Gravity field to degree " + summary.degree(),
                        "From " + Figures.number(summary.samples().durationS() / 86400)
                                + " days of orbit. Earth rotation: " + setting.earthRotation() + ". Removed: "
                                + removed(setting) + "." + (setting.kaula() ? " Regularised by Kaula's rule." : ""),
                        summary.calibration().calibrated() && summary.resolvedDegree() == summary.degree(),
                        findings.headline(),
                        findings.remarks()),
                Map.of(
                        "low",
                                Html.table(
                                        List.of(
                                                "Coefficient, × 1e6",
                                                "Recovered",
                                                summary.calibration().calibrated() ? "σ" : "σ, not calibrated",
                                                "Comparison"),
                                        summary.lowDegree().entrySet().stream()
                                                .map(one -> List.of(
                                                        one.getKey().toUpperCase(Locale.ROOT),
                                                        millionths(
                                                                one.getValue().value()),
                                                        millionths(
                                                                one.getValue().sigma()),
                                                        millionths(
                                                                one.getValue().comparison())))
                                                .toList()),
                        "used", Tables.dataUsed(summary.data())),
                data,
                summary.platform());
    }

    private static String removed(RecoverySummary.Setting setting) {
        return (setting.sunAndMoon() ? "the Sun and the Moon, " : "")
                + (setting.solidTides() ? "the solid tides, " : "")
                + (setting.accelerometer() ? "the measured accelerations, " : "")
                + (setting.driftOrder() == 0 ? "a constant" : "a polynomial of order " + setting.driftOrder())
                + " from each arc";
    }

    private static String millionths(double value) {
        return Decimals.fixed(1e6 * value, 6);
    }
}
