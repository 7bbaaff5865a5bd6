package dev.gradnav.ground.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.orekit.utils.PVCoordinates;

/**
 * The orbit at the published epochs. As on board, the solution tells where the satellite is when its clock reads t. The
 * orbit at GPS time t lies the clock's error further on, and is as much less certain as that error is.
 */
final class PublishedStates {
    /** No estimate of the clock moves the solution further, which bounds the work if the iterations ran away. */
    private static final double LARGEST_OFFSET_S = 120;

    private final Pass pass;
    private final Problem problem;
    private final List<Arc.Segment> segments;
    private final IntFunction<RealMatrix> covariances;
    private int flown = -1;
    private List<Dynamics.Point> flownPoints = List.of();

    /** {@code covariances} has that of each segment's unknowns. */
    PublishedStates(Pass pass, IntFunction<RealMatrix> covariances) {
        this.pass = pass;
        this.covariances = covariances;
        problem = pass.problem();
        segments = problem.arc().segments();
    }

    List<BatchSolution.State> all() {
        List<BatchSolution.State> states = new ArrayList<>();
        for (int k = 0; k < segments.size(); k++) {
            List<Arc.Node> nodes = segments.get(k).nodes();
            RealMatrix covariance = covariances.apply(k);
            for (int i = 0; i < nodes.size(); i++) {
                if (nodes.get(i).published() && problem.unknowns().vehicle().hasClock()) {
                    states.add(inGpsTime(k, nodes.get(i).timeS()));
                } else if (nodes.get(i).published()) {
                    Dynamics.Point point = points(k).get(i);
                    states.add(state(nodes.get(i).timeS(), point, carried(point.sensitivity(), covariance)));
                }
            }
        }
        return states;
    }

    private BatchSolution.State inGpsTime(int own, double timeS) {
        double offsetS = byOffset(own, timeS).dotProduct(values(own));
        double onboardS = timeS + Math.max(-LARGEST_OFFSET_S, Math.min(LARGEST_OFFSET_S, offsetS));
        int segment = own;
        while (segment > 0 && onboardS < segments.get(segment).startS()) {
            segment--;
        }
        while (segment < segments.size() - 1 && onboardS > segments.get(segment).endS()) {
            segment++;
        }
        List<Dynamics.Point> points = points(segment);
        Dynamics.Point before = points.stream()
                .filter(point -> point.state().timeS() <= onboardS)
                .reduce(points.get(0), (earlier, later) -> later);
        Dynamics.Point point = problem.dynamics().flyOn(before, values(segment), onboardS);

        RealVector byOffset = byOffset(segment, onboardS);
        RealVector motion = problem.dynamics().motion(point.state());
        RealMatrix ofUnknowns = covariances.apply(segment);
        double wanderS2 = problem.unknowns()
                .vehicle()
                .clockReadings()
                .wanderS2(onboardS - segments.get(segment).startS());
        RealMatrix covariance = carried(point.sensitivity().add(motion.outerProduct(byOffset)), ofUnknowns)
                .add(motion.outerProduct(motion).scalarMultiply(wanderS2));
        // The orbit curves away from its tangent by a δ² / 2, whose mean square is 3/4 of (a σ²)².
        RealVector curve = motion.getSubVector(3, 3)
                .mapMultiply(ofUnknowns.operate(byOffset).dotProduct(byOffset));
        covariance.setSubMatrix(
                covariance
                        .getSubMatrix(0, 2, 0, 2)
                        .add(curve.outerProduct(curve).scalarMultiply(0.75))
                        .getData(),
                0,
                0);
        return state(timeS, point, covariance);
    }

    private RealVector byOffset(int segment, double timeS) {
        return problem.unknowns()
                .vehicle()
                .clockReadings()
                .jacobian(
                        timeS - segments.get(segment).startS(),
                        problem.unknowns().size());
    }

    private RealVector values(int segment) {
        return pass.trial().parameters().get(segment);
    }

    private List<Dynamics.Point> points(int segment) {
        if (segment != flown) {
            flown = segment;
            flownPoints = pass.points(segment);
        }
        return flownPoints;
    }

    private static RealMatrix carried(RealMatrix sensitivity, RealMatrix covariance) {
        return sensitivity.multiply(covariance).multiplyTransposed(sensitivity);
    }

    private static BatchSolution.State state(double timeS, Dynamics.Point point, RealMatrix covariance) {
        RealVector orbit = Dynamics.orbit(point.state());
        return new BatchSolution.State(
                timeS,
                new PVCoordinates(
                        new Vector3D(orbit.getSubVector(0, 3).toArray()),
                        new Vector3D(orbit.getSubVector(3, 3).toArray())),
                covariance);
    }
}
