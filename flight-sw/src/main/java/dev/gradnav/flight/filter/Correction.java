package dev.gradnav.flight.filter;

import dev.gradnav.flight.packet.Control;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The measurement update of one frame. Every scalar measurement is linearised about the same reference state, and the
 * sum of their corrections is applied at the end, so their order does not matter. Measurements are linear in the
 * parameters, whose reference is therefore zero.
 */
public final class Correction {
    /** An error that is not estimated is alike in about this many measurements, which a burn must be told from. */
    private static final double LASTING_SAMPLES = 30;

    private final Estimate estimate;
    private final Innovations innovations;
    private final BurnSearch search;
    private final double gate;
    private final double[] shift;
    private final double[] gain;
    private final double[] withheld;
    private final int[] considered;
    private final Residual result = new Residual();
    private double positionVariance;
    private final AlongTrackArc arc;
    private double curvatureM;
    private boolean evidence = true;
    private double lastingVariance;

    Correction(Estimate estimate, Innovations innovations, BurnSearch search, double gateSigmas) {
        this.search = search;
        this.estimate = estimate;
        this.innovations = innovations;
        this.gate = gateSigmas * gateSigmas;
        arc = new AlongTrackArc(estimate);
        int size = estimate.layout.size();
        shift = new double[size];
        gain = new double[size];
        withheld = new double[size];
        considered = IntStream.range(Estimate.ORBIT, size)
                .filter(state -> estimate.layout.parameter(state).considered())
                .toArray();
    }

    void begin() {
        System.arraycopy(estimate.parameters, 0, shift, 0, shift.length);
        positionVariance = estimate.positionVariance();
        curvatureM = positionVariance / estimate.state.position().norm();
        arc.begin(curvatureM);
    }

    /**
     * The size of the second-order terms that linearising leaves out, as a distance: the position's variance over the
     * orbit's radius. Models add it to their noise, which underweights them until the filter has converged.
     */
    public double curvatureM() {
        return curvatureM;
    }

    /** The trace of the position's covariance before this update, in m². */
    public double positionVariance() {
        return positionVariance;
    }

    /** The filter's own variance of a measurement with this Jacobian. */
    public double priorVariance(double[] jacobian) {
        return estimate.covariance.variance(jacobian);
    }

    /** What the parameters and the updates so far add to the prediction of a measurement with this Jacobian. */
    public double shiftOf(double[] jacobian) {
        double sum = 0;
        for (int i = 0; i < shift.length; i++) {
            sum += jacobian[i] * shift[i];
        }
        return sum;
    }

    /**
     * Gates one measurement by chi-square against its own predicted variance, and takes it in if it passes.
     *
     * @param residual the measurement less its value at the reference state
     * @param control {@code INHIBIT} only tests it, and {@code FORCE} takes it in even if it fails
     * @return the test's result, until the next call
     */
    public Residual offer(int channel, double residual, double[] jacobian, double noiseVariance, Control control) {
        double innovation = residual - shiftOf(jacobian);
        double prior = priorVariance(jacobian);
        if (!Double.isFinite(innovation + prior + noiseVariance)) {
            innovations.reject(channel);
            return result.set(Float.MAX_VALUE, 1, 1, false);
        }
        boolean passes = innovation * innovation <= gate * (prior + noiseVariance);
        boolean used = control == Control.FORCE || (passes && control == Control.ACCEPT);
        innovations.add(channel, innovation, prior + noiseVariance, used);
        search.see(jacobian);
        if (evidence) {
            search.weigh(
                    innovation,
                    prior + noiseVariance + LASTING_SAMPLES * (lastingVariance + consideredVariance(jacobian)),
                    used);
        }
        if (used) {
            takeIn(innovation, prior, noiseVariance);
        }
        return result.set(innovation, noiseVariance, prior, passes);
    }

    /** Says whether the measurements that follow may count as evidence of a burn. Falsified ones could mimic any. */
    public void countAsEvidence(boolean counts) {
        evidence = counts;
        lastingVariance = 0;
    }

    /** Says how much of the noise variance of the measurements that follow stands for an error that lasts. */
    public void setLastingVariance(double variance) {
        lastingVariance = variance;
    }

    /** The control that applies to a measurement that its monitor may have set aside. The operator's force wins. */
    public static Control given(Control control, boolean excluded) {
        return excluded && control == Control.ACCEPT ? Control.INHIBIT : control;
    }

    /** Puts a parameter back to what was known of it before any measurement. */
    public void forget(int state) {
        Parameter parameter = estimate.layout.parameter(state);
        shift[state] = parameter.mean();
        search.scale(state, 0);
        estimate.covariance.replace(state, parameter.sigma() * parameter.sigma());
    }

    public void reject(int channel) {
        innovations.reject(channel);
    }

    /** Takes a measurement in with no gate and no report. */
    void impose(double residual, double[] jacobian, double noiseVariance) {
        search.see(jacobian);
        takeIn(residual - shiftOf(jacobian), priorVariance(jacobian), noiseVariance);
    }

    AlongTrackArc arc() {
        return arc;
    }

    void apply() {
        arc.follow(shift);
        Arrays.fill(estimate.parameters, 0);
        estimate.shift(shift);
    }

    private double consideredVariance(double[] jacobian) {
        double sum = 0;
        for (int state : considered) {
            sum += jacobian[state] == 0
                    ? 0
                    : Math.pow(
                            jacobian[state] * estimate.layout.parameter(state).sigma(), 2);
        }
        return sum;
    }

    private void takeIn(double innovation, double prior, double noiseVariance) {
        estimate.covariance.updateAsLastAsked(noiseVariance, gain);
        withhold(prior + noiseVariance);
        search.absorb(gain);
        for (int i = 0; i < shift.length; i++) {
            shift[i] += gain[i] * innovation;
        }
    }

    /** Makes the update Schmidt's: the considered parameters get no gain, and get back the uncertainty that it took. */
    private void withhold(double innovationVariance) {
        if (considered.length > 0) {
            Arrays.fill(withheld, 0);
            for (int state : considered) {
                withheld[state] = gain[state];
                gain[state] = 0;
            }
            estimate.covariance.addOuter(innovationVariance, withheld);
        }
    }
}
