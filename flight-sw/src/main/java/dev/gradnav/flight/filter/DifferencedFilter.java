package dev.gradnav.flight.filter;

import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.sample.SensorBuffers;
import dev.gradnav.flight.upload.FilterSettings;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Upload;
import java.util.List;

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
    private final boolean useGradients;
    private final boolean useRefraction;

    public DifferencedFilter(Upload upload, SensorBuffers buffers, EventLog events) {
        FilterSettings settings = upload.filter();
        OrbitPropagator propagator = new OrbitPropagator(
                new RotatingField(upload.gravity().truncatedTo(settings.dynamicsDegree()), upload.rotation()));
        prediction = new Prediction(propagator, settings.processNoiseM2S3());
        correction = new Correction(estimate, innovations, settings.gateSigmas());
        gradients = new GradientUpdate(upload, new DifferencedGradient(propagator, estimate.state), buffers, events);
        refraction = new RefractionUpdate(upload, new Retrodiction(propagator, estimate.state), buffers);
        useGradients = settings.measurements().contains(MeasurementType.GRADIENTS);
        useRefraction = settings.measurements().contains(MeasurementType.REFRACTION);
        FirstGuess guess = upload.guess();
        estimate.start(guess.timeS(), toArray(guess.state()), toArray(guess.sigmas()));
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
        prediction.advance(estimate, timeS);
    }

    /** Takes in the samples that are waiting. */
    public void update() {
        double nowS = estimate.state.timeS();
        correction.begin();
        gradients.process(nowS, useGradients, correction);
        refraction.process(nowS, useRefraction ? RefractionPacket.MAX_STARS : 0, correction);
        correction.apply();
    }

    private static double[] toArray(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
