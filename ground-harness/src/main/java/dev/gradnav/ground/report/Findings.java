package dev.gradnav.ground.report;

import static dev.gradnav.ground.report.Figures.number;
import static dev.gradnav.ground.report.Figures.orElse;
import static dev.gradnav.ground.report.Figures.percent;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.orbit.Interpolation;
import dev.gradnav.ground.score.EphemerisScore;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.TruthSetup;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run's verdict in words, for the terminal and for the top of the report. */
public record Findings(Summary summary) {
    /** A consistent filter has 99.7% of its errors within three sigma; below this it is plainly too sure. */
    private static final double LEAST_WITHIN_BOUNDS = 0.95;

    private static final int MOST_BURNS = 10;
    private static final String NOT_MEASURED = "not measured";

    public String headline() {
        Summary.Accuracy accuracy = summary.accuracy();
        if (accuracy == null) {
            return summary.scoredByRig()
                    ? "No solution came, so there is nothing to score"
                    : summary.timing().frames() + " frames flown, and not scored: there is no truth for them";
        }
        return headline(accuracy);
    }

    /** The lines that a command prints for a bare ephemeris. */
    public static List<String> lines(EphemerisScore score) {
        Summary.Accuracy accuracy = score.accuracy();
        List<String> lines = new ArrayList<>(List.of(
                headline(accuracy),
                "  position  " + axes(accuracy.positionRmsM()) + " m, " + scoredSpan(accuracy),
                "  velocity  " + axes(accuracy.velocityRms()) + " m/s",
                "  epochs    " + accuracy.frames() + ", with a largest error of " + number(accuracy.positionMaxM())
                        + " m"));
        if (score.leftOut() > 0) {
            lines.add("  check     Epochs that the truth does not cover: " + score.leftOut() + ".");
        }
        score.expectations().stream()
                .filter(each -> !each.met())
                .forEach(each -> lines.add("  check     FAILED: " + failure(each)));
        return lines;
    }

    private static String headline(Summary.Accuracy accuracy) {
        return "Position error " + number(accuracy.positionRmsM().total()) + " m RMS, velocity error "
                + number(accuracy.velocityRms().total()) + " m/s RMS";
    }

    /** What a reviewer should look into. Empty for a clean run. */
    public List<String> concerns() {
        List<String> concerns = new ArrayList<>();
        Summary.Accuracy accuracy = summary.accuracy();
        summary.expectations().stream()
                .filter(expectation -> !expectation.met())
                .forEach(expectation -> concerns.add("FAILED: " + failure(expectation)));
        if (!summary.complete()) {
            concerns.add("The run stopped before its last frame.");
        }
        if (accuracy != null
                && accuracy.withinThreeSigma() != null
                && !(accuracy.withinThreeSigma() >= LEAST_WITHIN_BOUNDS)) {
            concerns.add("Only " + percent(accuracy.withinThreeSigma())
                    + " of the position errors are within 3 sigma: the filter is too sure of itself.");
        }
        concerns.addAll(summary.advice());
        if (accuracy != null) {
            interpolation()
                    .ifPresent(file -> concerns.addAll(
                            file.concerns(accuracy.positionRmsM().total())));
        }
        Summary.Timing timing = summary.timing();
        Summary.Packets packets = summary.packets();
        count(concerns, "Sensors set aside", summary.health().sensorFailures());
        count(concerns, "Filter resets", summary.health().filterResets());
        count(concerns, "Frames past their deadline", timing.deadlineMisses());
        count(concerns, "Frames released late, to catch up", timing.framesCaughtUp());
        count(concerns, summary.scoredByRig() ? "Frames never answered" : "Frames skipped", timing.framesSkipped());
        count(
                concerns,
                "Frames that shed work",
                timing.framesShed().values().stream().mapToLong(Long::longValue).sum());
        if (packets != null) {
            count(concerns, "Packets rejected or dropped", packets.rejected() + packets.dropped());
            count(concerns, "Telemetry packets lost", packets.telemetryDropped());
            count(concerns, "Records missing from the recording", packets.recordsDropped());
        }
        Map<String, Long> link =
                summary.link() == null ? Map.of() : summary.link().counts();
        count(concerns, "Damaged stretches on the link", link.get("damaged"));
        count(concerns, "Sync packets refused", link.get("refused_syncs"));
        count(concerns, "Answers that could not be used", link.get("unusable"));
        return concerns;
    }

    /** The lines that a command prints. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(summary.name() + ", seed " + summary.seed() + ": " + headline());
        Summary.Accuracy accuracy = summary.accuracy();
        if (accuracy != null) {
            lines.add("  position  " + axes(accuracy.positionRmsM()) + " m, " + scoredSpan(accuracy));
            lines.add("  velocity  " + axes(accuracy.velocityRms()) + " m/s");
            lines.add("  bounds    "
                    + (accuracy.withinThreeSigma() == null || accuracy.meanNees() == null
                            ? NOT_MEASURED
                            : percent(accuracy.withinThreeSigma()) + " within 3 sigma, mean NEES "
                                    + number(accuracy.meanNees()) + " (3 is ideal)"));
        }
        interpolation().ifPresent(file -> lines.add("  truth     " + file.describe()));
        Summary.Timing timing = summary.timing();
        lines.add("  stars     "
                + (summary.measurements() == null
                        ? NOT_MEASURED
                        : number(summary.measurements().starsPerOrbit()) + " an orbit"));
        sources(summary)
                .forEach((name, source) -> lines.add(String.format(
                        Locale.ROOT,
                        "  %-9s %d used, %d rejected; %s",
                        name,
                        source.used(),
                        source.rejected(),
                        health(source))));
        lines.add("  frames    " + timing.frames() + ", " + timing.deadlineMisses() + " past the deadline, compute "
                + (timing.computeUs() == null
                        ? NOT_MEASURED
                        : "p50 " + number(timing.computeUs().p50()) + " us, p99 "
                                + number(timing.computeUs().p99()) + " us"));
        if (timing.latencyUs() != null && (timing.emptyLoopUs() != null || summary.scoredByRig())) {
            lines.add("  latency   " + times(timing.latencyUs()));
        }
        if (timing.emptyLoopUs() != null) {
            lines.add("  idle loop " + times(timing.emptyLoopUs())
                    + (timing.emptyLoopLateShare() == null
                            ? ""
                            : "; " + number(100 * timing.emptyLoopLateShare()) + "% past the deadline"));
        }
        Optional.ofNullable(summary.link()).ifPresent(link -> lines.add("  link      " + counts(link.counts())));
        summary.faults().stream()
                .map(Findings::response)
                .forEach(cells -> lines.add("  fault     " + cells.get(0) + " " + cells.get(1) + ": detected "
                        + cells.get(2) + ", peak error " + cells.get(3) + ", recovered " + cells.get(4)));
        summary.burns().stream()
                .limit(MOST_BURNS)
                .map(Findings::burn)
                .forEach(cells ->
                        lines.add("  burn      " + cells.get(0) + " " + cells.get(1) + ": " + cells.get(2) + " m/s"));
        summary.vehicle()
                .forEach((name, found) ->
                        lines.add("  estimate  " + name + " " + withSigma(found.value(), found.sigma())));
        if (!summary.expectations().isEmpty() && summary.expectationsMet()) {
            lines.add("  expect    all " + summary.expectations().size() + " met");
        }
        concerns().forEach(concern -> lines.add("  check     " + concern));
        return lines;
    }

    /** Those that are not zero, such as "700 received, 21 noise bytes". */
    public static String counts(Map<String, Long> counts) {
        String some = counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getValue() + " " + count.getKey().replace('_', ' '))
                .collect(Collectors.joining(", "));
        return some.isEmpty() ? "no packet" : some;
    }

    static Map<String, Summary.Source> sources(Summary summary) {
        return summary.measurements() == null
                ? Map.of()
                : summary.measurements().sources();
    }

    /** Such as "frames: 700 healthy, 21 silent". */
    static String health(Summary.Source source) {
        return source.framesByHealth().entrySet().stream()
                .map(state -> state.getValue() + " " + state.getKey())
                .collect(Collectors.joining(", ", "frames: ", ""));
    }

    private Optional<Interpolation> interpolation() {
        return Optional.ofNullable(summary.data().get(TruthSetup.ROLE)).map(DataUsed::interpolation);
    }

    public static String failure(Summary.Expectation expectation) {
        return expectation.key() + " wants " + expectation.expected() + ", and got "
                + orElse(expectation.actual(), "", "no value") + ".";
    }

    /** An expectation's key, what it wanted, what it got, and whether it was met. */
    public static List<String> cells(Summary.Expectation expectation) {
        return List.of(
                expectation.key(),
                expectation.expected(),
                orElse(expectation.actual(), "", "no value"),
                expectation.met() ? "met" : "FAILED");
    }

    /** A fault's name, span, detection, peak error and recovery. */
    static List<String> response(Summary.FaultResponse fault) {
        String from = Decimals.exact(fault.atS());
        Double endS = fault.endS();
        String span = endS == null
                ? "from " + from + " s on"
                : endS == fault.atS() ? "at " + from + " s" : from + " to " + Decimals.exact(endS) + " s";
        return List.of(
                fault.target() + " " + fault.kind(),
                span,
                fault.detected()
                        ? "after " + orElse(fault.detectionS(), " s", "") + " by " + fault.detectedBy()
                        : "never",
                orElse(fault.peakErrorM(), " m", "unknown"),
                fault.recoveryS() != null
                        ? "after " + orElse(fault.recoveryS(), " s", "")
                        : endS == null ? "n/a" : "not seen");
    }

    /** Whether a burn was announced, when it was, and its estimate. */
    public static List<String> burn(Summary.Burn burn) {
        List<String> axes = List.of("radial ", "along ", "cross ");
        return List.of(
                burn.announced() ? "announced" : "detected",
                (burn.announced() ? "at " : "near ") + Decimals.fixed(burn.atS(), 0) + " s"
                        + (burn.forS() > 0 ? " for " + Decimals.exact(Decimals.round(burn.forS(), 6)) + " s" : ""),
                IntStream.range(0, 3)
                        .mapToObj(axis -> axes.get(axis)
                                + withSigma(
                                        burn.deltaV().get(axis), burn.sigma().get(axis)))
                        .collect(Collectors.joining(", ")));
    }

    /** To two digits of the sigma. */
    public static String withSigma(double value, double sigma) {
        int decimals = sigma == 0 ? 3 : (int) Math.max(0, Math.min(9, 1 - Math.floor(Math.log10(sigma))));
        return Decimals.fixed(value, decimals) + " +- " + Decimals.fixed(sigma, decimals);
    }

    public static String scoredSpan(Summary.Accuracy accuracy) {
        return accuracy.fromS() == 0 ? "from the start" : "from " + Decimals.exact(accuracy.fromS()) + " s on";
    }

    private static String times(Summary.Percentiles us) {
        return "p50 " + number(us.p50()) + ", p99 " + number(us.p99()) + ", p99.9 " + number(us.p999()) + ", max "
                + number(us.max()) + " us";
    }

    public static String axes(Summary.Rms rms) {
        return "radial " + number(rms.radial()) + ", along " + number(rms.along()) + ", cross " + number(rms.cross());
    }

    private static void count(List<String> concerns, String what, @Nullable Long count) {
        if (count != null && count > 0) {
            concerns.add(what + ": " + count + ".");
        }
    }
}
