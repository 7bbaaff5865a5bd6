package dev.gradnav.ground.batch;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.TruthSetup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A batch solution's verdict in words, for the terminal and for the top of its report.
 *
 * @param plan the burns up to the arc's end. The summary has none if the orbit ran away
 */
public record BatchFindings(BatchSummary summary, List<PlannedBurn> plan) {
    private static final double NOTABLE_RESIDUAL_RMS = 1.5;
    private static final int MOST_BURNS = 10;

    public String headline() {
        Summary.Accuracy accuracy = summary.accuracy();
        BatchSummary.Fit fit = summary.fit();
        String iterations = Figures.count(summary.iterations().size(), "iteration");
        if (fit == null) {
            return "Did not converge: the orbit ran away after " + iterations;
        }
        return switch (summary.status()) {
            case CONVERGED ->
                "Converged in " + iterations
                        + (accuracy == null
                                ? ", to a position sigma of " + Figures.number(fit.positionSigmaM()) + " m"
                                : ", " + Figures.number(accuracy.positionRmsM().total())
                                        + " m RMS from the reference orbit");
            case NOT_CONVERGED -> "Did not converge in " + iterations;
            case NOT_OBSERVABLE ->
                "Not observable: the measurements alone leave a position sigma of "
                        + Figures.number(fit.unaidedSigmaM() / 1000) + " km";
            case MISFIT -> "Did not converge on an orbit that fits the measurements";
        };
    }

    /** What to try, if the solution is not good. */
    public Optional<String> remedy() {
        String biases =
                summary.estimated().contains(Field.label(Nuisance.GRADIENT_BIAS)) ? "" : "estimate the biases, ";
        return switch (summary.status()) {
            case CONVERGED -> Optional.empty();
            case NOT_CONVERGED ->
                Optional.of(
                        checkLargestBurn() + biases + (summary.method().equals("hybrid") ? "" : "try --method hybrid, ")
                                + "give a first guess that is better or nearer the arc's start, check the"
                                + " gradients' sign and axes, or add any manoeuvre to the scenario's burns");
            case NOT_OBSERVABLE ->
                Optional.of("give a longer arc, more components, refraction angles or a calibration");
            case MISFIT ->
                contradiction()
                        .or(() -> Optional.of("the residuals do not fit the models, so " + biases
                                + "add any manoeuvre to the scenario's burns, "
                                + (plan.isEmpty() ? "" : "check the time of each, ")
                                + "check the gradients' sign and axes"
                                + " and the assumed noise, or end the arc before any manoeuvre or fault"));
        };
    }

    /** What to mend, if the measurements contradict a burn's plan or the clock's data sheet. */
    private Optional<String> contradiction() {
        return Optional.ofNullable(summary.fit())
                .map(BatchSummary.Fit::clockSigmas)
                .filter(sigmas -> sigmas > VehicleEstimates.LARGEST_SIGMAS)
                .map(sigmas -> "the clock is " + Figures.number(sigmas) + " sigma from its data sheet or a time"
                        + " correlation, so raise the sizes under flight.assumed.clock, or end the arc before any jump")
                .or(() -> summary.burns().stream()
                        .filter(burn -> burn.sigmasFromPlan() > VehicleEstimates.LARGEST_SIGMAS)
                        .max(Comparator.comparingDouble(BatchSummary.Burn::sigmasFromPlan))
                        .map(this::offPlan));
    }

    /** A sound burn is pulled off its plan to stand in for a missing one, but the whole fit is then strained too. */
    private String offPlan(BatchSummary.Burn burn) {
        String finding = "the burn at " + Decimals.fixed(burn.atS(), 0) + " s, which comes out "
                + Figures.number(burn.sigmasFromPlan()) + " sigma from its plan";
        String mend = "check its time, and correct it or raise its errors";
        BatchSummary.Fit fit = summary.fit();
        return fit != null && (fit.strain() > 1 || fit.residualRms() > NOTABLE_RESIDUAL_RMS)
                ? "the residuals do not fit the arc as a whole, so first add any burn that is missing to the"
                        + " scenario's burns; if none is, look at " + finding + ": " + mend
                : "the residuals do not fit " + finding + ", so " + mend
                        + " in the scenario's burns, and add any burn that is missing";
    }

    /** A slip of the unit makes a burn the largest by far. */
    private String checkLargestBurn() {
        return plan.stream()
                .max(Comparator.comparingDouble(BurnNames::sizeMS))
                .map(burn -> "check the unit and the time of " + BurnNames.withSizes(List.of(burn))
                        + (plan.size() > 1 ? " and of the smaller ones, " : ", "))
                .orElse("");
    }

    /** When a burn was, and its estimate in m/s. */
    static List<String> cells(BatchSummary.Burn burn) {
        List<String> cells =
                Findings.burn(new Summary.Burn(true, burn.atS(), burn.forS(), burn.deltaV(), burn.sigma()));
        String share =
                burn.shareInArc() < 1 ? ", " + Figures.number(100 * burn.shareInArc()) + "% of it in the arc" : "";
        return List.of(cells.get(1) + share, cells.get(2));
    }

    /** What a reviewer should know, beside the headline. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        summary.input().troubles().ifPresent(troubles -> remarks.add(troubles + "."));
        BatchSummary.Fit fit = summary.fit();
        if (fit != null) {
            remarks.add(fit.used() + " measurements fit to " + Figures.number(fit.residualRms())
                    + " of their sigmas, with " + Figures.count(fit.edited(), "outlier") + " edited out.");
            if (fit.dragFactor() != null && fit.dragFactor() < 0) {
                remarks.add("The drag came out negative. Look for a manoeuvre in the arc.");
            }
            if (fit.strain() > 1) {
                remarks.add("The forces and the sensors' errors had to vary " + Figures.number(fit.strain())
                        + " times as much as their models allow, so the covariance is too small. Look for"
                        + " a fault in the arc.");
            }
            if (summary.converged() && fit.residualRms() > NOTABLE_RESIDUAL_RMS) {
                remarks.add("The residuals are larger than the assumed noise, and the covariance is widened to match.");
            }
            if (summary.converged()) {
                remarks.addAll(onModels(fit.modelError()));
            }
        }
        if (summary.converged() && summary.estimated().contains("clock")) {
            remarks.add("The orbit is in GPS time, and its covariance includes the clock's error.");
        }
        Summary.Accuracy onboard = summary.onboardAccuracy();
        if (onboard != null) {
            remarks.add("The onboard solution had "
                    + Figures.number(onboard.positionRmsM().total()) + " m RMS, " + Findings.scoredSpan(onboard)
                    + ".");
        }
        remarks.addAll(onReference());
        return remarks;
    }

    /** The reference is an orbit file, or a run's truth, which may have come from one. */
    private List<String> onReference() {
        Summary.Accuracy accuracy = summary.accuracy();
        double resultM = accuracy == null
                ? Double.POSITIVE_INFINITY
                : accuracy.positionRmsM().total();
        return Optional.ofNullable(summary.data().get(BatchSource.REFERENCE))
                .or(() -> Optional.ofNullable(summary.data().get(TruthSetup.ROLE)))
                .map(DataUsed::interpolation)
                .map(file -> file.concerns(resultM))
                .orElse(List.of());
    }

    private static List<String> onModels(BatchSummary.@Nullable Allowance allowance) {
        if (allowance == null) {
            return List.of("Without empirical accelerations the gravity model is taken as exact, so on a real orbit"
                    + " the covariance is too small.");
        }
        List<String> remarks = new ArrayList<>();
        if (!allowance.gradientE().isEmpty()) {
            remarks.add("The gradients scatter by up to "
                    + Figures.number(Collections.max(allowance.gradientE().values()))
                    + " E beyond their assumed noise. The covariance allows for that as the gravity model's error.");
        }
        double factor = Collections.max(allowance.accelerationFactors());
        if (factor > 1) {
            remarks.add("The unmodelled forces are up to " + Figures.number(factor)
                    + " times as large as assumed. The covariance allows for that as the gravity model's error, but"
                    + " a small manoeuvre looks the same.");
        }
        return remarks;
    }

    /** The lines that the command prints. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(summary.name() + ", " + summary.method() + ": " + headline()));
        Summary.Accuracy accuracy = summary.accuracy();
        if (accuracy != null) {
            lines.add("  position   " + Findings.axes(accuracy.positionRmsM()) + " m, mean NEES "
                    + Figures.orElse(accuracy.meanNees(), "", "not measured"));
        }
        lines.add("  estimated  " + String.join(", ", summary.estimated()) + ", in " + Figures.number(summary.solveS())
                + " s");
        summary.burns().stream()
                .limit(MOST_BURNS)
                .map(BatchFindings::cells)
                .forEach(cells -> lines.add("  burn       " + cells.get(0) + ": " + cells.get(1) + " m/s"));
        if (summary.burns().size() > MOST_BURNS) {
            lines.add("  burn       and " + (summary.burns().size() - MOST_BURNS) + " more, in the report");
        }
        summary.vehicle()
                .forEach((name, found) ->
                        lines.add("  estimate   " + name + " " + Findings.withSigma(found.value(), found.sigma())));
        remarks().forEach(remark -> lines.add("  " + remark));
        return lines;
    }
}
