package dev.gradnav.flight.filter;

import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.upload.FirstGuess;
import java.nio.ByteBuffer;

/** A mutable orbit state with its covariance. */
public final class Estimate {
    /** Position, then velocity. */
    public static final int SIZE = FirstGuess.SIZE;

    final OrbitState state = new OrbitState();
    final UdCovariance covariance = new UdCovariance(SIZE, SIZE);

    public OrbitState state() {
        return state;
    }

    public double covariance(int row, int column) {
        return covariance.get(row, column);
    }

    /** The trace of the position's covariance, in m². */
    public double positionVariance() {
        return covariance(0, 0) + covariance(1, 1) + covariance(2, 2);
    }

    /** Starts afresh from a state of six values. */
    public void start(double timeS, double[] values, double[] sigmas) {
        state.setTime(timeS);
        state.position().set(values[0], values[1], values[2]);
        state.velocity().set(values[3], values[4], values[5]);
        resetCovariance(sigmas);
    }

    public void resetCovariance(double[] sigmas) {
        covariance.setDiagonal(sigmas);
    }

    public void set(Estimate other) {
        state.set(other.state);
        covariance.set(other.covariance);
    }

    public void save(ByteBuffer out) {
        state.save(out);
        covariance.save(out);
    }

    public void restore(ByteBuffer in) {
        state.restore(in);
        covariance.restore(in);
    }
}
