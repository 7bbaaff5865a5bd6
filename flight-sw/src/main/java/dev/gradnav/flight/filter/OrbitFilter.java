package dev.gradnav.flight.filter;

import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.upload.Upload;

/**
 * The extended Kalman filter. A frame is {@link #predict}, then any number of scalar measurements offered to the
 * {@link Correction} of {@link #beginUpdate}, and then {@link #endUpdate}.
 */
public final class OrbitFilter {
    private final Estimate estimate;
    private final Innovations innovations = new Innovations();
    private final SmallForces forces;
    private final OrbitPropagator propagator;
    private final Prediction prediction;
    private final Correction correction;

    public OrbitFilter(Upload upload, StateLayout layout) {
        estimate = new Estimate(layout);
        estimate.start(upload.guess());
        forces = new SmallForces(upload.surroundings(), layout, estimate.parameters);
        propagator = new OrbitPropagator(upload.dynamicsField(), forces);
        prediction =
                new Prediction(estimate, propagator, forces, upload.filter().processNoiseM2S3());
        correction = new Correction(estimate, innovations, upload.filter().gateSigmas());
    }

    public Estimate estimate() {
        return estimate;
    }

    public Innovations innovations() {
        return innovations;
    }

    public SmallForces forces() {
        return forces;
    }

    /** A new way to reach the times of past samples from the estimate. */
    public Retrodiction retrodiction() {
        return new Retrodiction(propagator, estimate.state);
    }

    /** Channels that no other source has. */
    public Channels reserveChannels(int count) {
        return innovations.reserve(count);
    }

    /** Begins a frame. */
    public void predict(double timeS) {
        innovations.begin(timeS);
        carry(timeS);
    }

    /** Predicts the estimate to a time, within a frame. */
    public void carry(double timeS) {
        prediction.advance(timeS);
    }

    /** Adds uncertainty on each axis of one part of the orbit. */
    public void widen(Plane plane, double positionSigmaM, double velocitySigmaMS) {
        prediction.widen(plane, positionSigmaM, velocitySigmaMS);
    }

    public Correction beginUpdate() {
        correction.begin();
        return correction;
    }

    public void endUpdate() {
        correction.apply();
    }
}
