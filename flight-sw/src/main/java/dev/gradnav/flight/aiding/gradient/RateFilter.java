package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.UdCovariance;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.DataSheet;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import java.util.Collections;

/**
 * Estimates the angular rate, which the centrifugal term needs to about 1e-8 rad/s. It integrates the accelerometers'
 * angular acceleration, and the star tracker holds the integral in place. Differencing attitudes alone would be ten
 * times worse at 30 s, and far worse at a higher rate.
 *
 * <p>The states are errors in instrument axes: of the attitude, of the rate, and of the angular acceleration's bias.
 */
public final class RateFilter {
    private static final int STATES = 9;
    private static final int RATE = 3;
    private static final int BIAS = 6;
    private static final double FIRST_RATE_RAD_S = 1e-2;
    private static final double FIRST_BIAS_RAD_S2 = 1e-4;
    private static final double GAP_PERIODS = 4.5;
    private static final double GATE_SIGMAS = 8;
    private static final int MAX_MISSES = 3;
    private static final int SAMPLES_TO_SETTLE = 10;

    /** The rate's error keeps its sign for about this long, once the filter has run for longer. */
    private static final double CORRELATION_S = 300;

    /** A larger angular acceleration is a slew's. The rate is lost in it, and must settle again afterwards. */
    private static final double SLEW_RAD_S2 = 1e-5;

    /**
     * The centrifugal term of a low orbit's own turn is below this. Its errors are constant, and so part of the biases.
     */
    private static final double ORBITAL_PER_S2 = 2e-6;

    /** The drag's direction in a body that turns changes the same way for about this long. */
    private static final double LEAK_CORRELATION_S = 900;

    private final UdCovariance covariance = new UdCovariance(STATES, STATES, STATES);
    private final Quaternion attitude = new Quaternion();
    private final Vector3 rate = new Vector3();
    private final Vector3 bias = new Vector3();
    private final Vector3 angular = new Vector3();
    private final Vector3 jerk = new Vector3();
    private double timeS;
    private int samples;
    private int misses;

    private final double periodS;
    private final double mismatch;
    private final double leakPerM;
    private final Vector3 commonMode = new Vector3();
    private final double attitudeVariance;
    private final double angularVariance;
    private final double biasWalkVariance;
    private final double[] firstSigmas = new double[STATES];
    private final double[][] transition = new double[STATES][STATES];
    private final double[][] noiseMap = new double[STATES][STATES];
    private final double[] noiseVariances = new double[STATES];
    private final double[] jacobian = new double[STATES];
    private final double[] gain = new double[STATES];
    private final double[] shift = new double[STATES];
    private final Vector3 next = new Vector3();
    private final Vector3 turn = new Vector3();
    private final Vector3 scratch = new Vector3();
    private final Quaternion step = new Quaternion();
    private final Quaternion seen = new Quaternion();
    private final Matrix3 turned = new Matrix3();

    public RateFilter(Upload upload) {
        DataSheet sensors = upload.sensors();
        periodS = sensors.gradiometerPeriodS();
        mismatch = AttitudeSettings.of(upload).accelerometerMismatch();
        leakPerM = CommonModeLeak.sigma(upload) * FieldPoint.EOTVOS;
        attitudeVariance = Math.pow(Math.max(sensors.attitudeNoiseRad(), 1e-9), 2);
        // The skew part of the differences has the noise of the symmetric part's off-diagonal elements.
        angularVariance = Math.pow(Collections.max(sensors.gradientNoiseE().subList(3, 6)) * FieldPoint.EOTVOS, 2);
        biasWalkVariance =
                Math.pow(upload.errors().biasWalkE() * FieldPoint.EOTVOS, 2) + angularVariance / (1e4 * CORRELATION_S);
        Arrays.setAll(
                firstSigmas,
                i -> i < RATE ? Math.sqrt(attitudeVariance) : i < BIAS ? FIRST_RATE_RAD_S : FIRST_BIAS_RAD_S2);
        covariance.setDiagonal(firstSigmas);
    }

    /** Gives its rate to a sample that has its attitude. False if the rate is not yet known well enough. */
    public boolean complete(GradientSample sample) {
        double h = sample.timeS() - timeS;
        sample.accelerations().angular(next);
        seen.setFromMatrix(sample.attitude());
        if (samples == 0 || h > GAP_PERIODS * periodS || misses >= MAX_MISSES || !covariance.sound()) {
            restart(sample.timeS());
        } else if (h > 0) {
            predict(
                    h,
                    commonMode
                            .addScaled(-1, sample.accelerations().commonMode())
                            .norm());
            correct();
            timeS = sample.timeS();
            samples = Math.min(samples + 1, angularRadS2() > SLEW_RAD_S2 ? 2 : Integer.MAX_VALUE - 1);
        }
        commonMode.set(sample.accelerations().commonMode());
        sample.accelerations()
                .setRate(scratch.set(rate)
                        .addScaled(sample.timeS() - timeS, angular)
                        .addScaled(timeS - sample.timeS(), bias));
        return samples >= SAMPLES_TO_SETTLE && misses == 0;
    }

    /** Starts again with the next sample, since the angular acceleration's bias has changed. */
    void forget() {
        samples = 0;
    }

    /**
     * The white noise that stands for the errors of the rate, and of a fast turn's reading, in a gradient component, in
     * E².
     */
    public double gradientVariance() {
        double variance =
                (covariance.get(RATE, RATE) + covariance.get(RATE + 1, RATE + 1) + covariance.get(RATE + 2, RATE + 2))
                        / 3;
        double misread = mismatch * Math.max(0, rate.dot(rate) + angularRadS2() - ORBITAL_PER_S2);
        return (4 * rate.dot(rate) * variance + misread * misread)
                * Math.max(1, Math.min(samples / 4.0, CORRELATION_S / periodS))
                / (FieldPoint.EOTVOS * FieldPoint.EOTVOS);
    }

    void transfer(StateImage image) {
        covariance.transfer(image);
        attitude.transfer(image);
        rate.transfer(image);
        bias.transfer(image);
        angular.transfer(image);
        jerk.transfer(image);
        timeS = image.real(timeS);
        samples = image.integer(samples);
        misses = image.integer(misses);
        if (leakPerM > 0) {
            commonMode.transfer(image);
        }
    }

    private double angularRadS2() {
        return scratch.set(angular).addScaled(-1, bias).norm();
    }

    private void restart(double nowS) {
        covariance.setDiagonal(firstSigmas);
        attitude.set(seen);
        angular.set(next);
        bias.set(next);
        rate.set(0, 0, 0);
        jerk.set(0, 0, 0);
        timeS = nowS;
        samples = 1;
        misses = 0;
    }

    /**
     * Takes the angular acceleration as linear in time over the step. A change of the common mode, in m/s², leaks into
     * its bias.
     */
    private void predict(double h, double commonModeChange) {
        double leakVariance = Math.pow(leakPerM * commonModeChange, 2) * Math.max(1, LEAK_CORRELATION_S / h);
        turn.set(rate)
                .addScaled(h / 3, angular)
                .addScaled(h / 6, next)
                .addScaled(-h / 2, bias)
                .scale(h);
        scratch.set(rate);
        rate.addScaled(h / 2, angular).addScaled(h / 2, next).addScaled(-h, bias);
        turn.addScaled(h * h / 12, scratch.setCross(scratch, rate));
        attitude.setProduct(attitude, step.setRotation(turn));
        // The change in the acceleration's slope measures what the straight line missed.
        scratch.set(next).addScaled(-1, angular).scale(1 / h);
        double missed = samples < 2 ? 0 : jerk.addScaled(-1, scratch).norm() * h * h / 12;
        jerk.set(scratch);
        angular.set(next);
        // An error in the rate also turns the axes that the errors are kept in, which is of second order.
        double unknown = covariance.get(RATE, RATE) * h * h;
        step.toMatrix(turned);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double midway = (turned.get(j, i) + (i == j ? 1 : 0)) / 2;
                transition[i][j] = turned.get(j, i);
                transition[i][RATE + j] = midway * h;
                transition[i][BIAS + j] = -midway * h * h / 2;
            }
            transition[RATE + i][RATE + i] = 1;
            transition[RATE + i][BIAS + i] = -h;
            transition[BIAS + i][BIAS + i] = 1;
            noiseMap[i][i] = 1;
            noiseMap[i][RATE + i] = h / 2;
            noiseMap[RATE + i][RATE + i] = 1;
            noiseMap[BIAS + i][BIAS + i] = 1;
            noiseVariances[i] = unknown * (unknown + turn.dot(turn) * 1e-2);
            noiseVariances[RATE + i] = angularVariance * h * periodS + missed * missed;
            noiseVariances[BIAS + i] = biasWalkVariance * h + leakVariance;
        }
        covariance.propagate(transition, noiseMap, noiseVariances);
    }

    private void correct() {
        step.setBetween(attitude, seen).rotationVector(turn);
        double expected = covariance.get(0, 0) + covariance.get(1, 1) + covariance.get(2, 2) + 3 * attitudeVariance;
        misses = turn.dot(turn) <= GATE_SIGMAS * GATE_SIGMAS * expected / 3 ? 0 : misses + 1;
        if (misses > 0) {
            return;
        }
        Arrays.fill(shift, 0);
        for (int axis = 0; axis < 3; axis++) {
            Arrays.fill(jacobian, 0);
            jacobian[axis] = 1;
            covariance.update(jacobian, attitudeVariance, gain);
            double innovation = turn.get(axis) - shift[axis];
            for (int i = 0; i < STATES; i++) {
                shift[i] += gain[i] * innovation;
            }
        }
        attitude.setProduct(attitude, step.setRotation(scratch.set(shift[0], shift[1], shift[2])));
        rate.addScaled(1, scratch.set(shift[RATE], shift[RATE + 1], shift[RATE + 2]));
        bias.addScaled(1, scratch.set(shift[BIAS], shift[BIAS + 1], shift[BIAS + 2]));
    }
}
