package dev.gradnav.flight.aiding.gnss;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.packet.SensorHealth;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Each transition of the monitor. A fix's chi-square is its miss over 3 m, squared. */
class GnssMonitorTest {
    private static final double ORBIT_S = 5400;

    private final GnssMonitor monitor = new GnssMonitor(new GnssSettings(30, 3, 2, 1000), ORBIT_S, true);
    private double timeS;

    @Test
    void oneWildFixIsOnlyLeftOut() {
        assertThat(feed(3, 3, 500)).isFalse();
        assertThat(monitor.health()).isEqualTo(SensorHealth.SUSPECT);
        assertThat(feed(3)).isTrue();
        assertThat(monitor.health()).isEqualTo(SensorHealth.HEALTHY);
    }

    @Test
    void aJumpIsSetAsideWithNothingToShedAndTakenBackWhenUndone() {
        assertThat(feed(3, 500, 500, 500)).isFalse();
        assertThat(monitor.state()).isEqualTo(GnssMonitor.State.JUMPED);
        assertThat(monitor.takeWithdrawal()).isFalse();
        assertThat(feed(500, 4)).isTrue();
    }

    @Test
    void aJumpThatTheCovarianceGrowsToCoverIsNotTakenBackAtOnce() {
        feed(3, 50, 50, 50);
        assertThat(monitor.accepts(timeS + 30, 50, 10)).isFalse();
    }

    @Test
    void creepingFixesAreShedOnceAndMustAgreeForTwoOrbits() {
        assertThat(feed(3, 6, 9, 12, 15, 18, 21, 24)).isFalse();
        assertThat(monitor.state()).isEqualTo(GnssMonitor.State.SPOOFED);
        assertThat(monitor.takeWithdrawal()).isTrue();
        assertThat(monitor.takeWithdrawal()).isFalse();
        assertThat(feed(DoubleStream.generate(() -> 3).limit(360).toArray())).isFalse();
        assertThat(feed(3)).isTrue();
    }

    @Test
    void separationShedsWhatFitsAndARestartClearsIt() {
        feed(3, 3);
        monitor.separated();
        assertThat(monitor.takeWithdrawal()).isTrue();
        assertThat(feed(3)).isFalse();
        monitor.restart();
        assertThat(feed(3)).isTrue();
    }

    @Test
    void fixesThatAreFlownAloneBecomeOverdue() {
        feed(3);
        feed(DoubleStream.generate(() -> 500).limit(226).toArray());
        assertThat(monitor.state()).isEqualTo(GnssMonitor.State.JUMPED);
        feed(500);
        assertThat(monitor.state()).isEqualTo(GnssMonitor.State.OVERDUE);
    }

    @Test
    void aBurnThatOtherSensorsShowClearsThem() {
        feed(3, 6, 9, 12, 15, 18, 21, 24);
        monitor.burnAdopted();
        assertThat(feed(3)).isTrue();
    }

    private boolean feed(double... missesM) {
        boolean accepted = false;
        for (double missM : missesM) {
            timeS += 30;
            accepted = monitor.accepts(timeS, missM, missM * missM / 9);
        }
        return accepted;
    }
}
