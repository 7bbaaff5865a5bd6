package dev.gradnav.ground.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private static final Bisect TO_100 = bisect(0, 100, Bisect.Scale.LINEAR, 1);

    @Test
    void everyThresholdIsFoundInFewRuns() {
        for (int first = 0; first <= 101; first++) {
            int threshold = first;
            Set<Integer> flown = new HashSet<>();
            Search search = finish(flown, point -> point >= threshold ? Search.Answer.YES : Search.Answer.NO);
            assertThat(search.point()).isEqualTo(threshold);
            assertThat(search.outcome())
                    .isEqualTo(
                            first == 0
                                    ? Threshold.Outcome.AT_START
                                    : first == 101 ? Threshold.Outcome.NEVER : Threshold.Outcome.BRACKETED);
            assertThat(flown).hasSizeLessThanOrEqualTo(10);
        }
    }

    @Test
    void theScanFindsWhatBothEndsLack() {
        assertThat(finish(new HashSet<>(), point -> point >= 40 && point < 60 ? Search.Answer.YES : Search.Answer.NO)
                        .point())
                .isEqualTo(40);
    }

    @Test
    void aFailedRunStopsOnlyASearchThatNeedsIt() {
        for (int crash : new int[] {25, 100}) {
            Search search = finish(
                    new HashSet<>(),
                    point -> point == crash
                            ? Search.Answer.RUN_FAILED
                            : point > 30 ? Search.Answer.YES : Search.Answer.NO);
            assertThat(search.answered()).isEqualTo(crash == 100);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.001, 1000, 0.1", "50, 0.3, 0.25", "-1, -700, 0.01", "1.01, 20, 1", "1, 1e6, 9", "1, 3, 0.0999"})
    void logarithmicPointsAreDistinctAndWithinTheTolerance(double from, double to, double tolerance) {
        Bisect bisect = bisect(from, to, Bisect.Scale.LOG, tolerance);
        for (int point = 1; point < bisect.points(); point++) {
            double ratio = bisect.valueAt(point) / bisect.valueAt(point - 1);
            assertThat(to / from > 1 ? ratio : 1 / ratio).isGreaterThan(1).isLessThanOrEqualTo(1 + tolerance);
        }
        assertThat(bisect.valueAt(bisect.points() - 1)).isEqualTo(to);
    }

    @Test
    void linearPointsAreRoundNumbers() {
        Bisect downwards = bisect(1, 0.05, Bisect.Scale.LINEAR, 0.1);
        assertThat(downwards.points()).isEqualTo(11);
        assertThat(downwards.valueAt(7)).isEqualTo(0.3);
    }

    private static Search finish(Set<Integer> flown, IntFunction<Search.Answer> truth) {
        Search search;
        do {
            search = Search.of(TO_100, point -> flown.contains(point) ? truth.apply(point) : Search.Answer.NOT_FLOWN);
        } while (flown.addAll(search.wanted()));
        return search;
    }

    private static Bisect bisect(double from, double to, Bisect.Scale scale, double tolerance) {
        return new Bisect("key", from, to, scale, tolerance, 5, Bisect.Goal.FAILURE, 0, true);
    }
}
