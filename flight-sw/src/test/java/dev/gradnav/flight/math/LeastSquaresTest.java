package dev.gradnav.flight.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastSquaresTest {
    /** Two readings of the second unknown, 1 and 3, each with a trace of the first. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1e-160, 1e-162, 1e-200, Double.MIN_VALUE})
    void aPivotWhoseSquareUnderflowsSpoilsNothing(double trace) {
        LeastSquares problem = new LeastSquares(2);
        problem.by(0, trace).by(1, 1).add(1, 1);
        problem.by(0, trace).by(1, 1).add(3, 1);
        problem.by(0, 1).add(5, 1);

        double[] solution = new double[2];
        problem.solve(solution);
        assertThat(solution).containsExactly(new double[] {5, 2}, within(1e-14));
        assertThat(problem.covariance(1, 1)).isCloseTo(0.5, within(1e-14));
    }
}
