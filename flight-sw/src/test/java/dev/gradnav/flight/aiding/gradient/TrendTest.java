package dev.gradnav.flight.aiding.gradient;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.aiding.gradient.Trend.State;
import dev.gradnav.flight.upload.FilterKind;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each transition, for the augmented filter with 0.1 E of noise every 30 s, in an orbit of 181 samples. */
class TrendTest {
    private final Trend trend = new Trend(Fixtures.upload(30, 10, FilterKind.AUGMENTED, Set.of()), 0, 0);
    private double timeS;

    @Test
    void oneSwingIsOnlyAnExcursionAndPasses() {
        assertThat(feed(5, 0.3)).isEqualTo(State.QUIET);
        assertThat(feed(10, 0.3)).isEqualTo(State.EXCURSION);
        assertThat(feed(100, 0)).isEqualTo(State.EXCURSION);
        assertThat(feed(60, 0)).isEqualTo(State.QUIET);
    }

    @Test
    void aSwingToTheOtherSideConfirmsItUntilItIsForgotten() {
        feed(15, 0.3);
        feed(60, 0);
        assertThat(feed(15, -0.3)).isEqualTo(State.CONFIRMED);
        assertThat(feed(400, 0)).isEqualTo(State.CONFIRMED);
        trend.forget();
        assertThat(feed(1, 0)).isEqualTo(State.QUIET);
    }

    @Test
    void aSmoothRunOfRejectionsConfirmsItAndNoiseDoesNot() {
        IntStream.range(0, 100).forEach(i -> trend.rejected(i % 2 == 0 ? 3 : -3, 0.01));
        assertThat(trend.state(0)).isEqualTo(State.QUIET);
        IntStream.range(0, 15).forEach(i -> trend.rejected(3 + 0.1 * i, 0.01));
        assertThat(trend.state(0)).isEqualTo(State.CONFIRMED);
    }

    private State feed(int samples, double innovationE) {
        for (int i = 0; i < samples; i++) {
            timeS += 30;
            trend.passed(timeS, innovationE, 0.01, 0);
        }
        return trend.state(timeS);
    }
}
