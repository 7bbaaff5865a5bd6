package dev.gradnav.flight.upload;

import java.util.Collections;
import java.util.List;

/**
 * Where the filter starts.
 *
 * @param state position in m and then velocity in m/s, in inertial axes
 * @param sigmas the standard deviation of each of the six
 */
public record FirstGuess(double timeS, List<Double> state, List<Double> sigmas) {
    /** The number of elements in a state. */
    public static final int SIZE = 6;

    public FirstGuess {
        state = List.copyOf(state);
        sigmas = List.copyOf(sigmas);
        if (state.size() != SIZE || sigmas.size() != SIZE || !(Collections.min(sigmas) > 0)) {
            throw new IllegalArgumentException("a first guess needs six values and six positive sigmas");
        }
    }

    /** The distance from the body's centre. */
    public double radiusM() {
        return Math.hypot(Math.hypot(state.get(0), state.get(1)), state.get(2));
    }
}
