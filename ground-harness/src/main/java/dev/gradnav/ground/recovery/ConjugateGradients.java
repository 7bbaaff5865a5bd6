package dev.gradnav.ground.recovery;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * Conjugate gradients on the normal equations.
 *
 * @param weights are added to the normal matrix's diagonal, and hold the change near zero
 * @param preconditioner multiplies by a rough inverse of that sum
 */
record ConjugateGradients(Design design, RealVector weights, UnaryOperator<RealVector> preconditioner) {
    /**
     * Moves what the field can explain out of {@code residuals} and into {@code change}, and tells whether that ended.
     *
     * @param tolerance in m²/s². It ends when what is left to correct is like the effect of white noise of this size
     * @param steps takes each iteration's step
     */
    boolean solve(
            RealVector residuals,
            RealVector change,
            DoubleSupplier tolerance,
            int maxIterations,
            Consumer<RealVector> steps) {
        RealVector direction = new ArrayRealVector(change.getDimension());
        double last = Double.POSITIVE_INFINITY;
        for (int done = 0; ; done++) {
            RealVector gradient = design.transposeTimes(residuals).subtract(weights.ebeMultiply(change));
            RealVector preconditioned = preconditioner.apply(gradient);
            double left = gradient.dotProduct(preconditioned);
            boolean settled = left <= change.getDimension() * Math.pow(tolerance.getAsDouble(), 2);
            if (settled || done == maxIterations) {
                return settled;
            }
            direction = preconditioned.combine(1, left / last, direction);
            last = left;
            RealVector potentials = design.times(direction);
            double length =
                    left / (potentials.dotProduct(potentials) + direction.dotProduct(weights.ebeMultiply(direction)));
            change.combineToSelf(1, length, direction);
            residuals.combineToSelf(1, -length, potentials);
            steps.accept(direction.mapMultiply(length));
        }
    }

    /** The same solver with the full normal matrix as its preconditioner, if that can be factored. */
    ConjugateGradients exact() {
        return new NormalMatrix(design)
                .factor(weights)
                .map(inverse -> new ConjugateGradients(design, weights, inverse::solve))
                .orElse(this);
    }
}
