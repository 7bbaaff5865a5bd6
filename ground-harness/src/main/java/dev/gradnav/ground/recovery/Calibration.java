package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.recovery.RecoverySummary.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomDataGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a solution's errors from its residuals alone. It fits the sizes of the {@link NoiseSources} so that simulated
 * noise, put through the same solver, leaves residuals like the real ones. The errors are what that noise does to the
 * field. So they allow for the noise that the field has absorbed, and for the mixing of orders on a sparse track.
 *
 * <p>On a dense track the formal errors are right for white noise. For a large field whose residuals are white but for
 * a few sources, only those are simulated.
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

    /** With no more draws than this, one coefficient's mean square is too rough to stand alone. */
    private static final int FEW_DRAWS = 8;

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
        double noise = solution.residualRms();
        Optional<int[]> aboveWhite = sources.aboveWhite(powers, noise)
                .filter(above -> formalErrorsFitWhiteNoise() && (above.length == 0 || NoiseTrials.costly(design)));
        int[] places =
                aboveWhite.orElseGet(() -> IntStream.range(0, powers.length).toArray());
        if (places.length == 0) {
            return new Errors(solution.formalSigmas(), Basis.WHITE_RESIDUALS, revolutions.count(), null);
        }
        NoiseTrials trials = new NoiseTrials(
                sources,
                solution.solver(),
                places.length,
                convergence.iterations().size());
        List<NoiseTrials.Response> responses = new ArrayList<>();
        try (Operator.Progress progress = operator.begin("Calibration", places.length)) {
            for (int place : places) {
                responses.add(trials.ofSource(place));
                progress.reach(responses.size());
            }
        }
        VarianceFit fit = new VarianceFit(
                responses.stream()
                        .map(response -> at(places, response.powers().toArray()))
                        .toList(),
                at(places, sources.freedoms()));
        double whitePower = aboveWhite.isPresent() ? noise * noise : 0;
        double[] variances = fit.variances(Arrays.stream(at(places, powers))
                .map(power -> power - whitePower)
                .toArray());
        return combined(aboveWhite.isPresent() ? white() : prior(trials), responses, fit, variances, trials.draws());
    }

    private boolean formalErrorsFitWhiteNoise() {
        Double rate = convergence.rate();
        return revolutions.count() >= FEWEST_REVOLUTIONS && rate != null && rate <= QUICK_RATE;
    }

    /** The formal errors already hold what Kaula's rule costs. */
    private NoiseTrials.Response white() {
        return NoiseTrials.Response.of(true, solution.formalSigmas());
    }

    private NoiseTrials.Response prior(NoiseTrials trials) {
        return priorWeights.getLInfNorm() > 0
                ? trials.ofPrior(priorWeights, solution.residualRms())
                : NoiseTrials.Response.of(
                        true, new ArrayRealVector(design.terms().size()));
    }

    /** Adds the sources' effects, at their variances, to an effect whose size is {@code known}. */
    private Errors combined(
            NoiseTrials.Response known,
            List<NoiseTrials.Response> responses,
            VarianceFit fit,
            double[] variances,
            int draws) {
        RealVector squares = known.squares().copy();
        for (int k = 0; k < variances.length; k++) {
            squares.combineToSelf(1, variances[k], responses.get(k).squares());
        }
        double factor = fit.uncertaintyFactor(
                variances,
                responses.stream()
                        .mapToDouble(response -> response.squares().getL1Norm())
                        .toArray(),
                known.squares().getL1Norm(),
                new RandomDataGenerator(0));
        if (!Double.isFinite(factor + squares.getL1Norm())) {
            return new Errors(solution.formalSigmas(), Basis.TOO_LITTLE_DATA, revolutions.count(), null);
        }
        RealVector sigmas = pooled(squares, draws);
        Basis basis = basis(known.converged() && responses.stream().allMatch(NoiseTrials.Response::converged), factor);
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
     * so do nearby degrees of the same order and parity. Odd and even terms take different noise, and so do the lowest
     * degrees.
     */
    private RealVector pooled(RealVector squares, int draws) {
        Terms terms = design.terms();
        RealVector formal = solution.formalSigmas();
        GravityModel ratios = terms.model(squares.ebeDivide(formal.ebeMultiply(formal)), 0);
        return formal.ebeMultiply(terms.vector((n, m, sine) -> {
            int reach = Math.min(FEW_DRAWS / draws, n / 8);
            return Math.sqrt(IntStream.rangeClosed(-reach, reach)
                    .map(step -> n + 2 * step)
                    .filter(near -> near >= Terms.lowestDegree(m) && near <= terms.degree())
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

    private static double[] at(int[] places, double[] values) {
        return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
    }
}
