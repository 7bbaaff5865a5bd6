package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;

/**
 * Moves an orbit state and its transition matrix through a gravity field, forwards or backwards.
 *
 * <p>The method is Nyström's of order four, which needs the field at the start, the middle and the end of each step.
 * The variational equations use the same steps. Up to degree 30 they take the full tensor at each, and the transition
 * matrix is the exact derivative of the propagation. A finer field costs more, so it is evaluated less often:
 *
 * <ul>
 *   <li>The tensor is taken at the middle alone, and only its central term is moved to the ends. That is right to a few
 *       parts in a million.
 *   <li>A step starts within metres of where the last one took the field, so the tensor carries that value over.
 *   <li>The {@link TwoBodyDefect} corrects each step, which can then be twice as long.
 *   <li>In a step that is short beside the field's waves, a {@link NearbyField} takes the field at the end alone, where
 *       a measurement is likely to need it too.
 * </ul>
 */
public final class OrbitPropagator {
    /** Over this long a path counts as straight, for noise and for small forces. */
    public static final double LONGEST_STEP_S = 30;

    /** A low orbit crosses a wave of degree n in about 5400 / n seconds. This looks at each three times. */
    private static final double STEP_TIMES_DEGREE_S = 3600;

    private static final int COARSE_DEGREE = 30;

    /** A step is short if it is at most this share of the longest. */
    private static final double SHORT_STEP_SHARE = 1.0 / 25;

    private final RotatingField field;
    private final Perturbation perturbation;
    private final double maxStepS;
    private final boolean exact;
    private final TwoBodyDefect defect;
    private final NearbyField nearby;
    private final OrbitState middle = new OrbitState();
    private final Vector3 small = new Vector3();
    private final Vector3 trial = new Vector3();
    private final Vector3[] acceleration = {new Vector3(), new Vector3(), new Vector3()};
    private final Matrix3[] tensor = {new Matrix3(), new Matrix3(), new Matrix3()};
    private final Vector3 offset = new Vector3();
    private final Matrix3 anomaly = new Matrix3();
    private final Matrix3 trialVariation = new Matrix3();
    private final Matrix3[] variation = {new Matrix3(), new Matrix3(), new Matrix3()};

    public OrbitPropagator(RotatingField field, Perturbation perturbation) {
        this.perturbation = perturbation;
        this.field = field;
        nearby = new NearbyField(field);
        maxStepS = longestStepS(field.model().degree());
        exact = takesEveryTensor(field.model().degree());
        defect = new TwoBodyDefect(field.model().gm());
    }

    public static boolean takesEveryTensor(int degree) {
        return degree <= COARSE_DEGREE;
    }

    public static double longestStepS(int degree) {
        return Math.min(LONGEST_STEP_S, STEP_TIMES_DEGREE_S / degree);
    }

    /**
     * Moves the state to a time, and carries {@code transition} along with it. No step crosses a jump of the forces.
     */
    public void propagate(OrbitState state, double toTimeS, TransitionMatrix transition) {
        do {
            inEqualSteps(state, perturbation.smoothUntilS(state.timeS(), toTimeS), transition);
        } while (Math.abs(toTimeS - state.timeS()) > 0);
    }

    /** Passes on the tensor at a time, if the last step has just evaluated it. */
    public void share(double timeS, KnownTensor known) {
        nearby.share(timeS, known);
    }

    private void inEqualSteps(OrbitState state, double toTimeS, TransitionMatrix transition) {
        double fromS = state.timeS();
        int steps = (int) Math.ceil(Math.abs(toTimeS - fromS) / maxStepS);
        double h = perturbation.timeScale() * (toTimeS - fromS) / steps;
        for (int step = 0; step < steps; step++) {
            if (exact) {
                stepState(fromS + step * h, h, state.position(), state.velocity(), false);
            } else if (Math.abs(h) <= SHORT_STEP_SHARE * maxStepS) {
                stepShort(fromS + step * h, h, state.position(), state.velocity());
            } else {
                defect.before(state, h);
                stepState(fromS + step * h, h, state.position(), state.velocity(), step > 0);
                defect.addTo(state);
            }
            stepVariation(h, transition.positionByPosition, transition.velocityByPosition);
            stepVariation(h, transition.positionByVelocity, transition.velocityByVelocity);
        }
        state.setTime(toTimeS);
    }

    private void stepState(double timeS, double h, Vector3 position, Vector3 velocity, boolean follows) {
        nearby.forget();
        if (follows) {
            tensor[2]
                    .apply(offset.set(position).addScaled(-1, trial), acceleration[0])
                    .addScaled(1, acceleration[2]);

        } else {
            evaluate(0, timeS, position, exact);
        }
        findMiddle(timeS, h, position, velocity);
        evaluate(1, middle.timeS(), middle.position(), true);
        if (!exact) {
            field.addCentralTensor(-1, middle.position(), anomaly.set(tensor[1]));
            field.addCentralTensor(1, position, tensor[0].set(anomaly));
        }
        position.addScaled(h, velocity).addScaled(h * h / 2, small);
        velocity.addScaled(h, small);
        evaluate(2, timeS + h, trial.set(position).addScaled(h * h / 2, acceleration[1]), exact);
        if (!exact) {
            field.addCentralTensor(1, trial, tensor[2].set(anomaly));
        }
        addAccelerations(h, position, velocity);
    }

    private void stepShort(double timeS, double h, Vector3 position, Vector3 velocity) {
        nearby.expand(timeS, h, position, velocity);
        nearby.at(-h, position, acceleration[0], tensor[0]);
        findMiddle(timeS, h, position, velocity);
        nearby.at(-h / 2, middle.position(), acceleration[1], tensor[1]);
        position.addScaled(h, velocity).addScaled(h * h / 2, small);
        velocity.addScaled(h, small);
        nearby.at(0, trial.set(position).addScaled(h * h / 2, acceleration[1]), acceleration[2], tensor[2]);
        addAccelerations(h, position, velocity);
    }

    private void findMiddle(double timeS, double h, Vector3 position, Vector3 velocity) {
        middle.setTime(timeS + h / 2);
        middle.position().set(position).addScaled(h / 2, velocity).addScaled(h * h / 8, acceleration[0]);
        middle.velocity().set(velocity).addScaled(h / 2, acceleration[0]);
        perturbation.acceleration(middle, small);
    }

    private void addAccelerations(double h, Vector3 position, Vector3 velocity) {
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

    private void evaluate(int stage, double timeS, Vector3 position, boolean withTensor) {
        if (withTensor) {
            field.evaluate(timeS, position);
            field.acceleration(acceleration[stage]);
            field.tensor(tensor[stage]);
        } else {
            field.accelerationAt(timeS, position, acceleration[stage]);
        }
    }
}
