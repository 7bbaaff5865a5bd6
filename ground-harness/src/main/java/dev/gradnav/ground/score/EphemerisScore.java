package dev.gradnav.ground.score;

import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.scenario.ExpectKeys;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.sim.truth.Trajectory;
import java.util.List;
import java.util.Optional;
import org.orekit.utils.PVCoordinates;

/**
 * The errors of a bare ephemeris, at its own epochs. It is the content of its {@code summary.json}.
 *
 * @param leftOut the epochs that the truth does not cover
 */
public record EphemerisScore(
        int format, Summary.Accuracy accuracy, long leftOut, List<Summary.Expectation> expectations) {
    /** The keys that have a meaning for it. */
    public static final List<Key<?>> KEYS = List.of(
            Keys.SCORE_FROM,
            ExpectKeys.limit(Metric.POSITION_RMS_M),
            ExpectKeys.limit(Metric.RADIAL_RMS_M),
            ExpectKeys.limit(Metric.ALONG_RMS_M),
            ExpectKeys.limit(Metric.CROSS_RMS_M),
            ExpectKeys.limit(Metric.POSITION_MAX_M),
            ExpectKeys.limit(Metric.VELOCITY_RMS_M_S),
            Keys.BODY,
            Keys.DATA);

    /**
     * Scores from {@code score_from_s} after the first epoch, or all of them if that is not stated. Empty if none is
     * left.
     */
    public static Optional<EphemerisScore> of(List<Trajectory.Knot> estimate, OrbitFile truth, Scenario scenario) {
        double startS =
                estimate.stream().mapToDouble(Trajectory.Knot::timeS).min().orElse(0);
        AccuracyTally tally = new AccuracyTally(scenario.states(Keys.SCORE_FROM) ? scenario.get(Keys.SCORE_FROM) : 0);
        Trajectory orbit = truth.trajectory();
        List<Trajectory.Knot> covered = estimate.stream()
                .filter(knot -> knot.timeS() > orbit.startS() - Inputs.SPAN_TOLERANCE_S
                        && knot.timeS() < orbit.endS() + Inputs.SPAN_TOLERANCE_S)
                .filter(knot -> truth.gapWithin(knot.timeS(), knot.timeS())
                        .filter(gap -> Math.min(knot.timeS() - gap.fromS(), gap.toS() - knot.timeS())
                                > Inputs.SPAN_TOLERANCE_S)
                        .isEmpty())
                .toList();
        covered.forEach(knot -> tally.add(ScoredState.of(
                knot.timeS() - startS,
                new PVCoordinates(knot.position(), knot.velocity()),
                (row, column) -> 0,
                Optional.of(orbit.at(knot.timeS())))));
        return tally.result()
                .map(accuracy -> new EphemerisScore(
                        Summary.FORMAT,
                        accuracy,
                        estimate.size() - covered.size(),
                        Expectations.check(scenario, accuracy)));
    }

    public boolean expectationsMet() {
        return expectations.stream().allMatch(Summary.Expectation::met);
    }
}
