package dev.gradnav.flight.aiding.refraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.aiding.refraction.RefractionMonitor.State;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.packet.SensorHealth;
import org.junit.jupiter.api.Test;

/** Each transition. A star comes every 30 s with 30 m of noise, and the filter is sure to 20 m. */
class RefractionMonitorTest {
    private final RefractionMonitor monitor = new RefractionMonitor(Fixtures.upload(30, 10));
    private double timeS = Fixtures.START_S;

    @Test
    void twoStarsOffToOneSideAreSuspectAndFourAreSetAside() {
        feed(20, 0);
        assertThat(monitor.confirmsOrbit(timeS)).isTrue();
        assertThat(feed(2, -400)).isEqualTo(State.IN_USE);
        assertThat(monitor.health()).isEqualTo(SensorHealth.SUSPECT);
        assertThat(feed(2, -400)).isEqualTo(State.SET_ASIDE);
    }

    @Test
    void anAlarmThatTheNextBatchDoesNotBearOutIsDropped() {
        alarm();
        assertThat(feed(10, 10)).isEqualTo(State.IN_USE);
    }

    @Test
    void starsThatDisagreeWithEachOtherStaySetAside() {
        alarm();
        for (int i = 0; i < 50; i++) {
            assertThat(feed(1, i % 2 == 0 ? 900 : -700)).isEqualTo(State.SET_ASIDE);
        }
    }

    @Test
    void aSteadyOffsetIsTheSensorsUntilItGoesAgain() {
        alarm();
        assertThat(feed(100, 400)).isEqualTo(State.STEADY_OFFSET);
        assertThat(monitor.takeOffsetWent()).isFalse();
        assertThat(feed(10, 0)).isEqualTo(State.IN_USE);
        assertThat(monitor.takeOffsetWent()).isTrue();
    }

    @Test
    void aGrowingOffsetIsTheOrbitsUnlessSomethingElseExplainsIt() {
        alarm();
        feed(10, 400);
        assertThat(feed(10, 1200)).isEqualTo(State.ORBIT_BLAMED);
        assertThat(monitor.orbitOffsetM()).isCloseTo(1200, within(1e-6));
        monitor.clearOrbitOffset();
        assertThat(monitor.state()).isEqualTo(State.STEADY_OFFSET);
        feed(10, 1300);
        monitor.startAfresh();
        assertThat(monitor.state()).isEqualTo(State.IN_USE);
        assertThat(monitor.health()).isEqualTo(SensorHealth.HEALTHY);
    }

    @Test
    void anyOffsetIsTheOrbitsIfTheStarsNeverAgreedWithIt() {
        assertThat(feed(14, 400)).isEqualTo(State.ORBIT_BLAMED);
    }

    @Test
    void aLastingOffsetIsAdoptedOnceAndIsSuspectUntilItIsUndone() {
        alarm();
        assertThat(feed(240, 400)).isEqualTo(State.ADOPTING);
        monitor.clearOrbitOffset();
        assertThat(feed(10, 400)).isEqualTo(State.ADOPTING);
        monitor.startAfresh();
        assertThat(feed(20, 0)).isEqualTo(State.IN_USE);
        assertThat(monitor.health()).isEqualTo(SensorHealth.SUSPECT);
        assertThat(feed(14, -400)).isEqualTo(State.ORBIT_BLAMED);
        monitor.startAfresh();
        assertThat(monitor.health()).isEqualTo(SensorHealth.HEALTHY);
    }

    private void alarm() {
        feed(20, 0);
        feed(4, 400);
    }

    private State feed(int stars, double offsetM) {
        for (int i = 0; i < stars; i++) {
            timeS += 30;
            monitor.tested(timeS, new Residual().set(offsetM, 900, 400, true));
        }
        return monitor.state();
    }
}
