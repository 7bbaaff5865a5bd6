package dev.gradnav.ground.batch;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A trial flown along the arc. It keeps the orbit only where segments start, and flies a segment again when its
 * derivatives are wanted, so the memory hardly grows with the rate of the measurements.
 */
final class Pass {
    private final Problem problem;
    private final Trial trial;
    private final int measured;
    private final List<OrbitState> starts = new ArrayList<>();
    private final List<RealMatrix> transitions = new ArrayList<>();
    private final List<Residual> residuals = new ArrayList<>();
    private final Editing editing;

    /** Takes the measurements of the first {@code measured} segments. */
    Pass(Problem problem, Trial trial, int measured) {
        this.problem = problem;
        this.trial = trial;
        this.measured = measured;
        OrbitState start = Dynamics.state(problem.arc().startS(), trial.orbit());
        RealMatrix transition = MatrixUtils.createRealIdentityMatrix(Unknowns.ORBIT);
        for (int k = 0; k < problem.segments(); k++) {
            starts.add(start);
            transitions.add(transition);
            List<Dynamics.Point> points = points(k);
            for (int node = 0; k < measured && node < points.size() - 1; node++) {
                problem.rows(k, node, points.get(node).state(), trial, false)
                        .forEach(row -> residuals.add(row.residual()));
            }
            Dynamics.Point end = points.get(points.size() - 1);
            start = end.state();
            transition = end.transition().multiply(transition);
        }
        editing = Editing.of(residuals, problem.editSigmas());
    }

    Problem problem() {
        return problem;
    }

    Trial trial() {
        return trial;
    }

    List<Residual> residuals() {
        return residuals;
    }

    Editing editing() {
        return editing;
    }

    /** The least distance from the centre at which a segment starts. */
    double lowestRadiusM() {
        return starts.stream()
                .mapToDouble(start -> start.position().norm())
                .min()
                .orElseThrow();
    }

    /** The orbit at a segment's nodes, and then at its end. */
    List<Dynamics.Point> points(int segment) {
        return problem.fly(segment, starts.get(segment), trial);
    }

    /** From the arc's start to a segment's. */
    RealMatrix transition(int segment) {
        return transitions.get(segment);
    }

    /** The linear problem about this trial: by derivatives, or by sigma points if there are any. */
    Smoother linearise(Optional<SigmaPoints> sigmaPoints) {
        Unknowns unknowns = problem.unknowns();
        Smoother smoother = new Smoother(unknowns.size());
        for (int k = problem.segments() - 1; k >= 0; k--) {
            List<Dynamics.Point> points = points(k);
            if (k < problem.segments() - 1) {
                double spanS = problem.arc().segments().get(k).spanS();
                RealMatrix transition = unknowns.transition(k, spanS);
                RealVector defect = transition
                        .operate(trial.parameters().get(k))
                        .subtract(trial.parameters().get(k + 1));
                transition.setSubMatrix(
                        points.get(points.size() - 1).sensitivity().getData(), 0, 0);
                smoother.stepBack(transition, unknowns.noise(k, spanS), defect);
            }
            if (k < measured && sigmaPoints.isPresent()) {
                sigmaPoints.get().addRows(k, points, smoother);
            } else if (k < measured) {
                addRows(k, points, smoother);
            }
            unknowns.vehicle()
                    .clockReadings()
                    .rows(k, trial.parameters().get(k))
                    .forEach(row -> smoother.add(row.jacobian(), row.residualS(), row.sigmaS()));
        }
        return smoother;
    }

    private void addRows(int segment, List<Dynamics.Point> points, Smoother smoother) {
        for (int node = 0; node < points.size() - 1; node++) {
            Dynamics.Point point = points.get(node);
            for (SensorModels.Row row : problem.rows(segment, node, point.state(), trial, true)) {
                if (editing.keeps(row.residual())) {
                    Vector3 by = row.byPosition();
                    RealVector byOrbit = new ArrayRealVector(new double[] {by.x(), by.y(), by.z(), 0, 0, 0}, false);
                    smoother.add(
                            point.sensitivity().preMultiply(byOrbit).add(row.byParameters()),
                            row.residual().value(),
                            row.residual().sigma());
                }
            }
        }
    }
}
