package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.Vector3;
import java.util.Arrays;

/**
 * Makes a correction along the track follow the orbit's arc, and carries the covariance along with it.
 *
 * <p>A turn of the whole orbit in its plane changes nothing that a central field or a biased gradiometer can show. So
 * on gradients alone the covariance is long and thin, and lies along a curve x(φ) of such turns. A linear correction
 * moves the estimate along that curve and leaves the covariance on the old tangent. The next measurements, linearised
 * on the new tangent, then seem to cut across it, and the filter grows sure of an angle that it has never seen. With
 * the correction's angle φ and the remaining error δφ, the cure is
 *
 * <pre>x += x'' φ² / 2,   δx += x'' φ δφ</pre>
 *
 * where x'' is minus the position and the velocity, and whatever the aiding sources give for their parameters.
 */
public final class AlongTrackArc {
    /** Up to this sigma, as an angle, the arc is taken for straight where some sensor will soon show the angle. */
    private static final double PASSING_RAD = 1e-2;

    /** The same where none will, so that each small correction's false knowledge adds up for days. */
    private static final double LASTING_RAD = 1e-4;

    /** The noise, as a share of the angle's variance, that keeps the covariance's factors positive on the way. */
    private static final double SLACK = 1e-3;

    private final Estimate estimate;
    private final double[] bend;
    private final double[] byAngle;
    private final double[] gain;
    private final Vector3 along = new Vector3();
    private final Vector3 normal = new Vector3();
    private double straightRad = PASSING_RAD;
    private boolean curved;
    private double priorVariance;

    AlongTrackArc(Estimate estimate) {
        this.estimate = estimate;
        bend = new double[estimate.layout.size()];
        byAngle = new double[bend.length];
        gain = new double[bend.length];
    }

    /** Says that no sensor of this flight shows the angle directly. */
    public void expectLastingError() {
        straightRad = LASTING_RAD;
    }

    /** Begins a frame's update, at the reference state. */
    void begin(double curvatureM) {
        curved = curves(curvatureM);
        if (!curved) {
            return;
        }
        orient();
        priorVariance = estimate.covariance.variance(byAngle);
    }

    /** Whether the position is so uncertain in this frame that the bend matters. */
    public boolean curved() {
        return curved;
    }

    /** Says, for this frame, how a parameter must bend to hide a turn of the orbit: its second derivative by φ. */
    public void setBend(int state, double perRad2) {
        bend[state] = perRad2;
    }

    /** Adds the second-order term to the frame's correction, and turns the covariance. */
    void follow(double[] shift) {
        if (!curved) {
            return;
        }
        double angle = shift[0] * byAngle[0] + shift[1] * byAngle[1] + shift[2] * byAngle[2];
        double variance = estimate.covariance.variance(byAngle);
        if (angle == 0 || !(variance > 0)) {
            return;
        }
        // A measurement that fixes the position outright, as GNSS does, has put it where it belongs.
        double unresolved = Math.min(1, variance / priorVariance);
        // Taking δφ out as a measurement would, and putting it back along the new tangent, needs only rank-one updates.
        estimate.covariance.updateAsLastAsked(SLACK * variance, gain);
        for (int i = 0; i < shift.length; i++) {
            shift[i] += unresolved * bend[i] * angle * angle / 2;
            gain[i] += bend[i] * angle;
        }
        estimate.covariance.addOuter((1 + SLACK) * variance, gain);
    }

    /**
     * Turns the covariance of position and velocity into their mean square error in straight axes. An error δφ also
     * puts the true state x'' δφ² / 2 from the tangent, which can be far more than the filter's radial sigma. For a
     * normal δφ the mean of δφ⁴ is 3 σ⁴.
     */
    void addSag(double[][] covariance) {
        double positionVariance = covariance[0][0] + covariance[1][1] + covariance[2][2];
        if (!curves(positionVariance / estimate.state.position().norm())) {
            return;
        }
        orient();
        double variance = estimate.covariance.variance(byAngle);
        for (int row = 0; row < Estimate.ORBIT && Double.isFinite(variance); row++) {
            for (int column = 0; column < Estimate.ORBIT; column++) {
                covariance[row][column] += 0.75 * variance * variance * (bend[row] * bend[column]);
            }
        }
    }

    private boolean curves(double curvatureM) {
        return curvatureM
                > straightRad * straightRad * estimate.state.position().norm();
    }

    /** Finds the angle's Jacobian and the orbit's bend at the estimate, and clears the parameters' bends. */
    private void orient() {
        Vector3 position = estimate.state.position();
        along.setCross(estimate.state.normal(normal), position).scale(1 / position.dot(position));
        Arrays.fill(bend, 0);
        for (int axis = 0; axis < 3; axis++) {
            byAngle[axis] = along.get(axis);
            bend[axis] = -position.get(axis);
            bend[3 + axis] = -estimate.state.velocity().get(axis);
        }
    }
}
