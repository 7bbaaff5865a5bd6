package dev.gradnav.flight.filter;

import dev.gradnav.flight.health.HealthMonitor;
import dev.gradnav.flight.health.Plane;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.sample.SensorBuffers;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.FilterSettings;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The extended Kalman filter, updated by gradients and then by refraction angles. Its two kinds differ in their
 * {@link StateLayout}, their {@link GradientMeasurement} and their forces, and share the rest.
 */
public final class OrbitFilter {
    private final Estimate estimate;
    private final Innovations innovations = new Innovations();
    private final Prediction prediction;
    private final Correction correction;

    private final GradientUpdate gradients;
    private final RefractionUpdate refraction;
    private final @Nullable AirStates air;
    private final Controls controls;
    private final SensorBuffers buffers;
    private final HealthMonitor health;

    public OrbitFilter(Upload upload, SensorBuffers buffers, Controls controls, HealthMonitor health) {
        this.buffers = buffers;
        this.health = health;
        this.controls = controls;
        FilterSettings settings = upload.filter();
        boolean augmented = settings.kind() == FilterKind.AUGMENTED;
        estimate = new Estimate(new StateLayout(upload));
        estimate.start(upload.guess());
        SmallForces forces = new SmallForces(upload.surroundings(), estimate.layout, estimate.parameters);
        OrbitPropagator propagator = new OrbitPropagator(upload.dynamicsField(), forces);
        prediction = new Prediction(estimate, propagator, forces, settings.processNoiseM2S3());
        correction = new Correction(estimate, innovations, settings.gateSigmas());

        GradientMeasurement measurement = augmented
                ? new DirectGradient(upload, propagator, estimate, health.events())
                : new DifferencedGradient(upload, estimate.layout, propagator, estimate.state);
        gradients = new GradientUpdate(upload, measurement, new DragUpdate(upload, estimate, forces), buffers, health);
        air = upload.atmosphere()
                .filter(atmosphere -> estimate.layout.airSlots() > 0)
                .map(atmosphere -> new AirStates(upload, atmosphere, estimate))
                .orElse(null);
        refraction = new RefractionUpdate(
                upload, estimate.layout, air, new Retrodiction(propagator, estimate.state), buffers, health);
    }

    /** A number that differs between any two filters whose states differ in kind or in order. */
    public static long shapeOf(Upload upload) {
        StateLayout layout = new StateLayout(upload);
        return Arrays.stream(Nuisance.values())
                .mapToLong(kind -> layout.has(kind) ? 1 : 0)
                .reduce(layout.size(), (shape, bit) -> 2 * shape + bit);
    }

    public void transfer(StateImage image) {
        estimate.transfer(image);

        gradients.transfer(image);
        if (air != null) {
            air.forecasts().transfer(image);
        }
    }

    /** Null if the filter has no table of the air. */
    public @Nullable AirStates air() {
        return air;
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
        if (air != null) {
            air.begin(timeS);
        }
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
