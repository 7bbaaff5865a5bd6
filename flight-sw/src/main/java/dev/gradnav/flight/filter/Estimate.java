package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.upload.FirstGuess;
import java.util.Arrays;
import java.util.List;

/** A mutable orbit state with its covariance. */
public final class Estimate {
    /** Position, then velocity. */
    public static final int SIZE = FirstGuess.SIZE;

    final OrbitState state = new OrbitState();
    final UdCovariance covariance = new UdCovariance(SIZE, SIZE);
    private final double[] sigmas = new double[SIZE];

    public OrbitState state() {
        return state;
    }

    public double covariance(int row, int column) {
        return covariance.get(row, column);
    }

    public boolean covarianceSound() {
        return covariance.sound();
    }

    /** The trace of the position's covariance, in m². */
    public double positionVariance() {
        return covariance(0, 0) + covariance(1, 1) + covariance(2, 2);
    }

    void start(FirstGuess guess) {
        List<Double> values = guess.state();
        state.setTime(guess.timeS());
        state.position().set(values.get(0), values.get(1), values.get(2));
        state.velocity().set(values.get(3), values.get(4), values.get(5));
        Arrays.setAll(sigmas, guess.sigmas()::get);
        covariance.setDiagonal(sigmas);
    }

    /** Starts afresh from a state, with the same uncertainty on each axis. */
    public void start(OrbitState from, double positionSigmaM, double velocitySigmaMS) {
        state.set(from);
        Arrays.fill(sigmas, 0, 3, positionSigmaM);
        Arrays.fill(sigmas, 3, SIZE, velocitySigmaMS);
        covariance.setDiagonal(sigmas);
    }

    public void set(Estimate other) {
        state.set(other.state);
        covariance.set(other.covariance);
    }

    public void transfer(StateImage image) {
        state.transfer(image);
        covariance.transfer(image);
    }
}
