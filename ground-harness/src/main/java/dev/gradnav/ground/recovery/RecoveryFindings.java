package dev.gradnav.ground.recovery;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.orbit.Interpolation;
import dev.gradnav.ground.report.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A recovery's verdict in words, for the terminal and for the top of its report. */
public record RecoveryFindings(RecoverySummary summary) {
    /** A difference of this many times the error is not chance. */
    private static final double DISAGREEMENT = 2.5;

    public String headline() {
        return (summary.converged() ? "Recovered a field of degree " : "Did not converge on a field of degree ")
                + summary.degree() + " in " + Figures.count(summary.iterations().size(), "iteration");
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>(List.of(error(), geoid(), resolution(), fit()));
        if (summary.calibration().poleUnknown()) {
            remarks.add("The errors of C21 and S21 allow for an unknown motion of the pole.");
        }
        if (!summary.samples().changes().isEmpty()) {
            remarks.add(
                    "The orbit has " + Interpolation.describe(summary.samples().changes()) + ".");
        }
        if (!summary.samples().jumps().isEmpty()) {
            remarks.add(jumps());
        }
        return remarks;
    }

    private String error() {
        RecoverySummary.Calibration calibration = summary.calibration();
        String error = height(summary.geoid().errorM()) + " RMS";
        String rough = " It is roughly " + error + ", and may be many times more or less.";
        return switch (calibration.basis()) {
            case WHITE_RESIDUALS -> "The geoid's calibrated error is " + error + "; the residuals are white.";
            case SIMULATED_NOISE ->
                "The geoid's calibrated error is " + error + ", from noise that leaves residuals like these.";
            case TOO_LITTLE_DATA ->
                "There is too little data, " + Decimals.fixed(calibration.revolutions(), 1)
                        + " revolutions, to calibrate the geoid's error at this degree." + rough
                        + " Give a longer orbit.";
            case NOT_CONVERGED ->
                "The geoid's error is not calibrated, because the solver did not converge"
                        + (summary.converged()
                                ? " on simulated noise." + rough + " Lower --degree, or add --kaula."
                                : ".");
        };
    }

    private String geoid() {
        RecoverySummary.Geoid geoid = summary.geoid();
        return "To degree " + geoid.comparedToDegree() + ", the geoid differs from the comparison model's by "
                + height(geoid.differenceM()) + " RMS, and by " + height(geoid.differenceOutsidePolarGapsM())
                + " within " + Decimals.fixed(summary.samples().highestLatitudeDeg(), 0)
                + " degrees of the equator."
                + (summary.calibration().calibrated() && geoid.differenceM() > DISAGREEMENT * geoid.errorM()
                        ? " That is far beyond the error: either that model is the poorer,"
                                + " or the orbit has an error that looks like gravity and leaves no residual."
                        : "");
    }

    private String resolution() {
        return summary.resolvedDegree() == 0
                ? "The signal exceeds the error at no degree; check the orbit's frame and --earth-rotation."
                : "The signal exceeds the error up to degree " + summary.resolvedDegree() + ".";
    }

    private String fit() {
        RecoverySummary.Samples samples = summary.samples();
        return samples.used() + " of " + samples.read() + " samples, in " + Figures.count(samples.arcs(), "arc")
                + ", fit to " + Figures.number(summary.residualRms()) + " m²/s².";
    }

    private String jumps() {
        List<String> times = summary.samples().jumps();
        String others = times.size() > 1 ? " and " + (times.size() - 1) + " other times" : "";
        return "The energy jumps at " + times.get(0) + others
                + ", as at a manoeuvre or a bad sample. The arcs were cut there.";
    }

    /** The lines that the command prints. */
    public List<String> lines() {
        return Stream.concat(
                        Stream.of(headline() + " and " + Figures.number(summary.solveS()) + " s"),
                        remarks().stream().map(remark -> "  " + remark))
                .toList();
    }

    static String height(double metres) {
        return metres < 1 ? Figures.number(1000 * metres) + " mm" : Figures.number(metres) + " m";
    }
}
