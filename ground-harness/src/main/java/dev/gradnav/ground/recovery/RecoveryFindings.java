package dev.gradnav.ground.recovery;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.report.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A recovery's verdict in words, for the terminal and for the top of its report. */
public record RecoveryFindings(RecoverySummary summary) {
    public String headline() {
        return (summary.converged() ? "Recovered a field of degree " : "Did not converge on a field of degree ")
                + summary.degree() + " in " + Figures.count(summary.iterations().size(), "iteration");
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>(List.of(geoid(), resolution(), fit()));
        if (!summary.samples().jumps().isEmpty()) {
            remarks.add(jumps());
        }
        return remarks;
    }

    private String geoid() {
        RecoverySummary.Geoid geoid = summary.geoid();
        return "To degree " + geoid.comparedToDegree() + ", the geoid differs from the comparison model's by "
                + height(geoid.differenceM()) + " RMS, and by " + height(geoid.differenceOutsidePolarGapsM())
                + " within " + Decimals.fixed(summary.samples().highestLatitudeDeg(), 0)
                + " degrees of the equator. Its formal error is " + height(geoid.formalErrorM()) + ".";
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
