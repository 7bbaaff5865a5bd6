package dev.gradnav.flight.aiding.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.aiding.builtin.BuiltinAiding;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The data sheet has a periodic error of 0.1 E, and white noise of the same size. */
class PeriodicTuningTest {
    private static final double PERIOD_S = 30;
    private static final int COMPONENT = 4;

    private final Upload upload = Fixtures.upload(PERIOD_S, 10, FilterKind.AUGMENTED, Set.of());
    private final Estimate estimate =
            new OrbitFilter(upload, BuiltinAiding.states(upload).layout()).estimate();
    private final PeriodicTuning tuning = new PeriodicTuning(upload, estimate, COMPONENT);
    private final int cosine = estimate.layout().state(Nuisance.GRADIENT_PERIODIC, 2 * COMPONENT);
    private final double[] jacobian = new double[estimate.layout().size()];
    private final double orbitRadS = 2 * Math.PI / upload.orbitPeriodS();
    private final Random random = new Random(1);
    private double elapsedS;

    @ParameterizedTest
    @CsvSource({"0.3", "0.5", "0.72", "1.21", "1.5", "1.93"})
    void itFindsALineOutsideTheBand(double frequency) {
        fly(5, 0.1, frequency, 0.1);
        assertThat(tuning.frequency()).isCloseTo(frequency, within(0.03));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        # Within the band, too small, and drowned in noise.
        0.1,  1,   0.1
        0.1,  0.9, 0.1
        0.03, 1.5, 0.01
        0.1,  1.5, 3
        """)
    void itStaysAtTheOrbitFrequencyWithoutAClearLine(double amplitudeE, double frequency, double noiseE) {
        for (int orbit = 0; orbit < 20; orbit++) {
            fly(1, amplitudeE, frequency, noiseE);
            assertThat(tuning.frequency()).isEqualTo(1);
        }
    }

    @Test
    void itFollowsALineThatMovesAndLetsGoOfOneThatEnds() {
        fly(5, 0.1, 1.5, 0.1);
        fly(5, 0.1, 0.6, 0.1);
        assertThat(tuning.frequency()).isCloseTo(0.6, within(0.03));
        fly(4, 0, 1, 0.1);
        assertThat(tuning.frequency()).isEqualTo(1);
    }

    @Test
    void aLongGapLeavesNothingBehind() {
        fly(5, 0.1, 1.5, 0.1);
        tuning.tune(Fixtures.START_S + elapsedS + 1e7, jacobian);
        assertThat(tuning.frequency()).isEqualTo(1);
    }

    @Test
    void aCopyOfTheEstimateHoldsTheTuning() {
        fly(5, 0.1, 1.5, 0.1);
        assertThat(new PeriodicTuning(upload, estimate.copy(), COMPONENT).frequency())
                .isCloseTo(1.5, within(0.03));
        assertThat(new PeriodicTuning(upload, estimate, COMPONENT + 1).frequency())
                .isEqualTo(1);
    }

    /** It also checks that the phase never moves further in a step than the highest frequency would take it. */
    private void fly(double orbits, double amplitudeE, double frequency, double noiseE) {
        for (double endS = elapsedS + orbits * upload.orbitPeriodS(); elapsedS < endS; elapsedS += PERIOD_S) {
            double lastCosine = elapsedS == 0 ? 1 : jacobian[cosine];
            double lastSine = jacobian[cosine + 1];
            jacobian[cosine] = Math.cos(orbitRadS * elapsedS);
            jacobian[cosine + 1] = Math.sin(orbitRadS * elapsedS);
            tuning.tune(Fixtures.START_S + elapsedS, jacobian);
            assertThat(Math.hypot(jacobian[cosine] - lastCosine, jacobian[cosine + 1] - lastSine))
                    .isLessThan(2 * orbitRadS * PERIOD_S);
            tuning.add(
                    amplitudeE * Math.sin(frequency * orbitRadS * elapsedS + 1) + noiseE * random.nextGaussian(),
                    jacobian);
        }
    }
}
