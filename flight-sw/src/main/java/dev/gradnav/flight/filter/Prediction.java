package dev.gradnav.flight.filter;

import dev.gradnav.flight.health.Plane;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.TransitionMatrix;

/** The time update: gravity moves the estimate, and white acceleration noise widens it. */
final class Prediction {
    private final OrbitPropagator propagator;
    private final double noiseDensity;
    private final TransitionMatrix transition = new TransitionMatrix();
    private final double[][] elements = new double[Estimate.SIZE][Estimate.SIZE];
    private final double[][] noiseMap = new double[Estimate.SIZE][Estimate.SIZE];
    private final double[] noiseVariances = new double[Estimate.SIZE];

    private final double[][] projection = new double[Estimate.SIZE][Estimate.SIZE];
    private final Vector3 normal = new Vector3();

    Prediction(OrbitPropagator propagator, double noiseDensityM2S3) {
        this.propagator = propagator;
        this.noiseDensity = noiseDensityM2S3;
    }

    /** Predicts to a time, which may be earlier, in steps short enough for the noise model to hold. */
    void advance(Estimate estimate, double toTimeS) {
        double fromS = estimate.state.timeS();
        int steps = (int) Math.ceil(Math.abs(toTimeS - fromS) / propagator.maxStepS());
        for (int left = steps - 1; left >= 0; left--) {
            step(estimate, toTimeS - (toTimeS - fromS) * left / steps);
        }
    }

    /** Adds uncertainty in one part of the orbit, leaving the other as it is. */
    void widen(Estimate estimate, Plane plane, double positionSigmaM, double velocitySigmaMS) {
        estimate.state.normal(normal);
        for (int i = 0; i < Estimate.SIZE; i++) {
            for (int j = 0; j < Estimate.SIZE; j++) {
                elements[i][j] = i == j ? 1 : 0;
                // Each block of the map is the projection on that part.
                double across = i / 3 == j / 3 ? normal.get(i % 3) * normal.get(j % 3) : 0;
                projection[i][j] = plane == Plane.CROSS_TRACK ? across : elements[i][j] - across;
            }
            noiseVariances[i] = i < 3 ? positionSigmaM * positionSigmaM : velocitySigmaMS * velocitySigmaMS;
        }
        estimate.covariance.propagate(elements, projection, noiseVariances);
    }

    private void step(Estimate estimate, double toTimeS) {
        double h = toTimeS - estimate.state.timeS();
        propagator.propagate(estimate.state, toTimeS, transition.setIdentity());
        for (int i = 0; i < Estimate.SIZE; i++) {
            for (int j = 0; j < Estimate.SIZE; j++) {
                elements[i][j] = transition.get(i, j);
            }
            noiseMap[i][i] = 1;
        }
        // The UD factors of q [h³/3, h²/2; h²/2, h] on each axis.
        for (int axis = 0; axis < 3; axis++) {
            noiseMap[axis][3 + axis] = h / 2;
            noiseVariances[axis] = noiseDensity * Math.abs(h * h * h) / 12;
            noiseVariances[3 + axis] = noiseDensity * Math.abs(h);
        }
        estimate.covariance.propagate(elements, noiseMap, noiseVariances);
    }
}
