package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;

/**
 * Moves an orbit state and its transition matrix through a gravity field, forwards or backwards.
 *
 * <p>The method is Nyström's of order four, which needs three evaluations a step. The variational equations use the
 * same steps and the field's full tensor, so the transition matrix is the exact derivative of the propagation, but for
 * the perturbation's own tiny part.
 */
public final class OrbitPropagator {
    private static final double LONGEST_STEP_S = 30;

    /** A low orbit crosses a wave of degree n in about 5400 / n seconds. This takes three steps to each. */
    private static final double STEP_TIMES_DEGREE_S = 1800;

    private final RotatingField field;
    private final Perturbation perturbation;
    private final double maxStepS;
    private final OrbitState middle = new OrbitState();
    private final Vector3 small = new Vector3();
    private final Vector3 trial = new Vector3();
    private final Vector3[] acceleration = {new Vector3(), new Vector3(), new Vector3()};
    private final Matrix3[] tensor = {new Matrix3(), new Matrix3(), new Matrix3()};
    private final Matrix3 trialVariation = new Matrix3();
    private final Matrix3[] variation = {new Matrix3(), new Matrix3(), new Matrix3()};

    public OrbitPropagator(RotatingField field, Perturbation perturbation) {
        this.perturbation = perturbation;
        this.field = field;
        maxStepS = Math.min(LONGEST_STEP_S, STEP_TIMES_DEGREE_S / field.model().degree());
    }

    /** Moves the state to a time in equal steps, and carries {@code transition} along with it. */
    public void propagate(OrbitState state, double toTimeS, TransitionMatrix transition) {
        double fromS = state.timeS();
        int steps = (int) Math.ceil(Math.abs(toTimeS - fromS) / maxStepS);
        double h = (toTimeS - fromS) / steps;
        for (int step = 0; step < steps; step++) {
            stepState(fromS + step * h, h, state.position(), state.velocity());
            stepVariation(h, transition.positionByPosition, transition.velocityByPosition);
            stepVariation(h, transition.positionByVelocity, transition.velocityByVelocity);
        }
        state.setTime(toTimeS);
    }

    private void stepState(double timeS, double h, Vector3 position, Vector3 velocity) {
        evaluate(0, timeS, position);
        middle.setTime(timeS + h / 2);
        middle.position().set(position).addScaled(h / 2, velocity).addScaled(h * h / 8, acceleration[0]);
        middle.velocity().set(velocity).addScaled(h / 2, acceleration[0]);
        perturbation.acceleration(middle, small);
        evaluate(1, middle.timeS(), middle.position());
        position.addScaled(h, velocity).addScaled(h * h / 2, small);
        velocity.addScaled(h, small);
        evaluate(2, timeS + h, trial.set(position).addScaled(h * h / 2, acceleration[1]));
        position.addScaled(h * h / 6, acceleration[0]).addScaled(h * h / 3, acceleration[1]);
        velocity.addScaled(h / 6, acceleration[0])
                .addScaled(2 * h / 3, acceleration[1])
                .addScaled(h / 6, acceleration[2]);
    }

    private void stepVariation(double h, Matrix3 position, Matrix3 velocity) {
        variation[0].setProduct(tensor[0], position);
        variation[1].setProduct(
                tensor[1],
                trialVariation.set(position).addScaled(h / 2, velocity).addScaled(h * h / 8, variation[0]));
        position.addScaled(h, velocity);
        variation[2].setProduct(tensor[2], trialVariation.set(position).addScaled(h * h / 2, variation[1]));
        position.addScaled(h * h / 6, variation[0]).addScaled(h * h / 3, variation[1]);
        velocity.addScaled(h / 6, variation[0])
                .addScaled(2 * h / 3, variation[1])
                .addScaled(h / 6, variation[2]);
    }

    private void evaluate(int stage, double timeS, Vector3 position) {
        field.evaluate(timeS, position);
        field.acceleration(acceleration[stage]);
        field.tensor(tensor[stage]);
    }
}
