package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.filter.Retrodiction;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.GradientComponent;
import java.util.Arrays;

/** One filter's way of making measurements from gradient samples. Its accessors describe the sample last evaluated. */
abstract sealed class GradientMeasurement permits DifferencedGradient, DirectGradient {
    static final int COUNT = GradientComponent.COUNT;

    final double[][] jacobians;

    private final double[] residualsE = new double[COUNT];
    private final double[] newestE = new double[COUNT];
    private final double[] attitudeSensitivities = new double[COUNT];
    private final Plane[] planes = new Plane[COUNT];
    private final Vector3 byPosition = new Vector3();
    private final Vector3 normal = new Vector3();
    private final OrbitState reference;

    GradientMeasurement(OrbitState reference, int states) {
        this.reference = reference;
        jacobians = new double[COUNT][states];
        Arrays.fill(planes, Plane.IN_PLANE);
    }

    /** Starts from the reference state as it is now. */
    void restart() {
        reference.normal(normal);
    }

    /** The number of samples that go into a measurement: the newer one, and perhaps an older one. */
    abstract int samples();

    /** The white noise that stands for the gradiometer's own errors in one component, in E². */
    abstract double noiseVariance(int component);

    abstract void evaluate(GradientModel model, GradientSample newer, GradientSample older);

    /** Whether a component's own parameters have grown so large that they must have taken up an error of the orbit. */
    boolean absorbsOrbitError(int component) {
        return false;
    }

    /** Learns of a component's test, and says whether its bias has stepped and is being learned anew. */
    boolean tested(int component, double timeS, Residual residual, boolean excluded) {
        return false;
    }

    void transfer(StateImage image) {}

    /** The measurement less its model, at the reference state and with every parameter zero. */
    final double residualE(int component) {
        return residualsE[component];
    }

    /** The same of the newer sample alone. */
    final double newestE(int component) {
        return newestE[component];
    }

    final double[] jacobian(int component) {
        return jacobians[component];
    }

    /** The part of the orbit that a component mostly sees. */
    final Plane plane(int component) {
        return planes[component];
    }

    /** The measurement's variance in E² for each rad² of attitude noise. */
    final double attitudeSensitivity(int component) {
        return attitudeSensitivities[component];
    }

    final void clear() {
        Arrays.fill(residualsE, 0);
        Arrays.fill(attitudeSensitivities, 0);
        for (double[] jacobian : jacobians) {
            Arrays.fill(jacobian, 0);
        }
    }

    /** Adds one sample to the measurement, with a sign. */
    final void add(GradientModel model, double sign, GradientSample sample, Retrodiction state) {
        Vector3 position = state.positionAt(sample.timeS());
        model.evaluate(sample.timeS(), position, sample.attitude(), state.share(sample.modelled()));
        for (int i = 0; i < COUNT; i++) {
            GradientComponent component = GradientComponent.at(i);
            residualsE[i] += sign * (sample.valueE(component) - model.valueE(component));
            newestE[i] = sign > 0 ? residualsE[i] : newestE[i];
            attitudeSensitivities[i] += model.attitudeSensitivity(component);
            state.addMapped(sign, model.byPosition(component, byPosition), jacobians[i]);
            planes[i] = Math.abs(byPosition.dot(normal)) > model.sensitivityEM() ? Plane.CROSS_TRACK : Plane.IN_PLANE;
        }
    }
}
