package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.UdCovariance;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.upload.FirstGuess;
import java.util.Arrays;

/** A mutable orbit state and any parameters, with their covariance. */
public final class Estimate {
    /** The states of the orbit: position, then velocity. */
    public static final int ORBIT = StateLayout.ORBIT;

    /** The version of a saved section that holds an estimate. */
    public static final int VERSION = 2;

    final StateLayout layout;
    final OrbitState state = new OrbitState();
    final UdCovariance covariance;

    /** By state, so the first six stay zero. */
    final double[] parameters;

    private final int[] labels;

    private final double[] sigmas;

    Estimate(StateLayout layout) {
        this.layout = layout;
        covariance = new UdCovariance(layout.size(), ORBIT, ORBIT);
        parameters = new double[layout.size()];
        sigmas = new double[layout.size()];
        labels = new int[layout.labels()];
    }

    public Estimate copy() {
        Estimate copy = new Estimate(layout);
        copy.set(this);
        return copy;
    }

    public OrbitState state() {
        return state;
    }

    public StateLayout layout() {
        return layout;
    }

    /** The value of a state that is not of the orbit. */
    public double parameter(int index) {
        return parameters[index];
    }

    /** The labels that the aiding sources have asked for. Each may change its own. */
    public int[] labels() {
        return labels;
    }

    /** Makes one state less certain, and leaves its covariances with the others as they are. */
    public void addVariance(int index, double variance) {
        covariance.addVariance(index, variance);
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

    /**
     * Starts afresh from a state, with the same uncertainty on each axis. The parameters start afresh too, but for the
     * clock's.
     */
    public void start(OrbitState from, double positionSigmaM, double velocitySigmaMS) {
        int clock = layout.has(OnboardClock.GROUP) ? layout.first(OnboardClock.GROUP) : 0;
        double spanS = from.timeS() - state.timeS();
        double offsetS = parameters[clock] + spanS * parameters[clock + 1];
        double rate = parameters[clock + 1];
        double rateVariance = covariance(clock + 1, clock + 1);
        double lever = covariance(clock, clock + 1) / rateVariance;
        double ownVariance = covariance(clock, clock) - lever * lever * rateVariance;
        state.set(from);
        layout.prior(from.timeS(), parameters, sigmas);
        if (layout.has(BurnStates.GROUP)) {
            labels[layout.firstLabel(BurnStates.GROUP)] = BurnStates.NONE;
        }
        Arrays.fill(sigmas, 0, 3, positionSigmaM);
        Arrays.fill(sigmas, 3, ORBIT, velocitySigmaMS);
        covariance.setDiagonal(sigmas);
        if (clock > 0 && ownVariance > 0 && Double.isFinite(offsetS)) {
            parameters[clock] = offsetS;
            parameters[clock + 1] = rate;
            covariance.replace(clock, ownVariance);
            covariance.replace(clock + 1, rateVariance);
            covariance.accumulate(clock, lever + spanS, clock + 1);
        }
    }

    public void set(Estimate other) {
        state.set(other.state);
        covariance.set(other.covariance);
        System.arraycopy(other.parameters, 0, parameters, 0, parameters.length);
        System.arraycopy(other.labels, 0, labels, 0, labels.length);
    }

    /** Adds to every state. */
    void shift(double[] by) {
        Vector3 position = state.position();
        Vector3 velocity = state.velocity();
        position.set(position.x() + by[0], position.y() + by[1], position.z() + by[2]);
        velocity.set(velocity.x() + by[3], velocity.y() + by[4], velocity.z() + by[5]);
        for (int i = ORBIT; i < by.length; i++) {
            parameters[i] += by[i];
        }
    }

    /** The most bytes that {@link #transfer} writes. */
    public int savedBytes() {
        return Double.BYTES * (1 + ORBIT + layout.size() * (layout.size() + 3) / 2) + Integer.BYTES * labels.length;
    }

    /** Version 1 of a section has no groups, so restoring that into a new estimate leaves them as they start. */
    public void transfer(StateImage image) {
        boolean whole = image.version() != 1;
        int states = whole ? layout.size() : layout.sizeWithoutGroups();
        state.transfer(image);
        covariance.transfer(image, states);
        image.reals(parameters, states);
        for (int i = 0; whole && i < labels.length; i++) {
            labels[i] = image.integer(labels[i]);
        }
    }
}
