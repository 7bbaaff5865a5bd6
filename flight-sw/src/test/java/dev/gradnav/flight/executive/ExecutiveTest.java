package dev.gradnav.flight.executive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.upload.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExecutiveTest {
    private static final long MS = 1_000_000;
    private final FakeClock clock = new FakeClock();
    private final List<Long> flown = new ArrayList<>();
    private final List<Long> caughtUp = new ArrayList<>();

    @Test
    void releasesOnAnAbsoluteScheduleThoughEachWakeIsLate() {
        run(100_000, (frame, releaseNanos) -> {
            assertThat(releaseNanos).isCloseTo(frame * 50 * MS, within(4000L));
            assertThat(clock.nanos() - releaseNanos).isBetween(0L, FakeClock.OVERSLEEP_NANOS);
        });
        assertThat(flown).hasSize(100_001);
        assertThat(caughtUp).isEmpty();
    }

    @Test
    void catchesUpAfterAShortStall() {
        run(8, (frame, releaseNanos) -> clock.park(frame == 2 ? 160 * MS : 0));
        assertThat(flown).hasSize(9);
        assertThat(caughtUp).containsExactly(3L, 4L);
    }

    @Test
    void catchesUpThreeFramesAndThenSkipsAfterALongOne() {
        run(24, (frame, releaseNanos) -> clock.park(frame == 2 ? 1010 * MS : 0));
        assertThat(flown).containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 22L, 23L, 24L);
        assertThat(caughtUp).containsExactly(3L, 4L, 5L);
    }

    @Test
    void theBudgetShedsInOrderAndNeverStarvesTheFilter() {
        Function<Long, Shedding> choice = elapsedMs -> {
            DeadlineBudget budget = new DeadlineBudget(50);
            for (int i = 0; i < 50; i++) {
                budget.spent(Shedding.NONE, 10 * MS);
                budget.spent(Shedding.FEWER_STARS, 7 * MS);
                budget.spent(Shedding.LOWER_DEGREE, 3 * MS);
            }
            return budget.choose(elapsedMs * MS);
        };
        assertThat(Stream.of(19L, 25L, 33L, 35L).map(choice)).containsExactly(Shedding.values());
        DeadlineBudget late = new DeadlineBudget(50);
        assertThat(Stream.generate(() -> late.choose(60 * MS)).limit(3))
                .containsExactly(Shedding.PREDICTION_ONLY, Shedding.PREDICTION_ONLY, Shedding.LOWER_DEGREE);
    }

    private void run(long lastFrame, BiConsumer<Long, Long> work) {
        new Executive(new Schedule(Fixtures.START_S, 0.1, lastFrame, 50, 1), 3, clock)
                .run(
                        0,
                        () -> new MissionClock(0, Fixtures.START_S, 2),
                        frame -> {},
                        (frame, releaseNanos, late) -> {
                            flown.add(frame);
                            if (late) {
                                caughtUp.add(frame);
                            }
                            work.accept(frame, releaseNanos);
                        },
                        () -> false);
    }
}
