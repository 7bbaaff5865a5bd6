package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The time update: the forces move the orbit, white acceleration noise widens it, and the parameters wander. */
final class Prediction {
    private static final int ORBIT = StateLayout.ORBIT;

    /**
     * Noise on a parameter is the costliest part of this update. So those that change over hours take turns: each gets
     * its noise once in this time.
     */
    private static final double TURN_S = 240;

    private static final int GROUPS = 8;
    private static final double SLOW_S = 30 * TURN_S;

    private final Estimate estimate;
    private final StateLayout layout;
    private final OrbitPropagator propagator;
    private final VehicleForces allForces;
    private final SmallForces forces;
    private final VehicleUncertainty vehicle;
    private final BurnSearch search;
    private final double noiseDensity;
    private final int[] wandering;
    private final int[] drifting;
    private final TransitionMatrix transition = new TransitionMatrix();
    private final double[][] elements;
    private final double[][] noiseMap = new double[ORBIT][ORBIT];
    private final double[] noiseVariances = new double[ORBIT];
    private final double[][] projection = new double[ORBIT][ORBIT];
    private final OrbitState middle = new OrbitState();
    private final Vector3 normal = new Vector3();

    Prediction(
            Upload upload,
            Estimate estimate,
            OrbitPropagator propagator,
            VehicleForces allForces,
            OnboardClock clock,
            BurnSearch search) {
        this.estimate = estimate;
        this.propagator = propagator;
        this.allForces = allForces;
        this.search = search;
        forces = allForces.small;
        vehicle = new VehicleUncertainty(upload, estimate, allForces, clock, search);
        layout = estimate.layout;
        noiseDensity = upload.filter().processNoiseM2S3();
        drifting = IntStream.range(ORBIT, layout.size())
                .filter(state -> layout.rateOf(state) > 0)
                .toArray();
        wandering = IntStream.range(ORBIT, layout.size())
                .filter(state -> layout.parameter(state).walk() > 0
                        || Double.isFinite(layout.parameter(state).correlationS()))
                .toArray();
        elements = new double[ORBIT][ORBIT + (layout.has(Nuisance.DRAG) ? SmallForces.DRAG_STATES : 0)];
    }

    /** Predicts to a time, which may be earlier. */
    void advance(double toTimeS) {
        do {
            inEqualSteps(allForces.smoothUntilS(estimate.state.timeS(), toTimeS));
        } while (Math.abs(toTimeS - estimate.state.timeS()) > 0);
    }

    private void inEqualSteps(double toTimeS) {
        double fromS = estimate.state.timeS();
        int steps = (int) Math.ceil(Math.abs(toTimeS - fromS) / OrbitPropagator.LONGEST_STEP_S);
        for (int left = steps - 1; left >= 0; left--) {
            double untilS = toTimeS - (toTimeS - fromS) * left / steps;
            double h = untilS - estimate.state.timeS();
            stepOrbit(untilS, h);
            stepParameters(h);
        }
    }

    /**
     * Adds uncertainty in one part of the orbit, leaving the other as it is. The parameters have taken up some of the
     * error, so each gets back its first uncertainty.
     */
    void widen(Plane plane, double positionSigmaM, double velocitySigmaMS) {
        estimate.state.normal(normal);
        for (int i = 0; i < ORBIT; i++) {
            Arrays.fill(elements[i], 0);
            elements[i][i] = 1;
            for (int j = 0; j < ORBIT; j++) {
                // Each block of the map is the projection on that part.
                double across = i / 3 == j / 3 ? normal.get(i % 3) * normal.get(j % 3) : 0;
                projection[i][j] = plane == Plane.CROSS_TRACK ? across : elements[i][j] - across;
            }
            noiseVariances[i] = i < 3 ? positionSigmaM * positionSigmaM : velocitySigmaMS * velocitySigmaMS;
        }
        estimate.covariance.propagate(elements, projection, noiseVariances);
        search.clear(plane);
        for (int state = ORBIT; state < layout.firstOfVehicle(); state++) {
            if (!layout.parameter(state).considered()) {
                double sigma = layout.resetSigma(state);
                estimate.covariance.addVariance(state, sigma * sigma);
            }
            if (layout.resetsToZero(state)) {
                estimate.parameters[state] = 0;
            }
        }
    }

    private void stepOrbit(double toTimeS, double h) {
        search.addKnotIfDue(estimate.state);
        vehicle.prepare(toTimeS);
        middle.set(estimate.state);
        propagator.propagate(estimate.state, toTimeS, transition.setIdentity());
        for (int i = 0; i < ORBIT; i++) {
            for (int j = 0; j < ORBIT; j++) {
                elements[i][j] = transition.get(i, j);
            }
            noiseMap[i][i] = 1;
        }
        middle.position().addScaled(1, estimate.state.position()).scale(0.5);
        middle.velocity().addScaled(1, estimate.state.velocity()).scale(0.5);
        if (layout.has(Nuisance.DRAG)) {
            Vector3 drag = forces.standardDragAt(middle);
            for (int part = 0; part < SmallForces.DRAG_STATES; part++) {
                for (int axis = 0; axis < 3; axis++) {
                    elements[axis][ORBIT + part] = forces.share(part) * drag.get(axis) * h * h / 2;
                    elements[3 + axis][ORBIT + part] = forces.share(part) * drag.get(axis) * h;
                }
            }
        }
        // The UD factors of q [h³/3, h²/2; h²/2, h] on each axis.
        for (int axis = 0; axis < 3; axis++) {
            noiseMap[axis][3 + axis] = h / 2;
            noiseVariances[axis] = noiseDensity * Math.abs(h * h * h) / 12;
            noiseVariances[3 + axis] = noiseDensity * Math.abs(h);
        }
        estimate.covariance.propagate(elements, noiseMap, noiseVariances);
        search.propagate(elements);
        middle.setTime(toTimeS - h / 2);
        vehicle.add(middle, h);
    }

    private void stepParameters(double h) {
        for (int state : drifting) {
            int rate = layout.rateOf(state);
            estimate.parameters[state] += h * estimate.parameters[rate];
            estimate.covariance.accumulate(state, h, rate);
            search.accumulate(state, h, rate);
        }
        // Time in eighths of a turn. A slow parameter's turn comes when that passes its own number.
        long now = (long) (estimate.state.timeS() * GROUPS / TURN_S);
        long before = (long) ((estimate.state.timeS() - h) * GROUPS / TURN_S);
        for (int state : wandering) {
            Parameter parameter = layout.parameter(state);
            double dueS = parameter.correlationS() > SLOW_S
                    ? TURN_S * (double) Math.abs((now + state) / GROUPS - (before + state) / GROUPS)
                    : Math.abs(h);
            if (dueS > 0) {
                wander(state, parameter, dueS);
            }
        }
    }

    private void wander(int state, Parameter parameter, double spanS) {
        double decay = parameter.decay(spanS);
        if (decay < 1) {
            estimate.parameters[state] *= decay;
            estimate.covariance.scale(state, decay);
            search.scale(state, decay);
        }
        double noise = parameter.noise(spanS, decay);
        if (noise > 0) {
            estimate.covariance.addVariance(state, noise);
        }
    }
}
