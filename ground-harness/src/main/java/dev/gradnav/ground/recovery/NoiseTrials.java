package dev.gradnav.ground.recovery;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;

/**
 * Puts simulated noise through the solver, to find what it does to the field and what it leaves in the residuals. The
 * seeds are fixed, so the same orbit always gets the same errors.
 */
final class NoiseTrials {
    /** With this many draws a coefficient's error is good to about a tenth. */
    private static final int ENOUGH_DRAWS = 32;

    private static final int FEWEST_DRAWS = 4;

    /** The samples times the coefficients, over all of a source's draws. It keeps a large field to minutes. */
    private static final double WORK = 5e8;

    /** A trial has converged when what is left to correct is this share of its formal errors. */
    private static final double SETTLED = 0.01;

    private static final int MAX_ITERATIONS = 2000;

    /**
     * Means over draws.
     *
     * @param squares of each coefficient's error
     * @param powers in the residuals
     */
    record Response(boolean converged, RealVector squares, RealVector powers) {
        /** That of one error, whose residuals are of no interest. */
        static Response of(boolean converged, RealVector error) {
            return new Response(converged, error.ebeMultiply(error), new ArrayRealVector());
        }

        private Response plus(Response other) {
            return new Response(converged && other.converged, squares.add(other.squares), powers.add(other.powers));
        }
    }

    private final NoiseSources sources;
    private final ConjugateGradients solver;
    private final int draws;

    /**
     * What can be afforded follows from how many sources will be {@code tried}, and the {@code iterations} that the
     * orbit took.
     */
    NoiseTrials(NoiseSources sources, ConjugateGradients solver, int tried, int iterations) {
        this.sources = sources;
        Design design = solver.design();
        int size = design.terms().size();
        boolean exact = size <= NormalMatrix.MOST_COEFFICIENTS
                && size / NormalMatrix.COEFFICIENTS_PER_ITERATION < tried * affordable(design, 1) * iterations;
        this.solver = exact ? solver.exact() : solver;
        draws = affordable(design, exact ? 1 : iterations);
    }

    /** Whether even the fewest draws take all the work that is allowed. */
    static boolean costly(Design design) {
        return affordable(design, 1) == FEWEST_DRAWS;
    }

    int draws() {
        return draws;
    }

    /** The response to a source, by its place among them all, at a variance of one. */
    Response ofSource(int place) {
        NoiseSources.Source source = sources.all().get(place);
        Design design = solver.design();
        return mean(place, (turn, random) -> {
            RealVector residuals = design.withoutTrends(source.draw(turn, random));
            RealVector error = new ArrayRealVector(design.terms().size());
            boolean converged = solve(residuals, error, () -> design.noise(residuals));
            return new Response(converged, error.ebeMultiply(error), new ArrayRealVector(sources.powers(residuals)));
        });
    }

    /**
     * What Kaula's rule holds back of a field that follows it. The solver starts at that field, with no residuals, and
     * the rule pulls it away.
     */
    Response ofPrior(RealVector priorWeights, double noise) {
        return mean(-1, (turn, random) -> {
            RealVector truth = priorWeights.map(weight -> weight > 0 ? random.nextGaussian() / Math.sqrt(weight) : 0);
            RealVector found = truth.copy();
            boolean converged =
                    solve(new ArrayRealVector(solver.design().samples().size()), found, () -> noise);
            return Response.of(converged, found.subtract(truth));
        });
    }

    private boolean solve(RealVector residuals, RealVector change, DoubleSupplier noise) {
        return solver.solve(residuals, change, () -> SETTLED * noise.getAsDouble(), MAX_ITERATIONS, step -> {});
    }

    /** The draws run on every core, and are added in order, so that the bits do not depend on the cores. */
    private Response mean(int seed, BiFunction<Double, RandomGenerator, Response> trial) {
        List<Response> responses = IntStream.range(0, draws)
                .parallel()
                .mapToObj(draw -> trial.apply((double) draw / draws, new MersenneTwister(new int[] {seed, draw})))
                .toList();
        Response sum = responses.stream().reduce(Response::plus).orElseThrow();
        return new Response(
                sum.converged(), sum.squares().mapDivide(draws), sum.powers().mapDivide(draws));
    }

    private static int affordable(Design design, int iterations) {
        double perSample = Math.pow(design.terms().degree() + OmittedDegrees.REACH, 2)
                + (double) iterations * design.terms().size();
        return (int) Math.max(
                FEWEST_DRAWS, Math.min(ENOUGH_DRAWS, WORK / (design.samples().size() * perSample)));
    }
}
