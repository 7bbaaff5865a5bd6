package dev.gradnav.ground.batch;

import dev.gradnav.flight.model.OrbitState;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Linearises measurements by the unscented transform (Sun, Chen, Macabiau and Han, Eq. 45 to 52 and 60 to 74), with α =
 * 1, β = 2 and κ = 0.
 *
 * <p>Their Pzz is the noise plus 13 outer products: six of the slopes between opposite points, and seven of the
 * curvatures. So it is never formed. The slopes serve as derivatives, and each curvature multiplies one more unknown of
 * unit variance, which gives the same gain by the matrix inversion lemma.
 */
final class SigmaPoints {
    static final int CURVATURES = Unknowns.ORBIT + 1;

    private static final int ORBIT = Unknowns.ORBIT;
    private static final double REACH = Math.sqrt(ORBIT);

    private final Problem problem;
    private final Pass centre;
    private final RealMatrix root;
    private final List<Pass> flown;

    /**
     * Spreads the points about a trial.
     *
     * @param root of their covariance at the arc's start
     * @param fly whether each is propagated, and not carried by the transition matrix
     */
    SigmaPoints(Problem problem, Pass centre, RealMatrix root, boolean fly) {
        this.problem = problem;
        this.centre = centre;
        this.root = root;
        flown = IntStream.range(0, fly ? 2 * ORBIT : 0)
                .mapToObj(i -> new Pass(problem, centre.trial().shifted(offset(root, i)), 0))
                .toList();
    }

    void addRows(int segment, List<Dynamics.Point> points, Smoother smoother) {
        RealMatrix spread = centre.transition(segment).multiply(root);
        RealMatrix inverse = Smoother.inverse(spread);
        List<List<Dynamics.Point>> orbits =
                flown.stream().map(pass -> pass.points(segment)).toList();
        for (int node = 0; node < points.size() - 1; node++) {
            Dynamics.Point point = points.get(node);
            List<SensorModels.Row> rows = problem.rows(segment, node, point.state(), centre.trial(), false);
            RealMatrix carried = point.transition().multiply(spread);
            double[][] residuals = new double[rows.size()][2 * ORBIT];
            for (int i = 0; i < 2 * ORBIT && !rows.isEmpty(); i++) {
                OrbitState state = orbits.isEmpty()
                        ? Dynamics.state(
                                point.state().timeS(),
                                Dynamics.orbit(point.state()).add(offset(carried, i)))
                        : orbits.get(i).get(node).state();
                List<SensorModels.Row> there = problem.rows(segment, node, state, centre.trial(), false);
                for (int m = 0; m < rows.size(); m++) {
                    residuals[m][i] = there.get(m).residual().value();
                }
            }
            RealMatrix byVehicle = byVehicle(point);
            for (int m = 0; m < rows.size(); m++) {
                add(rows.get(m), residuals[m], inverse, byVehicle, smoother);
            }
        }
    }

    /**
     * The change of the orbit at the segment's start that would move a point as each unknown does. The sigma points
     * vary that orbit alone, and so do not show what a burn within the segment does.
     */
    private RealMatrix byVehicle(Dynamics.Point point) {
        return Smoother.inverse(point.transition()).multiply(point.sensitivity());
    }

    /** {@code residuals} are one measurement's at the sigma points, of which the second six oppose the first. */
    private void add(
            SensorModels.Row row,
            double[] residuals,
            RealMatrix inverseSpread,
            RealMatrix byVehicle,
            Smoother smoother) {
        double mean = Arrays.stream(residuals).sum() / residuals.length;
        if (Double.isNaN(mean) || !centre.editing().keeps(row.residual())) {
            return;
        }
        RealVector slopes = new ArrayRealVector(ORBIT);
        RealVector jacobian = row.byParameters().copy();
        for (int i = 0; i < ORBIT; i++) {
            slopes.setEntry(i, (residuals[ORBIT + i] - residuals[i]) / (2 * REACH));
            jacobian.setEntry(
                    problem.unknowns().curvature(i), (mean - (residuals[ORBIT + i] + residuals[i]) / 2) / REACH);
        }
        jacobian.setEntry(
                problem.unknowns().curvature(ORBIT),
                Math.sqrt(2) * (mean - row.residual().value()));
        RealVector byOrbit = inverseSpread.preMultiply(slopes);
        jacobian.setSubVector(0, byOrbit);
        problem.unknowns()
                .vehicle()
                .indices()
                .forEach(i -> jacobian.addToEntry(i, byOrbit.dotProduct(byVehicle.getColumnVector(i))));
        smoother.add(jacobian, mean, row.residual().sigma());
    }

    private static RealVector offset(RealMatrix spread, int point) {
        return spread.getColumnVector(point % ORBIT).mapMultiply(point < ORBIT ? REACH : -REACH);
    }
}
