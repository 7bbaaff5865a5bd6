package dev.gradnav.ground.batch;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Measures the gravity model's error from a solution, and solves again with room for it, until the two agree. The model
 * errs twice: in the gradients, which {@link FieldNoise} allows for, and in the forces, for which the empirical
 * accelerations get larger sigmas. No error is ever made smaller than the scenario states it.
 */
final class ModelError {
    private static final int MAX_ROUNDS = 8;

    /** Weak evidence is enough to widen the forces, since needless room costs less than false confidence. */
    private static final double SUSPECT_SIGMAS = 1;

    /** The rounds end when no sigma changes by more than this share. */
    private static final double SETTLED = 0.1;

    private final Solver.Outcome first;
    private final FieldLimits limits;
    private final double statedMS2;
    private final double largestMS2;

    /** Begins from a solution that has converged with the stated errors alone. */
    ModelError(Solver.Outcome first, FieldLimits limits) {
        this.first = first;
        this.limits = limits;
        statedMS2 = first.pass().problem().unknowns().statedAccelerationSigma();
        largestMS2 = Math.hypot(statedMS2, limits.accelerationMS2());
    }

    /** The last round's solution, or empty if it ran away. {@code solver} takes a problem on from a trial. */
    Optional<Solver.Outcome> allowedFor(BiFunction<Problem, Trial, Optional<Solver.Outcome>> solver) {
        Solver.Outcome last = first;
        for (int round = 0; round < MAX_ROUNDS && last.converged(); round++) {
            Problem next = measuredIn(last);
            if (agree(next, last.pass().problem())) {
                break;
            }
            Optional<Solver.Outcome> solved = solver.apply(next, last.pass().trial());
            if (solved.isEmpty()) {
                return solved;
            }
            last = solved.get();
        }
        // Room that no gravity model could need must not hide a manoeuvre or a fault.
        boolean hidden =
                atLimit(last.pass().problem()) && new BatchSolution(first).status() == BatchSummary.Status.MISFIT;
        return Optional.of(hidden ? first : last);
    }

    private Problem measuredIn(Solver.Outcome outcome) {
        Problem problem = outcome.pass().problem();
        SensorModels sensors = problem.sensors();
        return problem.allowing(
                IntStream.range(0, 3)
                        .mapToObj(axis -> accelerationSigma(outcome, axis))
                        .toList(),
                sensors.fieldNoise().measuredIn(outcome.pass(), limits, sensors.stepS()));
    }

    private double accelerationSigma(Solver.Outcome outcome, int axis) {
        double sigma = outcome.pass().problem().unknowns().accelerationSigmas().get(axis);
        ForceEvidence evidence = ForceEvidence.of(outcome, axis);
        return sigma > statedMS2 || evidence.exceeds(SUSPECT_SIGMAS)
                ? Math.max(statedMS2, Math.min(largestMS2, sigma * evidence.factor()))
                : statedMS2;
    }

    private boolean atLimit(Problem problem) {
        return problem.unknowns().accelerationSigmas().contains(largestMS2)
                || problem.sensors().fieldNoise().variancesE2().contains(Math.pow(limits.gradientE(), 2));
    }

    private static boolean agree(Problem one, Problem other) {
        return agree(one.unknowns().accelerationSigmas(), other.unknowns().accelerationSigmas())
                && agree(
                        one.sensors().fieldNoise().sigmasE(),
                        other.sensors().fieldNoise().sigmasE());
    }

    private static boolean agree(List<Double> sigmas, List<Double> others) {
        return IntStream.range(0, sigmas.size())
                .allMatch(i -> Math.abs(sigmas.get(i) - others.get(i)) <= SETTLED * others.get(i));
    }
}
