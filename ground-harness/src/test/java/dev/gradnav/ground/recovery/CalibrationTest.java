package dev.gradnav.ground.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.operator.Unattended;
import dev.gradnav.ground.recovery.RecoverySummary.Basis;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

/** The true field is zero to the degree that is solved for, so whatever is found is an error. */
class CalibrationTest {
    private static final int DEGREE = 6;
    private static final int SEEDS = 4;
    private static final double STEP_S = 120;
    private static final int DAY = 720;
    private static final double RADIUS_M = 6.87e6;
    private static final double INCLINATION_RAD = Math.toRadians(88);
    private static final GravityModel EARTH = new GravityModel(3.986004418e14, 6378137, 0, (n, m) -> 1, (n, m) -> 0);
    private static final double RATE_RAD_S = Math.sqrt(EARTH.gm() / Math.pow(RADIUS_M, 3));
    private static final Terms TERMS = Terms.of(EARTH, DEGREE);

    private record Outcome(RealVector error, RealVector formal, Calibration.Errors stated) {}

    @Test
    void noiseThatIsCorrelatedInTimeGetsHonestErrors() {
        requireHonestWhereTheFormalErrorsAreNot(DAY, random -> {
            double kept = Math.exp(-STEP_S / 1200);
            double[] noise = new double[DAY];
            for (int k = 1; k < DAY; k++) {
                noise[k] = kept * noise[k - 1] + random.nextGaussian();
            }
            return k -> noise[k];
        });
    }

    /** They do not average out, so the formal errors fall behind as the orbit grows longer. */
    @Test
    void degreesThatAreLeftOutGetHonestErrors() {
        requireHonestWhereTheFormalErrorsAreNot(5 * DAY, random -> {
            Terms all = Terms.of(EARTH, 40);
            return new Design(all, arc(5 * DAY, k -> 0), 0)
                            .times(all.vector((n, m, sine) -> n > DEGREE ? 1e-5 / (n * n) * random.nextGaussian() : 0))
                    ::getEntry;
        });
    }

    /** Half of this wave passes for the odd zonal terms, and is far above the white noise there alone. */
    @Test
    void anErrorThatRepeatsEachRevolutionWidensTheZonalTerms() {
        Random random = new Random(1);
        Outcome outcome = solve(3 * DAY, k -> random.nextGaussian() + 0.7 * Math.cos(RATE_RAD_S * STEP_S * k - 1), 0);
        int c30 = TERMS.first(0, false) + 1;
        assertThat(Math.abs(outcome.error().getEntry(c30)))
                .isGreaterThan(4 * outcome.formal().getEntry(c30))
                .isLessThan(2.5 * outcome.stated().sigmas().getEntry(c30));
    }

    @Test
    void whiteNoiseOnADenseTrackKeepsTheFormalErrors() {
        Random random = new Random(1);
        Outcome outcome = solve(5 * DAY, k -> random.nextGaussian(), 0);
        assertThat(outcome.stated().basis()).isEqualTo(Basis.WHITE_RESIDUALS);
        assertThat(outcome.stated().sigmas()).isEqualTo(outcome.formal());
        assertThat(outcome.error().getNorm() / outcome.formal().getNorm()).isBetween(0.7, 1.4);
    }

    /** Under so much noise the data say nothing, and the error is the size of the field that the prior expects. */
    @Test
    void whatAPriorHoldsBackIsPartOfTheError() {
        Random random = new Random(1);
        double sigma = 1e-12;
        Outcome outcome = solve(DAY, k -> random.nextGaussian() + 3 * Math.sin(k / 30.0), 1 / (sigma * sigma));
        assertThat(outcome.stated().basis()).isEqualTo(Basis.SIMULATED_NOISE);
        assertThat(outcome.stated().sigmas().getNorm() / (sigma * Math.sqrt(TERMS.size())))
                .isCloseTo(1, within(0.1));
    }

    @Test
    void aFewRevolutionsAreNotCalibrated() {
        Random random = new Random(1);
        Outcome outcome = solve(DAY / 2 - 20, k -> random.nextGaussian(), 0);
        assertThat(outcome.stated().basis()).isEqualTo(Basis.TOO_LITTLE_DATA);
        assertThat(outcome.stated().sigmas().subtract(outcome.formal()).getMinValue())
                .isNotNegative();
    }

    @Test
    void theTransformIsTheSumThatDefinesIt() {
        double[] values = new Random(1).doubles(16).toArray();
        double[] re = values.clone();
        double[] im = new double[16];
        Fourier.transform(re, im);
        for (int k = 0; k < 16; k++) {
            double stepRad = -2 * Math.PI * k / 16;
            assertThat(4 * re[k])
                    .isCloseTo(
                            IntStream.range(0, 16)
                                    .mapToDouble(i -> values[i] * Math.cos(i * stepRad))
                                    .sum(),
                            within(1e-12));
            assertThat(4 * im[k])
                    .isCloseTo(
                            IntStream.range(0, 16)
                                    .mapToDouble(i -> values[i] * Math.sin(i * stepRad))
                                    .sum(),
                            within(1e-12));
        }
    }

    private static void requireHonestWhereTheFormalErrorsAreNot(
            int count, Function<Random, IntToDoubleFunction> noise) {
        List<Outcome> outcomes = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> solve(count, noise.apply(new Random(seed)), 0))
                .toList();
        for (Outcome outcome : outcomes) {
            assertThat(outcome.stated().basis()).isEqualTo(Basis.SIMULATED_NOISE);
            assertThat(outcome.error().getNorm() / outcome.stated().sigmas().getNorm())
                    .isBetween(0.4, 2.5);
        }
        assertThat(rmsInSigmas(outcomes, outcome -> outcome.stated().sigmas())).isBetween(0.7, 1.4);
        assertThat(rmsInSigmas(outcomes, Outcome::formal)).isGreaterThan(1.5);
    }

    private static double rmsInSigmas(List<Outcome> outcomes, Function<Outcome, RealVector> sigmas) {
        RealVector all = outcomes.stream()
                .map(outcome -> outcome.error().ebeDivide(sigmas.apply(outcome)))
                .reduce(RealVector::append)
                .orElseThrow();
        return all.getNorm() / Math.sqrt(all.getDimension());
    }

    private static Outcome solve(int count, IntToDoubleFunction noise, double priorWeight) {
        Convergence convergence = new Convergence(TERMS);
        RealVector weights = new ArrayRealVector(TERMS.size(), priorWeight);
        GravityModel zero = TERMS.model(new ArrayRealVector(TERMS.size()), 0);
        FieldSolver.Result result = new FieldSolver(
                        TERMS, new Design(TERMS, arc(count, noise), 2), zero, 500, convergence::add)
                .solve(weights);
        return new Outcome(
                result.change(),
                result.formalSigmas(),
                new Calibration(result, weights, convergence).errors(new Unattended(note -> {})));
    }

    /** A circular orbit over a turning Earth. */
    private static List<List<EnergyIntegral.Sample>> arc(int count, IntToDoubleFunction energy) {
        return List.of(IntStream.range(0, count)
                .mapToObj(k -> {
                    double timeS = k * STEP_S;
                    double sine = Math.sin(RATE_RAD_S * timeS);
                    double longitudeRad = Math.atan2(sine * Math.cos(INCLINATION_RAD), Math.cos(RATE_RAD_S * timeS))
                            - 7.292115e-5 * timeS;
                    Vector3D up = new Vector3D(longitudeRad, Math.asin(sine * Math.sin(INCLINATION_RAD)));
                    return new EnergyIntegral.Sample(timeS, up.scalarMultiply(RADIUS_M), energy.applyAsDouble(k));
                })
                .toList());
    }
}
