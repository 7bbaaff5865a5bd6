package dev.gradnav.flight.filter;

import dev.gradnav.flight.health.Plane;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.sample.GradientSample;
import java.util.Arrays;

/**
 * The model of an epoch-differenced gradient (Chen, Sun and Sun, Eq. 25 to 30). Differencing cancels the biases.
 *
 * <pre>z_k - z_(k-s) = h(t_k) - h(t_(k-s)),   H = H_k - H_(k-s) Phi(t_(k-s), t_k)</pre>
 */
final class DifferencedGradient {
    private final Retrodiction newerState;
    private final Retrodiction olderState;
    private final Vector3 byPosition = new Vector3();
    private final double[] residualsE = new double[GradientComponent.COUNT];
    private final double[] attitudeSensitivities = new double[GradientComponent.COUNT];
    private final double[][] jacobians = new double[GradientComponent.COUNT][Estimate.SIZE];

    private final Plane[] planes = new Plane[GradientComponent.COUNT];
    private final Vector3 normal = new Vector3();
    private final OrbitState reference;

    DifferencedGradient(OrbitPropagator propagator, OrbitState reference) {
        this.reference = reference;
        Arrays.fill(planes, Plane.IN_PLANE);
        newerState = new Retrodiction(propagator, reference);
        olderState = new Retrodiction(propagator, reference);
    }

    /** Starts from the reference state as it is now. */
    void restart() {
        newerState.restart();
        olderState.restart();
        reference.normal(normal);
    }

    void evaluate(GradientModel model, GradientSample newer, GradientSample older) {
        Arrays.fill(residualsE, 0);
        Arrays.fill(attitudeSensitivities, 0);
        for (double[] jacobian : jacobians) {
            Arrays.fill(jacobian, 0);
        }
        addHalf(model, 1, newer, newerState);
        addHalf(model, -1, older, olderState);
    }

    /** The measured difference less the modelled one. */
    double residualE(int component) {
        return residualsE[component];
    }

    double[] jacobian(int component) {
        return jacobians[component];
    }

    /** The part of the orbit that a component mostly sees. */
    Plane plane(int component) {
        return planes[component];
    }

    /** The difference's variance in E² for each rad² of attitude noise. */
    double attitudeSensitivity(int component) {
        return attitudeSensitivities[component];
    }

    private void addHalf(GradientModel model, double sign, GradientSample sample, Retrodiction state) {
        model.evaluate(sample.timeS(), state.positionAt(sample.timeS()), sample.attitude());
        for (int i = 0; i < GradientComponent.COUNT; i++) {
            GradientComponent component = GradientComponent.at(i);
            residualsE[i] += sign * (sample.valueE(component) - model.valueE(component));
            attitudeSensitivities[i] += model.attitudeSensitivity(component);
            state.addMapped(sign, model.byPosition(component, byPosition), jacobians[i]);
            planes[i] = Math.abs(byPosition.dot(normal)) > model.sensitivityEM() ? Plane.CROSS_TRACK : Plane.IN_PLANE;
        }
    }
}
