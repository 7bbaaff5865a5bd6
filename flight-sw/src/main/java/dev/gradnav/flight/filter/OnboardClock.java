package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.Vehicle;
import java.util.List;

/**
 * The error δ of the onboard clock, which is its time less GPS time, and the rate of that.
 *
 * <p>The clock tags the samples and releases the frames, so the sensors tell where the satellite is when the clock
 * reads t, and the filter's state is that. The orbit at GPS time t lies δ further on. Keeping the two apart leaves the
 * filter's own covariance small, however wrong the clock may be.
 */
public final class OnboardClock {
    /** The group of its two states. */
    public static final String GROUP = "vehicle.clock";

    private static final double LEAST_OFFSET_S = 1e-9;
    private static final double LEAST_RATE = 1e-15;
    private static final double GATE_SIGMAS = 5;

    /** A step that shows over less time than this is not put down to a rate any larger for that. */
    private static final double SHORTEST_BASELINE_S = 600;

    private final Estimate estimate;
    private final double gm;

    private final int offset;
    private final double[] jacobian;
    private final double[] motion = new double[Estimate.ORBIT];
    private boolean pending;
    private double pendingTagS;
    private double pendingOffsetS;
    private double pendingSigmaS;
    private double correlatedS;

    OnboardClock(Upload upload, Estimate estimate) {
        this.estimate = estimate;
        gm = upload.gravity().gm();
        correlatedS = upload.schedule().startS();
        offset = estimate.layout.has(GROUP) ? estimate.layout.first(GROUP) : 0;
        jacobian = new double[estimate.layout.size()];
    }

    static List<Parameter> parameters(Vehicle.Clock sizes) {
        return List.of(
                Parameter.constant(Math.max(sizes.offsetS(), LEAST_OFFSET_S)),
                Parameter.constant(Math.max(sizes.rate(), LEAST_RATE)).withWalk(sizes.rateWalk()));
    }

    /** False if the data sheet has a perfect clock. The error is then zero, and no correlation changes it. */
    public boolean isEstimated() {
        return offset > 0;
    }

    /** Where the error lies in the estimate. Its rate follows it. */
    public int state() {
        return offset;
    }

    public double offsetS() {
        return estimate.parameters[offset];
    }

    public double rate() {
        return estimate.parameters[offset + 1];
    }

    /** By how much an error that was measured at a time differs from the estimate's, or zero if they agree. */
    public double disagreementS(double tagS, double offsetS, double sigmaS) {
        double missS = offsetS - offsetS() - rate() * (tagS - estimate.state.timeS());
        double variance = sigmaS * sigmaS + (isEstimated() ? estimate.covariance.variance(jacobian(tagS)) : 0);
        return missS * missS > GATE_SIGMAS * GATE_SIGMAS * variance ? missS : 0;
    }

    /** Takes a measured error for the next update, in place of any that is waiting. It is believed. */
    public void correlate(double tagS, double offsetS, double sigmaS) {
        pending = isEstimated();
        pendingTagS = tagS;
        pendingOffsetS = offsetS;
        pendingSigmaS = sigmaS;
    }

    /** Takes a measured error for the next update, unless it disagrees. Gives the disagreement, or zero. */
    public double offer(double tagS, double offsetS, double sigmaS) {
        double missS = disagreementS(tagS, offsetS, sigmaS);
        if (missS == 0) {
            correlate(tagS, offsetS, sigmaS);
        }
        return missS;
    }

    /** The state was given for a GPS time, so the clock's error makes it less certain. */
    public void stateGivenInGpsTime() {
        for (int i = 0; isEstimated() && i < Estimate.ORBIT; i++) {
            estimate.covariance.accumulate(i, -motion(estimate.state)[i], offset);
        }
    }

    /** The rate of change of an orbit state under the central force, until the next call. */
    double[] motion(OrbitState state) {
        double radiusM = state.position().norm();
        for (int axis = 0; axis < 3; axis++) {
            motion[axis] = state.velocity().get(axis);
            motion[3 + axis] = -gm * state.position().get(axis) / (radiusM * radiusM * radiusM);
        }
        return motion;
    }

    /**
     * Uses the waiting correlation. One that disagrees shows a clock worse than its data sheet, by a step or a rate.
     */
    void update(Correction correction) {
        if (pending) {
            double missS = disagreementS(pendingTagS, pendingOffsetS, pendingSigmaS);
            if (missS != 0) {
                estimate.addVariance(offset, missS * missS);
                estimate.addVariance(
                        offset + 1,
                        Math.pow(missS / Math.max(SHORTEST_BASELINE_S, Math.abs(pendingTagS - correlatedS)), 2));
            }
            correction.impose(pendingOffsetS, jacobian(pendingTagS), pendingSigmaS * pendingSigmaS);
            correlatedS = pendingTagS;
            pending = false;
        }
    }

    void transfer(StateImage image) {

        correlatedS = image.real(correlatedS);
    }

    private double[] jacobian(double tagS) {
        jacobian[offset] = 1;
        jacobian[offset + 1] = tagS - estimate.state.timeS();
        return jacobian;
    }
}
