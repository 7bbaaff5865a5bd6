package dev.gradnav.flight.aiding.gradient.fix;

import dev.gradnav.flight.math.LeastSquares;
import dev.gradnav.flight.math.Vector3;

/**
 * Refines a position by Gauss-Newton steps in Cartesian axes, so the poles are ordinary points. A step is halved until
 * it lowers the chi-square.
 */
abstract class Descent {
    /** Three spare equations pass this by chance once in a million times. */
    static final double FITTING_CHI_SQUARE = 31;

    private static final int MAX_ITERATIONS = 25;
    private static final int MAX_HALVINGS = 8;
    private static final double SETTLED_SIGMAS = 1e-3;
    private static final double SETTLED_M = 1e-5;
    private static final double ILL_CONDITIONED = 0.05;

    /** Below this share of the reference radius, the field's series means nothing. */
    private static final double DEEPEST = 0.9;

    /** Its first three unknowns are the position's. */
    final LeastSquares problem;

    private final double deepestM;
    private final double[] step;
    private final Vector3 move = new Vector3();
    private final Vector3 trial = new Vector3();

    Descent(int unknowns, double bodyRadiusM) {
        problem = new LeastSquares(unknowns);
        step = new double[unknowns];
        deepestM = DEEPEST * bodyRadiusM;
    }

    /** Models the measurement at a position, and returns the chi-square. */
    abstract double misfit(Vector3 position);

    /** Adds the rows of the problem, at the position last modelled. */
    abstract void linearise();

    /** Moves a fix's position to the nearest minimum, and judges it. */
    final void descend(Fix fix) {
        fix.quality = Fix.Quality.NO_FIT;
        fix.chiSquare = misfitOutside(fix.position);
        boolean moving = Double.isFinite(fix.chiSquare);
        for (int iteration = 0; moving && iteration < MAX_ITERATIONS; iteration++) {
            problem.clear();
            linearise();
            problem.solve(step);
            for (int i = 0; i < 9; i++) {
                fix.covariance.set(i / 3, i % 3, problem.covariance(i / 3, i % 3));
            }
            boolean settled =
                    move.set(step[0], step[1], step[2]).norm() < Math.max(SETTLED_M, SETTLED_SIGMAS * fix.sigmaM());
            moving = advance(fix, settled ? 0 : MAX_HALVINGS) && !settled;
        }
        if (fix.chiSquare <= FITTING_CHI_SQUARE) {
            fix.quality = fix.sigmaM() < ILL_CONDITIONED * fix.position.norm()
                    ? Fix.Quality.GOOD
                    : Fix.Quality.ILL_CONDITIONED;
        }
    }

    private boolean advance(Fix fix, int halvings) {
        for (int halved = 0; halved <= halvings; halved++) {
            double chiSquare = misfitOutside(trial.set(fix.position).addScaled(Math.scalb(1.0, -halved), move));
            if (chiSquare < fix.chiSquare) {
                fix.position.set(trial);
                fix.chiSquare = chiSquare;
                return true;
            }
        }
        return false;
    }

    private double misfitOutside(Vector3 position) {
        double chiSquare = position.norm() > deepestM ? misfit(position) : Double.NaN;
        return Double.isNaN(chiSquare) ? Double.POSITIVE_INFINITY : chiSquare;
    }
}
