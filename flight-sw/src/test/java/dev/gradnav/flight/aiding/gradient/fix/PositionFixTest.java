package dev.gradnav.flight.aiding.gradient.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.gravity.ThirdDerivatives;
import dev.gradnav.flight.math.LeastSquares;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.GradientComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionFixTest {
    private static final Matrix3 ATTITUDE =
            new Quaternion().set(0.3, -0.5, 0.7, 0.2).toMatrix(new Matrix3());
    private static final double TIME_S = Fixtures.START_S + 100;

    private final RotatingField field = new RotatingField(Fixtures.field(30), Fixtures.rotation());
    private final GradientModel truth = new GradientModel(field, true);
    private final PositionFix fix = new PositionFix(field);

    @ParameterizedTest
    @CsvSource({"3e6, -4e6, 4.4e6", "0, 0, -6.5e6"})
    void theThirdDerivativesMatchDifferencesOfTheTensor(double x, double y, double z) {
        GravityModel model = Fixtures.field(60);
        ThirdDerivatives third = model.thirdDerivatives();
        third.evaluate(x, y, z);
        FieldPoint up = new FieldPoint();
        FieldPoint down = new FieldPoint();
        for (int k = 0; k < 3; k++) {
            Vector3 step = Fixtures.unit(k).scale(10);
            GravityKernel.of(model).evaluate(x + step.x(), y + step.y(), z + step.z(), up);
            GravityKernel.of(model).evaluate(x - step.x(), y - step.y(), z - step.z(), down);
            for (int i = 0; i < 9; i++) {
                assertThat(third.get(i / 3, i % 3, k))
                        .isCloseTo((up.tensor(i / 3, i % 3) - down.tensor(i / 3, i % 3)) / 20, within(1e-21));
            }
        }
    }

    @Property(tries = 100, seed = "1")
    void itFindsAnyPositionFromNoGuess(@ForAll long seed) {
        Random random = new Random(seed);
        Vector3 position = Vector3.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .normalize()
                .scale(random.nextDouble(6.5e6, 9e6));
        Fix found = solve(position, 1e-6, () -> 0, new Vector3());
        assertThat(found.quality()).isEqualTo(Fix.Quality.GOOD);
        assertThat(found.position().addScaled(-1, position).norm()).isLessThan(1e-3);
    }

    /**
     * For a point mass the bound is sigma / (GM/r⁴) times the root of 1/54 for the radius and 1/9 for each other axis.
     */
    @Test
    void itsScatterIsTheCramerRaoBoundAndItsCovariance() {
        Vector3 position = Fixtures.state().position();
        Matrix3 upright = new Matrix3();
        Vector3 up = Fixtures.state().position().normalize();
        Vector3 along = Fixtures.state().velocity().normalize();
        List<Vector3> axes = List.of(up, along, new Vector3().setCross(up, along));
        IntStream.range(0, 9)
                .forEach(i -> upright.set(i / 3, i % 3, axes.get(i % 3).get(i / 3)));
        Random random = new Random(1);
        truth.evaluate(TIME_S, position, upright);
        double[] valuesE = Arrays.stream(GradientComponent.values())
                .mapToDouble(truth::valueE)
                .toArray();
        double squares = 0;
        double reportedM = 0;
        for (int trial = 0; trial < 2000; trial++) {
            IntStream.range(0, 6)
                    .forEach(i -> fix.set(GradientComponent.at(i), valuesE[i] + 0.1 * random.nextGaussian(), 0.1));
            Fix found = fix.solve(TIME_S, upright, Fixtures.unit(0));
            reportedM = found.sigmaM();
            squares += Math.pow(found.position().addScaled(-1, position).norm(), 2);
        }
        double boundM = 1e-10 * Math.pow(position.norm(), 4) / Fixtures.GM * Math.sqrt(1.0 / 54 + 2.0 / 9);
        assertThat(Math.sqrt(squares / 2000)).isCloseTo(boundM, withinPercentage(4));
        assertThat(reportedM).isCloseTo(boundM, withinPercentage(1));
    }

    @Test
    void itSaysWhenItCannotBeTrusted() {
        Vector3 position = Fixtures.state().position();
        assertThat(solve(position, 10, () -> 0, new Vector3()).quality()).isEqualTo(Fix.Quality.AMBIGUOUS);
        assertThat(solve(position, 500, () -> 0, new Vector3()).quality()).isEqualTo(Fix.Quality.ILL_CONDITIONED);
        assertThat(solve(position, 0.1, () -> 50, new Vector3()).quality()).isEqualTo(Fix.Quality.NO_FIT);
        assertThat(solve(position, 0.1, () -> Double.NaN, new Vector3()).quality())
                .isEqualTo(Fix.Quality.NO_FIT);
        Fix hinted = solve(position, 10, () -> 0, ATTITUDE.applyTransposed(position, new Vector3()));
        assertThat(hinted.quality()).isEqualTo(Fix.Quality.GOOD);
        assertThat(hinted.position().dot(position)).isPositive();
    }

    @Property(tries = 30, seed = "1")
    void leastSquaresAgreesWithHipparchus(@ForAll long seed) {
        Random random = new Random(seed);
        RealMatrix design = MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(4, -1, 1).toArray())
                        .limit(9)
                        .toArray(double[][]::new));
        RealVector observed = MatrixUtils.createRealVector(random.doubles(9).toArray());
        LeastSquares problem = new LeastSquares(4);
        for (int row = 0; row < 9; row++) {
            for (int j = 0; j < 4; j++) {
                problem.by(j, design.getEntry(row, j));
            }
            problem.add(observed.getEntry(row), 2);
        }
        double[] solution = new double[4];
        problem.solve(solution);
        RealVector expected = new QRDecomposition(design).getSolver().solve(observed);
        assertThat(solution).containsExactly(expected.toArray(), within(1e-12));
        assertThat(problem.sumOfSquares())
                .isCloseTo(Math.pow(design.operate(expected).getDistance(observed) / 2, 2), within(1e-12));
        assertThat(problem.covariance(1, 3))
                .isCloseTo(
                        4
                                * MatrixUtils.inverse(design.transposeMultiply(design))
                                        .getEntry(1, 3),
                        within(1e-10));
    }

    private Fix solve(Vector3 position, double sigmaE, DoubleSupplier errorE, Vector3 up) {
        truth.evaluate(TIME_S, position, ATTITUDE);
        Arrays.stream(GradientComponent.values())
                .forEach(component -> fix.set(component, truth.valueE(component) + errorE.getAsDouble(), sigmaE));
        return fix.solve(TIME_S, ATTITUDE, up);
    }
}
