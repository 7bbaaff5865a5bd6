package dev.gradnav.ground.batch;

/**
 * What a solution says of the size of one empirical acceleration. If a parameter's prior variance is right, the square
 * of its estimate is expected to be as much as the measurements took off that variance.
 *
 * @param squares the estimates' squares over the prior variance, summed over the segments
 * @param freedom what that sum is expected to be
 */
record ForceEvidence(double squares, double freedom) {
    static ForceEvidence of(Solver.Outcome outcome, int axis) {
        Unknowns unknowns = outcome.pass().problem().unknowns();
        int index = unknowns.acceleration(axis);
        double variance = Math.pow(unknowns.accelerationSigmas().get(axis), 2);
        return new ForceEvidence(
                outcome.pass().trial().parameters().stream()
                        .mapToDouble(values -> Math.pow(values.getEntry(index), 2) / variance)
                        .sum(),
                outcome.steps().stream()
                        .mapToDouble(step -> 1 - step.covariance().getEntry(index, index) / variance)
                        .sum());
    }

    /** Whether the sum is too large by some sigmas of a chi-square, which scatters at least as much as it does. */
    boolean exceeds(double sigmas) {
        return freedom > 0 && squares > freedom + sigmas * Math.sqrt(2 * freedom);
    }

    /** The factor by which the prior sigma should change. */
    double factor() {
        return freedom > 0 ? Math.sqrt(squares / freedom) : 1;
    }
}
