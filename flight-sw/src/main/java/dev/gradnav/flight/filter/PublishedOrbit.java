package dev.gradnav.flight.filter;

import dev.gradnav.flight.model.KeplerOrbit;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;

/**
 * The solution that users get: the orbit at a frame's time taken as GPS time, with the clock's error in its covariance.
 */
public final class PublishedOrbit {
    private static final int ORBIT = Estimate.ORBIT;

    /** No estimate of the clock moves the solution further, which bounds the work. */
    private static final double LARGEST_OFFSET_S = 120;

    /** Two-body motion misses the real one by this share of the way that it covers, from the body's flattening. */
    private static final double TWO_BODY_ERROR = 4e-3;

    private final Estimate estimate;
    private final OnboardClock clock;
    private final OrbitPropagator propagator;
    private final AlongTrackArc arc;
    private final double gm;
    private final OrbitState state = new OrbitState();
    private final double[][] covariance = new double[ORBIT][ORBIT];
    private final double[] withClock = new double[ORBIT];
    private final TransitionMatrix unused = new TransitionMatrix();

    PublishedOrbit(
            Upload upload, Estimate estimate, OnboardClock clock, OrbitPropagator propagator, AlongTrackArc arc) {
        this.arc = arc;
        this.estimate = estimate;
        this.clock = clock;
        this.propagator = propagator;
        gm = upload.gravity().gm();
    }

    public OrbitState state() {
        return state;
    }

    /** Of position and then velocity. A caller may add to it. */
    public double[][] covariance() {
        return covariance;
    }

    /** Makes it from the estimate as it is now. */
    public void update(double timeS) {
        state.set(estimate.state);
        for (int row = 0; row < ORBIT; row++) {
            for (int column = 0; column <= row; column++) {
                covariance[row][column] = estimate.covariance(row, column);
                covariance[column][row] = covariance[row][column];
            }
        }
        arc.addSag(covariance);
        if (state.timeS() != timeS) {
            extrapolate(timeS);
        } else if (clock.isEstimated()) {
            applyClock(timeS);
        }
    }

    /** While the estimate is still being predicted towards the frame. */
    private void extrapolate(double timeS) {
        KeplerOrbit.propagate(estimate.state, gm, timeS, state);
        double speed = state.velocity().norm();
        double sigmaM = Math.sqrt(estimate.positionVariance())
                + Math.abs(timeS - estimate.state.timeS())
                        * (TWO_BODY_ERROR * speed + 3 * Math.sqrt(estimate.velocityVariance()));
        for (int row = 0; row < ORBIT; row++) {
            Arrays.fill(covariance[row], 0);
            covariance[row][row] = Math.pow(
                    row < 3 ? sigmaM : sigmaM * speed / state.position().norm(), 2);
        }
    }

    private void applyClock(double timeS) {
        propagator.propagate(
                state,
                timeS + Math.max(-LARGEST_OFFSET_S, Math.min(LARGEST_OFFSET_S, clock.offsetS())),
                unused.setIdentity());
        state.setTime(timeS);
        double variance = estimate.covariance(clock.state(), clock.state());
        double[] motion = clock.motion(state);
        for (int row = 0; row < ORBIT; row++) {
            withClock[row] = estimate.covariance(row, clock.state());
        }
        for (int row = 0; row < ORBIT; row++) {
            for (int column = 0; column < ORBIT; column++) {
                covariance[row][column] += motion[row] * withClock[column]
                        + withClock[row] * motion[column]
                        + motion[row] * motion[column] * variance;
                // The orbit curves away from its tangent by a δ² / 2, whose mean square is 3/4 of (a σ²)².
                covariance[row][column] +=
                        row < 3 && column < 3 ? 0.75 * motion[3 + row] * motion[3 + column] * variance * variance : 0;
            }
        }
    }
}
