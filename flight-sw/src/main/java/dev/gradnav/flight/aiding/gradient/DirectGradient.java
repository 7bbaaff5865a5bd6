package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.AlongTrackArc;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.filter.Retrodiction;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import java.util.Set;

/** A gradient as it was read, with its {@link GradientErrors} among the states. */
final class DirectGradient extends GradientMeasurement {
    private static final double PLAUSIBLE_AMPLITUDES = 1.8;

    private final Estimate estimate;
    private final double[] plausibleE = new double[COUNT];
    private final Retrodiction state;
    private final BiasSteps steps;
    private final GradientErrors errors;
    private final PeriodicTuning[] tunings;
    private final AlongTrackArc arc;
    private final Vector3 up = new Vector3();
    private final Vector3 normal = new Vector3();
    private final Vector3 ahead = new Vector3();
    private final double[] noiseVariances = new double[COUNT];

    DirectGradient(Upload upload, OrbitFilter filter, EventLog events) {
        super(filter.estimate().state(), filter.estimate().layout().size());
        estimate = filter.estimate();
        steps = new BiasSteps(upload, events);
        state = filter.retrodiction();
        errors = new GradientErrors(upload, estimate.layout());
        tunings = new PeriodicTuning[estimate.layout().has(Nuisance.GRADIENT_PERIODIC) ? COUNT : 0];
        Arrays.setAll(tunings, i -> new PeriodicTuning(upload, estimate, i));
        arc = filter.arc();
        Set<MeasurementType> flown = upload.filter().measurements();
        boolean angleShown = flown.contains(MeasurementType.REFRACTION) || flown.contains(MeasurementType.GNSS);
        // At the Earth a start from a guess is honest without it, and a little more accurate.
        if (!angleShown && (upload.fix().coldStart() || upload.surroundings().roughField())) {
            arc.expectLastingError();
        }
        Arrays.setAll(
                plausibleE,
                i -> PLAUSIBLE_AMPLITUDES
                        * upload.sensors().periodicAmplitudeE().get(i));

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
        errors.differentiate(model, newer.timeS(), estimate.state().timeS(), jacobians);
        for (int i = 0; i < tunings.length; i++) {
            tunings[i].tune(newer.timeS(), jacobians[i]);
        }
        if (arc.curved() && estimate.layout().has(Nuisance.GRADIENT_BIAS)) {
            bendBiases(model, newer);
        }
    }

    @Override
    void transfer(StateImage image) {
        errors.transfer(image);
        steps.transfer(image);
    }

    /**
     * An error across the track swings once an orbit, so the oscillator takes it up and the innovations show little.
     */
    @Override
    boolean absorbsOrbitError(int component) {
        if (plane(component) != Plane.CROSS_TRACK || !estimate.layout().has(Nuisance.GRADIENT_PERIODIC)) {
            return false;
        }
        int cosine = estimate.layout().state(Nuisance.GRADIENT_PERIODIC, 2 * component);
        double squares = estimate.parameter(cosine) * estimate.parameter(cosine)
                + estimate.parameter(cosine + 1) * estimate.parameter(cosine + 1);
        return Math.sqrt(squares) > plausibleE[component] + Math.sqrt(estimate.covariance(cosine, cosine));
    }

    @Override
    boolean tested(int component, double timeS, Residual residual, boolean excluded) {
        // While the filter is unsure of what it should read, an innovation says little of the instrument.
        if (tunings.length > 0
                && !excluded
                && residual.passed()
                && residual.priorVariance() < residual.noiseVariance()) {
            tunings[component].add(residual.innovation(), jacobians[component]);
        }
        boolean stepped = steps.stepped(component, timeS, residual);
        if (stepped) {
            estimate.addVariance(
                    estimate.layout().state(Nuisance.GRADIENT_BIAS, component),
                    Math.pow(BiasSteps.MARGIN * residual.innovation(), 2));
        }
        return stepped;
    }

    /**
     * The biases hide a turn φ of the orbit by taking up the change of the tensor GM (3 u u' - I) / r³. Its second
     * derivative is 6 GM (a a' - u u') / r³, with u up and a ahead.
     */
    private void bendBiases(GradientModel model, GradientSample sample) {
        Vector3 position = state.positionAt(sample.timeS());
        double scaleE = 6 * model.sensitivityEM() * position.norm();
        sample.attitude().applyTransposed(position, up).normalize();
        ahead.setCross(sample.attitude().applyTransposed(estimate.state().normal(normal), normal), up);
        for (int i = 0; i < COUNT; i++) {
            int row = GradientComponent.at(i).row();
            int column = GradientComponent.at(i).column();
            arc.setBend(
                    estimate.layout().state(Nuisance.GRADIENT_BIAS, i),
                    scaleE * (up.get(row) * up.get(column) - ahead.get(row) * ahead.get(column)));
        }
    }
}
