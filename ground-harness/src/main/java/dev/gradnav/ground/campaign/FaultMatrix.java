package dev.gradnav.ground.campaign;

import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.score.Summary;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Gathers what came of each kind of fault. */
final class FaultMatrix {
    private static final class Row {
        final String target;
        final String kind;
        final DoubleStream.Builder delaysS = DoubleStream.builder();
        final DoubleStream.Builder peaksM = DoubleStream.builder();
        int injected;
        int judged;
        int recovered;
        long falseAlarms;

        Row(Summary.FaultResponse fault) {
            target = fault.target();
            kind = fault.kind();
        }

        CampaignSummary.FaultRow result() {
            double[] delays = delaysS.build().sorted().toArray();
            double[] peaks = peaksM.build().sorted().toArray();
            return new CampaignSummary.FaultRow(
                    target,
                    kind,
                    injected,
                    Interval.rate(delays.length, injected),
                    delays.length == 0 ? null : Statistic.MEDIAN.of(delays),
                    delays.length == 0 ? null : delays[delays.length - 1],
                    judged == 0 ? null : Interval.rate(recovered, judged),
                    peaks.length == 0 ? null : Statistic.MEDIAN.of(peaks),
                    falseAlarms);
        }
    }

    private final Map<String, Row> rows = new TreeMap<>();

    void add(RunResult result) {
        Set<Row> struck = new HashSet<>();
        for (Summary.FaultResponse fault : result.faults()) {
            Row row = rows.computeIfAbsent(fault.target() + " " + fault.kind(), unused -> new Row(fault));
            row.injected++;
            Optional.ofNullable(fault.detectionS()).ifPresent(row.delaysS::add);
            Optional.ofNullable(fault.peakErrorM()).ifPresent(row.peaksM::add);
            row.judged += fault.endS() == null ? 0 : 1;
            row.recovered += fault.recoveryS() == null ? 0 : 1;
            if (struck.add(row)) {
                row.falseAlarms += Math.round(result.find(Metric.FALSE_ALARMS).orElse(0.0));
            }
        }
    }

    /** Ends the tally. */
    List<CampaignSummary.FaultRow> result() {
        return rows.values().stream().map(Row::result).toList();
    }
}
