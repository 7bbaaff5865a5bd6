package dev.gradnav.flight.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.GradientComponent;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each Jacobian against central differences of the model that it is derived from. */
class JacobianTest {
    private static final Matrix3 ATTITUDE =
            new Quaternion().set(0.3, -0.5, 0.7, 0.2).toMatrix(new Matrix3());

    @ParameterizedTest
    @CsvSource({"20, 30, 1e-7", "20, 900, 1e-7", "20, -150, 1e-7", "120, 900, 1e-3"})
    void transitionMatrix(int degree, double spanS, double toleranceM) {
        OrbitPropagator propagator =
                new OrbitPropagator(new RotatingField(Fixtures.field(degree), Fixtures.rotation()), Perturbation.NONE);
        TransitionMatrix transition = new TransitionMatrix().setIdentity();
        propagator.propagate(Fixtures.state(), Fixtures.START_S + spanS, transition);
        for (int column = 0; column < 6; column++) {
            double step = column < 3 ? 10 : 0.1;
            OrbitState up = Fixtures.nudged(column, step);
            OrbitState down = Fixtures.nudged(column, -step);
            propagator.propagate(up, Fixtures.START_S + spanS, new TransitionMatrix());
            propagator.propagate(down, Fixtures.START_S + spanS, new TransitionMatrix());
            for (int axis = 0; axis < 3; axis++) {
                assertThat(transition.get(axis, column))
                        .isCloseTo(
                                (up.position().get(axis) - down.position().get(axis)) / (2 * step),
                                within(toleranceM / step));
                assertThat(transition.get(3 + axis, column))
                        .isCloseTo(
                                (up.velocity().get(axis) - down.velocity().get(axis)) / (2 * step),
                                within(toleranceM / 1000 / step));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void gradientByPosition(GradientComponent component) {
        GravityModel oblate = new GravityModel(
                Fixtures.GM,
                Fixtures.RADIUS_M,
                2,
                (n, m) -> m == 0 ? Fixtures.field(2).c(n, 0) : 0,
                (n, m) -> 0);
        GradientModel model = new GradientModel(new RotatingField(oblate, Fixtures.rotation()), false);
        value(model, component, Fixtures.state(), ATTITUDE);
        Vector3 analytic = model.byPosition(component, new Vector3());
        for (int axis = 0; axis < 3; axis++) {
            double numeric = (value(model, component, Fixtures.nudged(axis, 10), ATTITUDE)
                            - value(model, component, Fixtures.nudged(axis, -10), ATTITUDE))
                    / 20;
            assertThat(analytic.get(axis)).isCloseTo(numeric, within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource
    void gradientByAttitude(GradientComponent component) {
        GradientModel model = new GradientModel(new RotatingField(Fixtures.field(20), Fixtures.rotation()), false);
        for (int axis = 0; axis < 3; axis++) {
            double numeric = (value(model, component, Fixtures.state(), turned(axis, 1e-5))
                            - value(model, component, Fixtures.state(), turned(axis, -1e-5)))
                    / 2e-5;
            value(model, component, Fixtures.state(), ATTITUDE);
            assertThat(model.byTurn(component, axis)).isCloseTo(numeric, within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-20e3, 17e3, 30e3, 50e3, 70e3})
    void refractionAngle(double straightHeightM) {
        Vector3 position = Fixtures.state().position();
        double sine = (6378137 + straightHeightM) / position.norm();
        Vector3 star = Fixtures.state()
                .velocity()
                .normalize()
                .scale(sine)
                .addScaled(-Math.sqrt(1 - sine * sine) / position.norm(), position);
        RefractionModel model = new RefractionModel();
        double a = angle(model, position, star);
        Vector3 analytic = model.byPosition(new Vector3());

        double u = -position.dot(star);
        double geometricKm = (Math.sqrt(position.dot(position) - u * u) + u * Math.tan(a) - 6378137) / 1000;
        assertThat(geometricKm)
                .isCloseTo(-21.74089877 - 6.441326 * Math.log(a) + 69.21177057 * Math.pow(a, 0.9805), within(1e-9));
        for (int axis = 0; axis < 3; axis++) {
            double numeric = (angle(model, Fixtures.nudged(axis, 1).position(), star)
                            - angle(model, Fixtures.nudged(axis, -1).position(), star))
                    / 2;
            assertThat(analytic.get(axis)).isCloseTo(numeric, within(1e-6 * analytic.norm()));
        }
    }

    @Property(tries = 50, seed = "1")
    void aMatrixGivesBackItsQuaternion(@ForAll long seed) {
        Random random = new Random(seed);
        Quaternion given = new Quaternion()
                .set(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Quaternion found = new Quaternion().setFromMatrix(given.toMatrix(new Matrix3()));
        assertThat(Math.abs(found.dot(given))).isCloseTo(Math.sqrt(given.dot(given)), within(1e-14));
    }

    @Test
    void aStarOverheadIsNotASighting() {
        assertThat(new RefractionModel()
                        .sight(
                                Fixtures.state().position(),
                                Fixtures.state().position().normalize()))
                .isFalse();
    }

    private static double angle(RefractionModel model, Vector3 position, Vector3 star) {
        assertThat(model.sight(position, star)).isTrue();
        return model.solveAngle();
    }

    private static Matrix3 turned(int axis, double angle) {
        return new Matrix3()
                .setProduct(
                        ATTITUDE,
                        new Quaternion()
                                .setRotation(Fixtures.unit(axis).scale(angle))
                                .toMatrix(new Matrix3()));
    }

    private static double value(GradientModel model, GradientComponent component, OrbitState state, Matrix3 attitude) {
        model.evaluate(state.timeS() + 100, state.position(), attitude);
        return model.valueE(component);
    }
}
