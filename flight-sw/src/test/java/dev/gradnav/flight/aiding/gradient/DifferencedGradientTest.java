package dev.gradnav.flight.aiding.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.filter.Retrodiction;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.RotatingField;
import org.junit.jupiter.api.Test;

class DifferencedGradientTest {
    @Test
    void theJacobianMatchesDifferencesOfTheResidual() {
        GradientBuffers buffers = new GradientBuffers(Fixtures.upload(30, 10));
        buffers.add(Fixtures.gradient(Fixtures.START_S - 160));
        buffers.add(Fixtures.gradient(Fixtures.START_S - 10));
        new Quaternion()
                .set(0.3, -0.5, 0.7, 0.2)
                .toMatrix(buffers.gradients().get(0).attitude());
        new Quaternion()
                .set(0.4, -0.5, 0.6, 0.2)
                .toMatrix(buffers.gradients().get(1).attitude());

        DifferencedGradient centre = evaluate(Fixtures.state(), buffers);
        for (int element = 0; element < 6; element++) {
            double step = element < 3 ? 10 : 0.1;
            DifferencedGradient up = evaluate(Fixtures.nudged(element, step), buffers);
            DifferencedGradient down = evaluate(Fixtures.nudged(element, -step), buffers);
            for (int component = 0; component < 6; component++) {
                double numeric = (down.residualE(component) - up.residualE(component)) / (2 * step);
                assertThat(centre.jacobian(component)[element]).isCloseTo(numeric, within(1e-10 / step));
            }
        }
    }

    private static DifferencedGradient evaluate(OrbitState reference, GradientBuffers buffers) {
        GravityModel oblate = new GravityModel(
                Fixtures.GM,
                Fixtures.RADIUS_M,
                2,
                (n, m) -> m == 0 ? Fixtures.field(2).c(n, 0) : 0,
                (n, m) -> 0);
        DifferencedGradient difference = new DifferencedGradient(
                Fixtures.upload(30, 10),
                new StateList(Fixtures.upload(30, 10)).layout(),
                () -> new Retrodiction(
                        new OrbitPropagator(
                                new RotatingField(Fixtures.field(20), Fixtures.rotation()), Perturbation.NONE),
                        reference),
                reference);
        difference.restart();
        buffers.gradients().get(0).modelled().forget();
        buffers.gradients().get(1).modelled().forget();
        difference.evaluate(
                new GradientModel(new RotatingField(oblate, Fixtures.rotation()), false),
                buffers.gradients().get(1),
                buffers.gradients().get(0));
        return difference;
    }
}
