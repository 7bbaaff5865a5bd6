package dev.gradnav.ground.bench;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;

/**
 * Propagates a state back to the older half of a difference. It calls Hipparchus's integrator directly, since a
 * propagator's bookkeeping of the transition matrix costs many times the arithmetic.
 */
record OrekitRetrace(OrekitForces forces, double gm, double stepS) {
    /** The state, and then each column of its transition matrix. */
    private static final int DIMENSION = 6 * 7;

    /** An earlier position, and its derivatives by the later position and velocity. */
    record Earlier(Vector3D position, RealMatrix byState) {}

    Earlier to(AbsoluteDate date, SpacecraftState from) {
        double[] start = Arrays.copyOf(from.getPosition().toArray(), DIMENSION);
        System.arraycopy(from.getVelocity().toArray(), 0, start, 3, 3);
        for (int column = 0; column < 6; column++) {
            start[6 * (column + 1) + column] = 1;
        }
        OrdinaryDifferentialEquation motion = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return DIMENSION;
            }

            @Override
            public double[] computeDerivatives(double elapsedS, double[] state) {
                return rates(from.getDate().shiftedBy(elapsedS), state);
            }
        };
        double[] end = new ClassicalRungeKuttaIntegrator(stepS)
                .integrate(motion, new ODEState(0, start), date.durationFrom(from.getDate()))
                .getPrimaryState();
        RealMatrix byState = MatrixUtils.createRealMatrix(3, 6);
        for (int i = 0; i < 18; i++) {
            byState.setEntry(i % 3, i / 3, end[6 * (i / 3 + 1) + i % 3]);
        }
        return new Earlier(new Vector3D(end[0], end[1], end[2]), byState);
    }

    private double[] rates(AbsoluteDate date, double[] state) {
        Vector3D position = new Vector3D(state[0], state[1], state[2]);
        OrekitForces.Local local = forces.near(date, position, new Vector3D(state[3], state[4], state[5]));
        double squared = position.getNormSq();
        double central = -gm / (squared * Math.sqrt(squared));
        double[] acceleration = local.at(position).toArray();
        double[] rates = new double[DIMENSION];
        for (int axis = 0; axis < 3; axis++) {
            rates[axis] = state[3 + axis];
            rates[3 + axis] = acceleration[axis] + central * state[axis];
        }
        for (int at = 6; at < DIMENSION; at += 6) {
            double radial = 3 * (state[0] * state[at] + state[1] * state[at + 1] + state[2] * state[at + 2]) / squared;
            for (int axis = 0; axis < 3; axis++) {
                Vector3D row = local.tensorRows().get(axis);
                rates[at + axis] = state[at + 3 + axis];
                rates[at + 3 + axis] = central * (state[at + axis] - radial * state[axis])
                        + row.getX() * state[at]
                        + row.getY() * state[at + 1]
                        + row.getZ() * state[at + 2];
            }
        }
        return rates;
    }
}
