package dev.gradnav.flight.filter;

import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.health.Plane;
import dev.gradnav.flight.health.Residual;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.sample.GradientSample;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;

/**
 * A gradient as it was read. Each component has its own parameters, but for the alignment θ:
 *
 * <pre>z = (1 + scale) h(t) + (dh/dθ) θ + bias + drift (t - now) + c cos(ωt) + s sin(ωt)</pre>
 *
 * With c and s fading slowly, their terms are a damped oscillator at the orbit frequency ω, in axes that turn with it.
 * The first sample's sensitivities to the scale and to θ are counted into the bias. Considering a parameter that a bias
 * can hardly be told from would otherwise make that bias noisy.
 */
final class DirectGradient extends GradientMeasurement {
    private static final double PLAUSIBLE_AMPLITUDES = 1.8;

    private final Estimate estimate;
    private final double[] plausibleE = new double[COUNT];
    private final Retrodiction state;
    private final BiasSteps steps;
    private final double[] firstValuesE = new double[COUNT];
    private final double[] firstTurnsE = new double[3 * COUNT];
    private boolean begun;
    private final double startS;
    private final double orbitRadS;
    private final double[] noiseVariances = new double[COUNT];

    DirectGradient(Upload upload, OrbitPropagator propagator, Estimate estimate, EventLog events) {
        super(estimate.state, estimate.layout.size());
        this.estimate = estimate;
        steps = new BiasSteps(upload, events);
        state = new Retrodiction(propagator, estimate.state);
        startS = upload.schedule().startS();
        Arrays.setAll(
                plausibleE,
                i -> PLAUSIBLE_AMPLITUDES
                        * upload.sensors().periodicAmplitudeE().get(i));
        orbitRadS = 2 * Math.PI / upload.orbitPeriodS();
        Arrays.setAll(
                noiseVariances, i -> Math.pow(upload.sensors().gradientNoiseE().get(i), 2));
    }

    @Override
    void restart() {
        super.restart();
        state.restart();
    }

    @Override
    int samples() {
        return 1;
    }

    @Override
    double noiseVariance(int component) {
        return noiseVariances[component];
    }

    @Override
    void evaluate(GradientModel model, GradientSample newer, GradientSample older) {
        clear();
        add(model, 1, newer, state);
        StateLayout layout = estimate.layout;
        double phase = orbitRadS * (newer.timeS() - startS);
        double cosine = Math.cos(phase);
        double sine = Math.sin(phase);
        for (int i = 0; i < COUNT; i++) {
            GradientComponent component = GradientComponent.at(i);
            layout.put(jacobians[i], Nuisance.GRADIENT_BIAS, i, 1);
            layout.put(jacobians[i], Nuisance.GRADIENT_DRIFT, i, newer.timeS() - estimate.state.timeS());
            layout.put(jacobians[i], Nuisance.GRADIENT_PERIODIC, 2 * i, cosine);
            layout.put(jacobians[i], Nuisance.GRADIENT_PERIODIC, 2 * i + 1, sine);
            firstValuesE[i] = begun ? firstValuesE[i] : model.valueE(component);
            layout.put(jacobians[i], Nuisance.GRADIENT_SCALE, i, model.valueE(component) - firstValuesE[i]);
            for (int axis = 0; axis < 3 && layout.has(Nuisance.TRACKER_ALIGNMENT); axis++) {
                double byTurn = model.byTurn(component, axis);
                firstTurnsE[3 * i + axis] = begun ? firstTurnsE[3 * i + axis] : byTurn;
                layout.put(jacobians[i], Nuisance.TRACKER_ALIGNMENT, axis, byTurn - firstTurnsE[3 * i + axis]);
            }
        }
        begun = true;
    }

    @Override
    void transfer(StateImage image) {
        image.reals(firstValuesE);
        image.reals(firstTurnsE);
        begun = image.flag(begun);
        steps.transfer(image);
    }

    /**
     * An error across the track swings once an orbit, so the oscillator takes it up and the innovations show little.
     */
    @Override
    boolean hides(int component) {
        if (plane(component) != Plane.CROSS_TRACK || !estimate.layout.has(Nuisance.GRADIENT_PERIODIC)) {
            return false;
        }
        int cosine = estimate.layout.state(Nuisance.GRADIENT_PERIODIC, 2 * component);
        double squares = estimate.parameters[cosine] * estimate.parameters[cosine]
                + estimate.parameters[cosine + 1] * estimate.parameters[cosine + 1];
        return Math.sqrt(squares) > plausibleE[component] + Math.sqrt(estimate.covariance(cosine, cosine));
    }

    @Override
    void tested(int component, double timeS, Residual residual) {
        if (steps.stepped(component, timeS, residual)) {
            estimate.covariance.addVariance(
                    estimate.layout.state(Nuisance.GRADIENT_BIAS, component),
                    Math.pow(BiasSteps.MARGIN * residual.innovation(), 2));
        }
    }
}
