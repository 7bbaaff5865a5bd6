package dev.gradnav.flight.filter;

import dev.gradnav.flight.health.HealthMonitor;
import dev.gradnav.flight.health.Plane;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.sample.SensorBuffers;
import dev.gradnav.flight.upload.FilterSettings;
import dev.gradnav.flight.upload.Upload;

/**
 * The extended Kalman filter of Chen, Sun and Sun: position and velocity, updated by epoch-differenced gradients and
 * then by refraction angles. Differences one interval apart share a sample, which the filter ignores, as the paper
 * does. Its covariance is therefore not exact.
 */
public final class DifferencedFilter {
    private final Estimate estimate = new Estimate();
    private final Innovations innovations = new Innovations();
    private final Prediction prediction;
    private final Correction correction;
    private final GradientUpdate gradients;
    private final RefractionUpdate refraction;
    private final Controls controls;
    private final SensorBuffers buffers;
    private final HealthMonitor health;

    public DifferencedFilter(Upload upload, SensorBuffers buffers, Controls controls, HealthMonitor health) {
        this.buffers = buffers;
        this.health = health;
        this.controls = controls;
        FilterSettings settings = upload.filter();
        OrbitPropagator propagator = new OrbitPropagator(
                new RotatingField(upload.gravity().truncatedTo(settings.dynamicsDegree()), upload.rotation()));
        prediction = new Prediction(propagator, settings.processNoiseM2S3());
        correction = new Correction(estimate, innovations, settings.gateSigmas());
        gradients = new GradientUpdate(upload, new DifferencedGradient(propagator, estimate.state), buffers, health);
        refraction = new RefractionUpdate(upload, new Retrodiction(propagator, estimate.state), buffers, health);
        estimate.start(upload.guess());
    }

    public Estimate estimate() {
        return estimate;
    }

    public Innovations innovations() {
        return innovations;
    }

    /** Begins a frame. */
    public void predict(double timeS) {
        innovations.begin(timeS);
        carry(timeS);
    }

    /** Predicts the estimate to a time, within a frame. */
    public void carry(double timeS) {
        prediction.advance(estimate, timeS);
    }

    /** Adds uncertainty on each axis of one part of the orbit. */
    public void widen(Plane plane, double positionSigmaM, double velocitySigmaMS) {
        prediction.widen(estimate, plane, positionSigmaM, velocitySigmaMS);
    }

    /** Takes in the samples that are waiting, as far as the shedding level allows. */
    public void update(Shedding shed) {
        if (shed == Shedding.PREDICTION_ONLY) {
            return;
        }
        double nowS = estimate.state.timeS();
        buffers.screenAttitudes(nowS, health);
        correction.begin();
        gradients.process(nowS, controls.of(MeasurementType.GRADIENTS), shed == Shedding.LOWER_DEGREE, correction);
        refraction.process(
                nowS,
                controls.of(MeasurementType.REFRACTION),
                shed == Shedding.NONE ? RefractionPacket.MAX_STARS : 1,
                correction);
        correction.apply();
    }
}
