package dev.gradnav.flight.navigator;

import dev.gradnav.flight.math.StateImage;
import java.util.List;

/**
 * How hard the navigator acts on a divergence: harder each time that the last action did not hold for an orbit.
 * docs/fault-handling.md has the diagram of its states.
 */
final class Escalation {
    /** The last action. Checkpoints hold these by their order. */
    enum State {
        /** The covariance was widened in the part of the orbit that was in doubt. */
        WIDENED(1),
        WIDENED_AGAIN(5),
        BOTH_PLANES(25),
        /** The estimate was replaced by an earlier one, and widened in both planes. */
        FELL_BACK(125),
        CALM(0),
        /** The estimate was corrected for a burn. */
        BURN_ADOPTED(0),
        /** Again, as a long burn needs. */
        BURN_ADOPTED_AGAIN(0);

        /** Multiplies the first widening. */
        final double scale;

        State(double scale) {
            this.scale = scale;
        }
    }

    private static final List<State> STATES = List.of(State.values());

    private final double orbitS;
    private double actedS = Double.NEGATIVE_INFINITY;
    private State state = State.CALM;

    Escalation(double orbitS) {
        this.orbitS = orbitS;
    }

    State state() {
        return state;
    }

    /** Called once a frame. {@code settled} says that the filter has had measurements enough since the last action. */
    void review(double nowS, boolean settled) {
        if (!isRelapse(nowS) && (settled || state != State.FELL_BACK)) {
            calm();
        }
    }

    void calm() {
        state = State.CALM;
        actedS = Double.NEGATIVE_INFINITY;
    }

    /** Whether a divergence may still be put down to a burn. */
    boolean allowsBurn() {
        return state == State.CALM || state == State.BURN_ADOPTED;
    }

    void burnAdopted(double nowS) {
        state = state == State.CALM ? State.BURN_ADOPTED : State.BURN_ADOPTED_AGAIN;
        actedS = nowS;
    }

    /** The action for a divergence that no burn explains. {@code held} says that a source confirmed the last one. */
    State diverged(double nowS, boolean held) {
        state = held || !isRelapse(nowS)
                ? State.WIDENED
                : switch (state) {
                    case CALM, BURN_ADOPTED, BURN_ADOPTED_AGAIN -> State.WIDENED;
                    case WIDENED -> State.WIDENED_AGAIN;
                    case WIDENED_AGAIN -> State.BOTH_PLANES;
                    case BOTH_PLANES, FELL_BACK -> State.FELL_BACK;
                };
        actedS = nowS;
        return state;
    }

    void transfer(StateImage image) {
        actedS = image.real(actedS);
        state = image.choice(state, STATES);
    }

    private boolean isRelapse(double nowS) {
        return nowS - actedS < orbitS;
    }
}
