package dev.gradnav.flight.aiding.gradient;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepTestTest {
    private final StepTest test = new StepTest(Fixtures.upload(30, 10));
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(doubles = {0.5, -3, 200})
    void aStepIsFoundOnceByItsSixthSample(double sizeE) {
        assertThat(alarms(k -> k >= 100 ? sizeE : 0)).singleElement().isIn(104, 105);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.2, 5})
    void aRampIsNone(double perSampleE) {
        assertThat(alarms(k -> Math.max(0, k - 100) * perSampleE)).isEmpty();
    }

    @Test
    void norIsASpikeOrNoise() {
        assertThat(alarms(k -> k == 100 ? 50 : 0)).isEmpty();
    }

    @Test
    void roughAttitudesAtTheStepDoNotHideIt() {
        assertThat(alarms(k -> k >= 100 ? 1.6 : 0, k -> k == 99 || k == 100 ? 0.5 : 0.01))
                .singleElement()
                .isIn(104, 105);
    }

    private List<Integer> alarms(IntToDoubleFunction signalE) {
        return alarms(signalE, k -> 0.01);
    }

    /** Two components have the signal, on a bias and 0.1 E of noise. */
    private List<Integer> alarms(IntToDoubleFunction signalE, IntToDoubleFunction variance) {
        List<Integer> alarms = new ArrayList<>();
        for (int k = 0; k < 400; k++) {
            for (int i = 0; i < 6; i++) {
                test.put(
                        i,
                        3000 + 0.1 * random.nextGaussian() + (i < 2 ? signalE.applyAsDouble(k) : 0),
                        variance.applyAsDouble(k));
            }
            if (test.stepped(30 * k)) {
                alarms.add(k);
            }
        }
        return alarms;
    }
}
