package dev.gradnav.ground.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalTest {
    /** Tables of the sign test give the 6th and 15th of 20 values, and the 40th and 61st of 100. */
    @Test
    void aMediansIntervalIsThatOfTheSignTest() {
        assertThat(Interval.quantile(ranks(20), 0.5)).isEqualTo(new Interval(10.5, 6.0, 15.0));
        assertThat(Interval.quantile(ranks(100), 0.5)).isEqualTo(new Interval(50.5, 40.0, 61.0));
        assertThat(Interval.quantile(ranks(5), 0.5)).isEqualTo(new Interval(3, null, null));
    }

    /** The chance that n values all lie below the 95th percentile falls under 2.5% at n = 72. */
    @Test
    void aHighPercentileHasNoUpperEndUntilThereAreRunsEnough() {
        assertThat(Interval.quantile(ranks(71), 0.95).high()).isNull();
        assertThat(Interval.quantile(ranks(72), 0.95).high()).isEqualTo(72);
    }

    @Test
    void meansAndRatesMatchTheTables() {
        assertThat(Interval.mean(ranks(5)).high()).isCloseTo(3 + 2.776 * Math.sqrt(0.5), within(1e-3));
        assertThat(Interval.rate(5, 10).low()).isCloseTo(0.1871, within(1e-4));
        assertThat(Interval.rate(0, 10).high()).isCloseTo(0.3085, within(1e-4));
        assertThat(Interval.rate(10, 10).high()).isEqualTo(1);
    }

    private static double[] ranks(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    }
}
