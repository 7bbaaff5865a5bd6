package dev.gradnav.flight.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.aiding.Measurement;
import dev.gradnav.flight.aiding.SampledSource;
import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.StatePacket;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.UserPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Upload;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The modes and the fallback, with a source that says what the test tells it to. The cameras never send. */
class RecoveryTest {
    private final Upload upload = Fixtures.upload(30, 1_000_000);
    private final List<Packet> telemetry = new ArrayList<>();
    private final NavigationLoop loop = new NavigationLoop(
            upload, AidedNavigator.with(List.of(new Scripted())), packet -> telemetry.add(new Packet().load(packet)));
    private final OrbitPropagator propagator = new OrbitPropagator(upload.dynamicsField(), Perturbation.NONE);
    private final OrbitState truth = Fixtures.state();
    private SourceMonitor.Finding finding = SourceMonitor.Finding.NONE;
    private boolean sending = true;
    private long frame;

    @Test
    void theModeFollowsTheSensors() {
        assertThat(fly(60)).isEqualTo(Mode.CONVERGING);
        assertThat(fly(1)).isEqualTo(Mode.DEGRADED);
        sending = false;
        assertThat(fly(7)).isEqualTo(Mode.COASTING);
        sending = true;
        assertThat(fly(1)).isEqualTo(Mode.DEGRADED);
        assertThat(diverge(1)).isEqualTo(Mode.CONVERGING);
        assertThat(diverge(3)).isEqualTo(Mode.LOST);
        assertThat(fly(61)).isEqualTo(Mode.DEGRADED);
    }

    @Test
    void theFallbackIsRenewedThroughALongOutage() {
        assertThat(fly(36 * 120)).isEqualTo(Mode.DEGRADED);
        diverge(4);
        assertThat(values(EventKind.BACKUP_USED)).containsExactly(120.0);
    }

    @Test
    void aLongGapIsPredictedOverFourHoursAFrame() {
        fly(100);
        frame += 10 * 120;
        assertThat(fly(1)).isEqualTo(Mode.LOST);
        Solution meanwhile = last();
        double missM = Math.abs(meanwhile.state().get(0) - truth.position().x());
        assertThat(missM).isLessThan(3 * Math.sqrt(meanwhile.covariance(0, 0))).isLessThan(1e6);
        assertThat(fly(1)).isEqualTo(Mode.LOST);
        assertThat(fly(1)).isEqualTo(Mode.DEGRADED);
        assertThat(values(EventKind.ESTIMATE_BEHIND)).containsExactly(21_570.0, 7140.0);
        assertThat(last().state().get(0)).isCloseTo(truth.position().x(), within(50.0));
    }

    @Test
    void anOldStateThatComesDownOnTheWayEndsTheCatchingUp() {
        fly(1);
        sending = false;
        Packet state = new Packet()
                .begin(StatePacket.LAYOUT, Fixtures.START_S - 80_000)
                .set(StatePacket.POSITION, 0, 8e7)
                .set(StatePacket.VELOCITY, 1, 100)
                .set(StatePacket.POSITION_SIGMA, 1)
                .set(StatePacket.VELOCITY_SIGMA, 1);
        assertThat(loop.receive(state)).isEqualTo(Verdict.ACCEPTED);
        fly(8);
        telemetry.clear();
        assertThat(fly(1)).isEqualTo(Mode.LOST);
        assertThat(values(EventKind.ESTIMATE_BEHIND)).isEmpty();
        assertThat(last().state()).allMatch(Double::isFinite);
    }

    private Mode diverge(int frames) {
        finding = SourceMonitor.Finding.DIVERGED;
        Mode mode = fly(frames);
        finding = SourceMonitor.Finding.NONE;
        return mode;
    }

    private Mode fly(int frames) {
        for (int i = 0; i < frames; i++) {
            propagator.propagate(truth, upload.schedule().timeOf(frame), new TransitionMatrix());
            Vector3 at = truth.position();
            if (sending) {
                loop.receive(UserPacket.write(new Packet(), 0, truth.timeS(), at.x(), at.y(), at.z()));
            }
            loop.fly(frame++, Shedding.NONE);
        }
        return last().mode();
    }

    private Solution last() {
        return Solution.of(telemetry.stream()
                .filter(packet -> packet.is(SolutionPacket.LAYOUT))
                .reduce((earlier, later) -> later)
                .orElseThrow());
    }

    private List<Double> values(EventKind kind) {
        return telemetry.stream()
                .filter(packet -> packet.is(EventPacket.LAYOUT) && EventPacket.kind(packet) == kind)
                .map(packet -> packet.get(EventPacket.VALUE))
                .toList();
    }

    private final class Scripted implements AidingPlan {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public AidingSource start(AidingContext context) {
            return new SampledSource(
                    context, new SampledSource.Sensor(name(), MeasurementType.USER, Subject.USER, 30, 3)) {
                @Override
                public boolean takes(Packet packet) {
                    return packet.is(UserPacket.LAYOUT);
                }

                @Override
                protected void measure(Packet packet, Measurement out) {
                    for (int axis = 0; axis < 3; axis++) {
                        out.byPosition(Fixtures.unit(axis))
                                .offer(
                                        UserPacket.value(packet, axis)
                                                - out.orbit().position().get(axis),
                                        10);
                    }
                }

                @Override
                public Finding finding(Plane plane, double nowS) {
                    return finding;
                }
            };
        }
    }
}
