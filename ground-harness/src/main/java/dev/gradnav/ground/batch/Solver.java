package dev.gradnav.ground.batch;

import dev.gradnav.flight.upload.Nuisance;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Iterates a problem to its solution, by one of the three methods. */
final class Solver {
    private static final int ORBIT = Unknowns.ORBIT;

    /** Sun's fudge factor: the sigma points spread by this many times the last covariance. */
    private static final double FUDGE = 10;

    /** His limit on the position's uncertainty, within which the transition matrix may carry the sigma points. */
    private static final double LINEAR_WITHIN_M = 50e3;

    private static final double LEAST_GROWTH = 1.5;

    /** An iteration is the last if it moves the position by less than this share of its sigma, all along the arc. */
    private static final double SETTLED = 0.02;

    /** A prior this wide says nothing: in m, and a thousandth of it in m/s. */
    private static final double IGNORANCE_M = 1e6;

    /** How the measurements are linearised in an iteration. */
    enum Stage {
        ITERATED,
        UNSCENTED,
        ADAPTIVE
    }

    /**
     * One iteration.
     *
     * @param residualRms before it, in sigmas
     * @param stepM its largest change of position
     * @param orbit after it, at the arc's start
     */
    record Iteration(
            Stage stage, double spanS, long used, long edited, double residualRms, double stepM, RealVector orbit) {}

    /**
     * Where the iterations ended.
     *
     * @param steps of the last iteration, for their covariances
     * @param unaidedSigmaM the position's sigma with no help from the first guess, at its worst
     */
    record Outcome(boolean converged, Pass pass, List<Smoother.Step> steps, double unaidedSigmaM) {}

    private final Problem whole;
    private final int maxIterations;
    private final Consumer<Iteration> history;
    private Trial trial;
    private List<Smoother.Step> steps = List.of();
    private Smoother smoother;

    Solver(Problem problem, int maxIterations, Consumer<Iteration> history) {
        this(problem, Trial.first(problem.prior().orbit(), problem.arc(), problem.unknowns()), maxIterations, history);
    }

    Solver(Problem problem, Trial first, int maxIterations, Consumer<Iteration> history) {
        whole = problem;
        this.maxIterations = maxIterations;
        this.history = history;
        trial = first;
        smoother = new Smoother(problem.unknowns().size());
    }

    /** Empty if the iterations ran away. */
    Optional<Outcome> solve(BatchOptions.Method method) {
        try {
            boolean converged =
                    switch (method) {
                        case ITERATED -> iterate(whole, Stage.ITERATED);
                        case UNSCENTED -> iterate(whole, Stage.UNSCENTED);
                        case HYBRID -> {
                            iterate(whole.holding(Nuisance.GRADIENT_DRIFT), Stage.ADAPTIVE);
                            yield iterate(whole, Stage.ITERATED);
                        }
                    };
            return Optional.of(
                    new Outcome(converged, new Pass(whole, trial, whole.segments()), steps, unaidedSigmaM()));
        } catch (Dynamics.Diverged | MathRuntimeException e) {
            return Optional.empty();
        }
    }

    private boolean iterate(Problem problem, Stage stage) {
        RealMatrix spread = problem.prior().root();
        int span = problem.segments();
        if (stage == Stage.ADAPTIVE) {
            smoother = new Pass(problem, trial, 0).linearise(Optional.empty());
            span = linearSpan(solve(problem, spread), 1, 0);
        }
        for (int iteration = 0; iteration < maxIterations; iteration++) {
            Pass pass = new Pass(problem, trial, span);
            smoother = pass.linearise(
                    stage == Stage.ITERATED
                            ? Optional.empty()
                            : Optional.of(new SigmaPoints(problem, pass, spread, stage == Stage.UNSCENTED)));
            steps = solve(problem, problem.prior().root());
            trial = trial.after(steps, problem.unknowns());
            record(stage, pass, span);
            // The first iteration edited its measurements before it knew the biases, and so is never the last.
            double settled = stage == Stage.ADAPTIVE ? Math.sqrt(FUDGE) : iteration == 0 ? 0 : SETTLED;
            if (span == problem.segments()
                    && steps.stream().allMatch(step -> movedM(step) < settled * step.positionSigmaM())) {
                return true;
            }
            if (stage != Stage.ITERATED) {
                spread = spread(stage);
            }
            span = stage == Stage.ADAPTIVE ? linearSpan(steps, FUDGE, span) : span;
        }
        return false;
    }

    /** The paper's unscented method keeps its first spread, and so never comes closer than that allows. */
    private RealMatrix spread(Stage stage) {
        RealMatrix covariance = steps.get(0)
                .covariance()
                .getSubMatrix(0, ORBIT - 1, 0, ORBIT - 1)
                .scalarMultiply(FUDGE);
        RealVector moved = steps.get(0).change().getSubVector(0, ORBIT);
        return new CholeskyDecomposition(
                        stage == Stage.UNSCENTED ? covariance.add(moved.outerProduct(moved)) : covariance, 1, 0)
                .getL();
    }

    /** The segments over which the uncertainty stays small (Sun, Eq. 63), and always more than before. */
    private static int linearSpan(List<Smoother.Step> steps, double fudge, int before) {
        long within = steps.stream()
                .takeWhile(step -> Math.sqrt(fudge) * step.positionSigmaM() <= LINEAR_WITHIN_M)
                .count();
        return (int) Math.min(steps.size(), Math.max(within, (long) (LEAST_GROWTH * before) + 1));
    }

    private List<Smoother.Step> solve(Problem problem, RealMatrix orbitRoot) {
        double startS = problem.arc().startS();
        RealVector mean =
                problem.unknowns().means(startS).subtract(trial.parameters().get(0));
        mean.setSubVector(0, problem.prior().orbit().subtract(trial.orbit()));
        RealMatrix root = new Array2DRowRealMatrix(
                new DiagonalMatrix(problem.unknowns().sigmas(startS).toArray()).getData(), false);
        root.setSubMatrix(orbitRoot.getData(), 0, 0);
        return smoother.solve(mean, root);
    }

    private double unaidedSigmaM() {
        RealMatrix wide = new DiagonalMatrix(IntStream.range(0, ORBIT)
                .mapToDouble(i -> i < 3 ? IGNORANCE_M : IGNORANCE_M / 1000)
                .toArray());
        return solve(whole, wide).stream()
                .mapToDouble(Smoother.Step::positionSigmaM)
                .max()
                .orElseThrow();
    }

    private void record(Stage stage, Pass pass, int span) {
        long used = pass.residuals().stream().filter(pass.editing()::keeps).count();
        history.accept(new Iteration(
                stage,
                whole.arc().segments().get(span - 1).endS() - whole.arc().startS(),
                used,
                pass.residuals().size() - used,
                pass.editing().rms(pass.residuals(), Residual::sigmas),
                steps.stream().limit(span).mapToDouble(Solver::movedM).max().orElseThrow(),
                trial.orbit()));
    }

    private static double movedM(Smoother.Step step) {
        return step.change().getSubVector(0, 3).getNorm();
    }
}
