package dev.gradnav.flight.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.packet.Packet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each transition, for a sensor with a period of 30 s whose packets come just before their frame. */
class TagMonitorTest {
    private final TagMonitor monitor = new TagMonitor(30, 0.005);
    private int count = 100;
    private double timeS = 1000;

    @Test
    void theFirstPacketSetsTheGrid() {
        assertThat(monitor.state()).isEqualTo(TagMonitor.State.WAITING);
        assertThat(next(7)).isZero();
        assertThat(next(7.004)).isZero();
        assertThat(monitor.state()).isEqualTo(TagMonitor.State.STEADY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.04, -0.04, 1, 30, -30, -9000, 95})
    void aJumpIsAnOffsetUntilItIsUndone(double sizeS) {
        next(0);
        assertThat(next(sizeS)).isCloseTo(sizeS, within(1e-9));
        assertThat(next(sizeS)).isZero();
        assertThat(monitor.state()).isEqualTo(TagMonitor.State.OFFSET);
        assertThat(next(0)).isCloseTo(-sizeS, within(1e-9));
        assertThat(monitor.state()).isEqualTo(TagMonitor.State.STEADY);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "1, 50, 0", "-1, 3, 0", "30, 2, 0", "1, 0, 7", "95, 0, 7", "-2, 20, 20"})
    void aJumpMayEndWhilePacketsAreLostOrSamplesMissed(double sizeS, int lost, int missed) {
        next(0);
        next(sizeS);
        skip(lost, missed);
        assertThat(next(0)).isCloseTo(-sizeS, within(1e-9));
        assertThat(monitor.state()).isEqualTo(TagMonitor.State.STEADY);
    }

    @Test
    void aJumpMayBeginInAGap() {
        next(0);
        skip(20, 3);
        assertThat(next(0.5)).isCloseTo(0.5, within(1e-9));
        assertThat(next(0)).isCloseTo(-0.5, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 9000, 16380})
    void aRestartOfTheCountsHidesNoJumpAndMakesNone(int lastCount) {
        count = lastCount;
        next(0);
        count = -1;
        assertThat(next(0)).isZero();
        assertThat(next(0.04)).isCloseTo(0.04, within(1e-9));
        for (int i = 0; i < 17_000; i++) {
            assertThat(next(0.04)).isZero();
        }
    }

    @Test
    void gapsCopiesAndOldPacketsAreNoJumps() {
        next(0);
        skip(2, 5);
        assertThat(next(0)).isZero();
        assertThat(monitor.follow(count, timeS, timeS)).isZero();
        assertThat(monitor.follow(count - 1, timeS - 30, timeS)).isZero();
        assertThat(next(0)).isZero();
        assertThat(monitor.state()).isEqualTo(TagMonitor.State.STEADY);
    }

    @Test
    void aSecondJumpAddsAndTheOperatorMayTrustTheTags() {
        next(0);
        next(1);
        assertThat(next(3)).isCloseTo(2, within(1e-9));
        assertThat(monitor.state()).isEqualTo(TagMonitor.State.OFFSET);
        monitor.trust();
        assertThat(next(3)).isZero();
        assertThat(monitor.state()).isEqualTo(TagMonitor.State.STEADY);
    }

    private void skip(int lost, int missed) {
        count += lost;
        timeS += 30 * (lost + missed);
    }

    private double next(double offsetS) {
        count = (count + 1) % Packet.SEQUENCE_MODULUS;
        timeS += 30;
        return monitor.follow(count, timeS + offsetS, timeS);
    }
}
