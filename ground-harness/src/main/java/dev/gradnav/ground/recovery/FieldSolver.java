package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.GravityModel;
import java.util.function.Consumer;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * Solves for the coefficients by conjugate gradients on the normal equations, with the per-order blocks as the
 * preconditioner.
 */
final class FieldSolver {
    /** It has converged when what is left to correct is this share of the formal errors. */
    private static final double SETTLED = 1e-3;

    /**
     * Kaula's rule is weighed against the noise, which is known only from a solution. A change by this share repeats
     * that.
     */
    private static final double NOISE_TOLERANCE = 0.1;

    /**
     * One iteration.
     *
     * @param residualRms after it, in m²/s²
     * @param step its change of the coefficients
     */
    record Iteration(double residualRms, RealVector step) {}

    /**
     * A solution.
     *
     * @param change from the field that was started from
     * @param formalSigmas as the blocks give them, for white noise
     * @param solver treats other observations as it did these
     */
    record Result(
            boolean converged,
            RealVector change,
            RealVector formalSigmas,
            RealVector residuals,
            ConjugateGradients solver) {
        double residualRms() {
            return solver.design().noise(residuals);
        }
    }

    private final Design design;
    private final OrderBlocks blocks;
    private final Consumer<Iteration> history;
    private final RealVector residuals;
    private final RealVector change;
    private final int maxIterations;
    private int iterations;

    FieldSolver(Terms terms, Design design, GravityModel start, int maxIterations, Consumer<Iteration> history) {
        this.design = design;
        this.history = history;
        blocks = new OrderBlocks(terms, design.samples());
        residuals = design.residuals(start);
        change = new ArrayRealVector(terms.size());
        this.maxIterations = maxIterations;
    }

    /** {@code priorWeights} are the inverse variances of the change, and zero where nothing is assumed of it. */
    Result solve(RealVector priorWeights) {
        while (true) {
            double assumed = noise();
            RealVector weights = priorWeights.mapMultiply(assumed * assumed);
            OrderBlocks.Inverse inverse = blocks.inverse(weights);
            ConjugateGradients solver = new ConjugateGradients(design, weights, inverse::times);
            boolean converged =
                    solver.solve(residuals, change, () -> SETTLED * noise(), maxIterations - iterations, step -> {
                        iterations++;
                        history.accept(new Iteration(noise(), step));
                    });
            if (!converged || weights.getLInfNorm() == 0 || !(noise() < (1 - NOISE_TOLERANCE) * assumed)) {
                RealVector sigmas = inverse.diagonal().map(Math::sqrt).mapMultiply(noise());
                return new Result(converged, change, sigmas, residuals, solver);
            }
        }
    }

    private double noise() {
        return design.noise(residuals);
    }
}
