package dev.gradnav.ground.batch;

import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.upload.Nuisance;
import java.util.List;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** All that a solution is found from. It holds no truth. */
record Problem(Arc arc, Unknowns unknowns, Dynamics dynamics, SensorModels sensors, Prior prior, double editSigmas) {
    /** The first guess at the arc's start, and a square root of its covariance. */
    record Prior(RealVector orbit, RealMatrix root) {}

    Problem holding(Nuisance kind) {
        return new Problem(arc, unknowns.holding(kind), dynamics, sensors, prior, editSigmas);
    }

    /** This problem, with other sigmas for the empirical accelerations and another error of the model's gradients. */
    Problem allowing(List<Double> accelerationSigmas, FieldNoise fieldNoise) {
        return new Problem(
                arc,
                unknowns.withAccelerations(accelerationSigmas),
                dynamics,
                sensors.with(fieldNoise),
                prior,
                editSigmas);
    }

    int segments() {
        return arc.segments().size();
    }

    List<Dynamics.Point> fly(int segment, OrbitState start, Trial trial) {
        return dynamics.fly(
                arc.segments().get(segment), start, trial.parameters().get(segment));
    }

    List<SensorModels.Row> rows(int segment, int node, OrbitState state, Trial trial, boolean differentiated) {
        Arc.Segment of = arc.segments().get(segment);
        return sensors.rows(
                of.nodes().get(node),
                state,
                segment,
                of.startS(),
                trial.parameters().get(segment),
                differentiated);
    }
}
