package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.KnownTensor;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.TransitionMatrix;

/**
 * The frame's reference state carried back to a measurement's time, with the transition matrix that ties the two. Late
 * samples, samples between frames and the older half of a difference are all handled this way.
 */
public final class Retrodiction {
    private final OrbitPropagator propagator;
    private final OrbitState reference;
    private final int clockRate;
    private final OrbitState state = new OrbitState();
    private final TransitionMatrix transition = new TransitionMatrix();

    public Retrodiction(OrbitPropagator propagator, OrbitState reference) {
        this(propagator, reference, 0);
    }

    /**
     * The propagator takes the clock for perfect. {@code clockRate} is the state of its rate, or zero if there is none.
     */
    Retrodiction(OrbitPropagator propagator, OrbitState reference, int clockRate) {
        this.clockRate = clockRate;
        this.propagator = propagator;
        this.reference = reference;
    }

    /** Returns to the reference state. Call it whenever that has changed. */
    public void restart() {
        state.set(reference);
        transition.setIdentity();
    }

    /** The position at a time, reached from the last one asked for. */
    public Vector3 positionAt(double timeS) {
        if (timeS == reference.timeS()) {
            restart();
        }
        propagator.propagate(state, timeS, transition);
        return state.position();
    }

    /** Passes on the gravity tensor at the time last asked for, if it was evaluated on the way there. */
    public KnownTensor share(KnownTensor known) {
        propagator.share(state.timeS(), known);
        return known;
    }

    /** The state at the time last asked for. */
    public OrbitState state() {
        return state;
    }

    /** Adds a sensitivity to that position, times {@code weight}, to a Jacobian of the reference state. */
    public void addMapped(double weight, Vector3 byPosition, double[] jacobian) {
        transition.addMapped(weight, byPosition, jacobian);
        if (clockRate > 0) {
            jacobian[clockRate] += weight * (reference.timeS() - state.timeS()) * byPosition.dot(state.velocity());
        }
    }

    /** Adds a sensitivity to the velocity at that time likewise. */
    public void addMappedVelocity(Vector3 byVelocity, double[] jacobian) {
        for (int state = 0; state < Estimate.ORBIT; state++) {
            for (int axis = 0; axis < 3; axis++) {
                jacobian[state] += byVelocity.get(axis) * transition.get(3 + axis, state);
            }
        }
    }
}
