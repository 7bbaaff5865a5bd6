package dev.gradnav.flight.filter;

import dev.gradnav.flight.air.LiveNodes;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.UdCovariance;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Nuisance;
import java.util.Arrays;

/** A mutable orbit state and any parameters, with their covariance. */
public final class Estimate {
    /** The states of the orbit: position, then velocity. */
    public static final int ORBIT = StateLayout.ORBIT;

    final StateLayout layout;
    final OrbitState state = new OrbitState();
    final UdCovariance covariance;

    /** By state, so the first six stay zero. */
    final double[] parameters;

    /** The places that the air's local states belong to. */
    final LiveNodes nodes;

    private final double[] sigmas;

    Estimate(StateLayout layout) {
        this.layout = layout;
        covariance = new UdCovariance(layout.size(), ORBIT, ORBIT);
        parameters = new double[layout.size()];
        sigmas = new double[layout.size()];
        nodes = new LiveNodes(layout.airSlots());
    }

    public Estimate copy() {
        Estimate copy = new Estimate(layout);
        copy.set(this);
        return copy;
    }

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

    public double velocityVariance() {
        return covariance(3, 3) + covariance(4, 4) + covariance(5, 5);
    }

    /** A gradient component's estimated bias. */
    public double biasE(int component) {
        return layout.has(Nuisance.GRADIENT_BIAS) ? parameters[layout.state(Nuisance.GRADIENT_BIAS, component)] : 0;
    }

    /** Its standard deviation, which is infinite if the filter does not estimate it. */
    public double biasSigmaE(int component) {
        int bias = layout.state(Nuisance.GRADIENT_BIAS, component);
        return layout.has(Nuisance.GRADIENT_BIAS) ? Math.sqrt(covariance(bias, bias)) : Double.POSITIVE_INFINITY;
    }

    /** Starts afresh from a state whose position has this covariance. */
    public void start(OrbitState from, Matrix3 positionCovariance, double velocitySigmaMS) {
        start(from, 1, velocitySigmaMS);
        covariance.setLeading(positionCovariance);
    }

    void start(FirstGuess guess) {
        state.set(guess.timeS(), guess.state());
        layout.prior(guess.timeS(), parameters, sigmas);

        for (int i = 0; i < ORBIT; i++) {
            sigmas[i] = guess.sigmas().get(i);
        }
        covariance.setDiagonal(sigmas);
    }

    /** Starts afresh from a state, with the same uncertainty on each axis. The parameters start afresh too. */
    public void start(OrbitState from, double positionSigmaM, double velocitySigmaMS) {
        state.set(from);
        layout.prior(from.timeS(), parameters, sigmas);
        Arrays.fill(sigmas, 0, 3, positionSigmaM);
        Arrays.fill(sigmas, 3, ORBIT, velocitySigmaMS);
        covariance.setDiagonal(sigmas);
    }

    public void set(Estimate other) {
        state.set(other.state);
        covariance.set(other.covariance);
        System.arraycopy(other.parameters, 0, parameters, 0, parameters.length);
        nodes.set(other.nodes);
    }

    /** The most bytes that {@link #transfer} writes. */
    public int savedBytes() {
        return Double.BYTES * (1 + ORBIT + layout.size() * (layout.size() + 3) / 2) + nodes.savedBytes();
    }

    public void transfer(StateImage image) {
        state.transfer(image);
        covariance.transfer(image);
        image.reals(parameters);
        nodes.transfer(image);
    }
}
