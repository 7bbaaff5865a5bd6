package dev.gradnav.flight.upload;

import dev.gradnav.flight.math.Vector3;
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

    /** A guess with one sigma for each axis of its position, in m, and one for each of its velocity, in m/s. */
    public static FirstGuess of(
            double timeS, Vector3 position, Vector3 velocity, double positionSigmaM, double velocitySigmaMS) {
        return new FirstGuess(
                timeS,
                List.of(position.x(), position.y(), position.z(), velocity.x(), velocity.y(), velocity.z()),
                List.of(
                        positionSigmaM,
                        positionSigmaM,
                        positionSigmaM,
                        velocitySigmaMS,
                        velocitySigmaMS,
                        velocitySigmaMS));
    }

    /** The distance from the body's centre. */
    public double radiusM() {
        return Math.hypot(Math.hypot(state.get(0), state.get(1)), state.get(2));
    }
}
