package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.recovery.RecoverySummary.Basis;
import dev.gradnav.ground.run.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomDataGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a solution's errors from its residuals alone. It fits the sizes of the {@link NoiseSources} so that simulated
 * noise, put through the same solver, leaves residuals like the real ones. The errors are what that noise does to the
 * field. So they allow for the noise that the field has absorbed, and for the mixing of orders on a sparse track.
 */
final class Calibration {
    /**
     * With fewer, the octave below the orbit's frequency holds under three waves, and the field takes some of those.
     */
    private static final double FEWEST_REVOLUTIONS = 8;

    /** The error is not calibrated if chance could put it out by more than this factor. */
    private static final double MOST_UNCERTAINTY = 2;

    /** Steps that shrink by this factor show that the blocks are near the normal matrix, and give its inverse. */
    private static final double QUICK_RATE = 0.25;

    /** Each coefficient's error, and what it rests on. See {@link RecoverySummary.Calibration}. */
    record Errors(
            RealVector sigmas,
            Basis basis,
            double revolutions,
            @Nullable Double uncertaintyFactor) {}

    private final FieldSolver.Result solution;
    private final RealVector priorWeights;
    private final Convergence convergence;
    private final Design design;
    private final Revolutions revolutions;

    Calibration(FieldSolver.Result solution, RealVector priorWeights, Convergence convergence) {
        this.solution = solution;
        this.priorWeights = priorWeights;
        this.convergence = convergence;
        design = solution.solver().design();
        revolutions = Revolutions.of(design);
    }

    Errors errors(Operator operator) {
        if (!solution.converged()) {
            return new Errors(solution.formalSigmas(), Basis.NOT_CONVERGED, revolutions.count(), null);
        }
        NoiseSources sources = new NoiseSources(design, revolutions);
        double[] powers = sources.powers(solution.residuals());
        Double rate = convergence.rate();
        if (revolutions.count() >= FEWEST_REVOLUTIONS
                && rate != null
                && rate <= QUICK_RATE
                && sources.white(powers, solution.residualRms())) {
            return new Errors(solution.formalSigmas(), Basis.WHITE_RESIDUALS, revolutions.count(), null);
        }
        try (Operator.Progress progress = operator.begin("Calibration", powers.length)) {
            NoiseTrials trials = new NoiseTrials(
                    sources, solution.solver(), convergence.iterations().size());
            List<NoiseTrials.Response> responses = new ArrayList<>();
            while (responses.size() < powers.length) {
                responses.add(trials.ofSource(responses.size()));
                progress.reach(responses.size());
            }
            return simulated(trials, responses, powers, sources.freedoms());
        }
    }

    private Errors simulated(
            NoiseTrials trials, List<NoiseTrials.Response> responses, double[] powers, double[] freedoms) {
        NoiseTrials.Response prior = priorWeights.getLInfNorm() > 0
                ? trials.ofPrior(priorWeights, solution.residualRms())
                : new NoiseTrials.Response(
                        true, new ArrayRealVector(design.terms().size()), new ArrayRealVector());
        VarianceFit fit = new VarianceFit(
                responses.stream().map(response -> response.powers().toArray()).toList(), freedoms);
        double[] variances = fit.variances(powers);
        RealVector squares = prior.squares().copy();
        for (int k = 0; k < variances.length; k++) {
            squares.combineToSelf(1, variances[k], responses.get(k).squares());
        }
        double factor = fit.uncertaintyFactor(
                variances,
                responses.stream()
                        .mapToDouble(response -> response.squares().getL1Norm())
                        .toArray(),
                prior.squares().getL1Norm(),
                new RandomDataGenerator(0));
        if (!Double.isFinite(factor + squares.getL1Norm())) {
            return new Errors(solution.formalSigmas(), Basis.TOO_LITTLE_DATA, revolutions.count(), null);
        }
        RealVector sigmas = pooled(squares, trials.draws());
        Basis basis = basis(prior.converged() && responses.stream().allMatch(NoiseTrials.Response::converged), factor);
        return new Errors(basis.calibrated() ? sigmas : atLeastFormal(sigmas), basis, revolutions.count(), factor);
    }

    private Basis basis(boolean converged, double uncertaintyFactor) {
        if (!converged) {
            return Basis.NOT_CONVERGED;
        }
        return revolutions.count() >= FEWEST_REVOLUTIONS && uncertaintyFactor <= MOST_UNCERTAINTY
                ? Basis.SIMULATED_NOISE
                : Basis.TOO_LITTLE_DATA;
    }

    /**
     * Errors from mean squares over a few draws. C and S share their ratio to the formal variance. With too few draws,
     * so do the nearby degrees of the same order.
     */
    private RealVector pooled(RealVector squares, int draws) {
        Terms terms = design.terms();
        RealVector formal = solution.formalSigmas();
        GravityModel ratios = terms.model(squares.ebeDivide(formal.ebeMultiply(formal)), 0);
        return formal.ebeMultiply(terms.vector((n, m, sine) -> {
            int reach = Math.min(NoiseTrials.ENOUGH_DRAWS / draws / 2, n / 2);
            return Math.sqrt(IntStream.rangeClosed(
                            Math.max(Terms.lowestDegree(m), n - reach), Math.min(terms.degree(), n + reach))
                    .mapToDouble(near -> m == 0 ? ratios.c(near, 0) : (ratios.c(near, m) + ratios.s(near, m)) / 2)
                    .average()
                    .orElseThrow());
        }));
    }

    private RealVector atLeastFormal(RealVector sigmas) {
        return new ArrayRealVector(IntStream.range(0, sigmas.getDimension())
                .mapToDouble(i ->
                        Math.max(sigmas.getEntry(i), solution.formalSigmas().getEntry(i)))
                .toArray());
    }
}
