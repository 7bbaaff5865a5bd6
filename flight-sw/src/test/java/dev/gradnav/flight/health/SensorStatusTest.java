package dev.gradnav.flight.health;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each transition of a sensor's health. With a weight of 0.05, n bad samples give a mean of 1 - 0.95^n. */
class SensorStatusTest {
    private final Persistence data = new Persistence();
    private final List<EventKind> events = new ArrayList<>();
    private final SensorStatus status = new SensorStatus(
            Subject.GRADIOMETER,
            30,
            Fixtures.upload(30, 10),
            new EventLog(packet -> events.add(EventPacket.kind(packet))));

    @Test
    void badSamplesMakeItSuspectAndThenFailedAndGoodOnesBringItBack() {
        assertThat(after(4, 1)).isEqualTo(SensorHealth.HEALTHY);
        assertThat(after(1, 1)).isEqualTo(SensorHealth.SUSPECT);
        assertThat(after(6, 1)).isEqualTo(SensorHealth.SUSPECT);
        assertThat(after(1, 1)).isEqualTo(SensorHealth.FAILED);
        assertThat(after(34, 0)).isEqualTo(SensorHealth.FAILED);
        assertThat(after(1, 0)).isEqualTo(SensorHealth.HEALTHY);
        assertThat(events)
                .containsExactly(EventKind.SENSOR_SUSPECT, EventKind.SENSOR_FAILED, EventKind.SENSOR_RECOVERED);
    }

    @Test
    void suspicionPasses() {
        after(5, 1);
        assertThat(after(21, 0)).isEqualTo(SensorHealth.HEALTHY);
    }

    /** Three and a half periods and the late window make 195 s. */
    @Test
    void silenceOverridesTheDataUntilAPacketIsAccepted() {
        status.judge(SensorHealth.HEALTHY, Fixtures.START_S + 195);
        assertThat(status.health()).isEqualTo(SensorHealth.HEALTHY);
        status.heard(Fixtures.gradient(Fixtures.START_S + 190), Verdict.LATE);
        status.judge(SensorHealth.FAILED, Fixtures.START_S + 196);
        assertThat(status.health()).isEqualTo(SensorHealth.SILENT);
        status.heard(Fixtures.gradient(Fixtures.START_S + 200), Verdict.ACCEPTED);
        status.judge(SensorHealth.HEALTHY, Fixtures.START_S + 200);
        assertThat(events).containsExactly(EventKind.SENSOR_SILENT, EventKind.SENSOR_RECOVERED);
    }

    private SensorHealth after(int samples, double badness) {
        for (int i = 0; i < samples; i++) {
            data.add(badness);
            status.judge(data.health(), Fixtures.START_S);
        }
        return status.health();
    }
}
