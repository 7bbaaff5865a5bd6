package dev.gradnav.flight.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.navigator.BurnMonitor.State;
import dev.gradnav.flight.packet.BurnEstimatePacket;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.upload.Upload;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each transition, with a filter that measures its position to 20 m on an orbit whose burns are known exactly. */
class BurnMonitorTest {
    private final Upload upload = Fixtures.upload(30, 10_000);
    private final OrbitFilter filter = new OrbitFilter(upload, new StateList(upload).layout());
    private final BurnMonitor monitor = new BurnMonitor(upload, filter, new EventLog(packet -> {}));
    private final OrbitPropagator propagator = new OrbitPropagator(upload.dynamicsField(), Perturbation.NONE);
    private final OrbitState truth = Fixtures.state();
    private final Random random = new Random(1);
    private final Packet report = new Packet();

    @Test
    void anAnnouncedBurnHasItsErrorEstimatedForTwoOrbits() {
        assertThat(fly(3000)).isEqualTo(State.QUIET);
        filter.burns().add(PlannedBurn.of(1, 0, 0, 10, 0).writeTo(new Packet(), truth.timeS()), truth.timeS());
        burn(1, 0.05, 10.3, -0.1);
        assertThat(fly(6000)).isEqualTo(State.ANNOUNCED);
        assertThat(monitor.proves(Plane.IN_PLANE, truth.timeS())).isFalse();
        assertThat(report.values(0, BurnEstimatePacket.DELTA_V))
                .containsExactly(new double[] {0.05, 10.3, -0.1}, within(0.04));
        assertThat(fly(6000)).isEqualTo(State.QUIET);
    }

    @Test
    void aBurnInThePlaneIsAdoptedAndItsCrossTrackPartAwaited() {
        fly(6000);
        double burnS = burn(217, 0.4, -0.7, 0.15);
        adoptWhenProven(Plane.IN_PLANE);
        assertThat(monitor.state()).isEqualTo(State.AWAITING_CROSS_TRACK);
        adoptWhenProven(Plane.CROSS_TRACK);
        assertThat(fly(6000)).isEqualTo(State.REFINING);
        assertThat(report.get(BurnEstimatePacket.START)).isCloseTo(burnS, within(40.0));
        assertThat(report.values(0, BurnEstimatePacket.DELTA_V))
                .containsExactly(new double[] {0.4, -0.7, 0.15}, within(0.06));
        assertThat(fly(6000)).isEqualTo(State.QUIET);
    }

    @Test
    void aBurnAcrossTheTrackNeedsNothingAwaited() {
        fly(6000);
        burn(100, 0, 0, 1);
        adoptWhenProven(Plane.CROSS_TRACK);
        assertThat(fly(3000)).isEqualTo(State.REFINING);
        double sigma = report.get(BurnEstimatePacket.SIGMA, 2);
        assertThat(sigma).isLessThan(0.1);
        assertThat(report.get(BurnEstimatePacket.DELTA_V, 2)).isCloseTo(1, within(3 * sigma));
    }

    @Test
    void nothingIsAwaitedOnceTheEvidenceIsDroppedOrOld() {
        fly(6000);
        burn(100, 0, 1, 0);
        adoptWhenProven(Plane.IN_PLANE);
        assertThat(fly(6000)).isEqualTo(State.AWAITING_CROSS_TRACK);
        monitor.dropEvidence();
        assertThat(monitor.state()).isEqualTo(State.REFINING);
        burn(100, 0, 1, 0);
        adoptWhenProven(Plane.IN_PLANE);
        assertThat(fly(11_400)).isEqualTo(State.QUIET);
    }

    @Test
    void theCovarianceCoversABurnThatIsNotYetAdopted() {
        fly(6000);
        burn(100, 0, 5, 0);
        fly(600);
        double[][] added = new double[6][6];
        monitor.addDoubt(added);
        double missM = new Vector3()
                .set(truth.position())
                .addScaled(-1, filter.estimate().state().position())
                .norm();
        assertThat(missM).isGreaterThan(1000);
        assertThat(Math.sqrt(added[0][0] + added[1][1] + added[2][2])).isBetween(0.9 * missM, 1.5 * missM);
    }

    private double burn(double afterS, double radial, double along, double cross) {
        propagator.propagate(truth, truth.timeS() + afterS, new TransitionMatrix());
        Vector3 up = new Vector3().set(truth.position()).normalize();
        Vector3 normal = truth.normal(new Vector3());
        truth.velocity()
                .addScaled(radial, up)
                .addScaled(along, new Vector3().setCross(normal, up))
                .addScaled(cross, normal);
        return truth.timeS();
    }

    private void adoptWhenProven(Plane plane) {
        for (int frame = 0; frame < 200 && !monitor.proves(plane, truth.timeS()); frame++) {
            fly(30);
        }
        assertThat(monitor.proves(plane, truth.timeS())).isTrue();
        monitor.adopt(plane);
    }

    private State fly(double spanS) {
        for (int frame = 0; frame < spanS / 30; frame++) {
            propagator.propagate(truth, truth.timeS() + 30, new TransitionMatrix());
            filter.predict(truth.timeS());
            Correction correction = filter.beginUpdate();
            for (int axis = 0; axis < 3; axis++) {
                double[] jacobian = new double[filter.estimate().layout().size()];
                jacobian[axis] = 1;
                double residual = truth.position().get(axis)
                        - filter.estimate().state().position().get(axis);
                correction.offer(axis, residual + 20 * random.nextGaussian(), jacobian, 400, Control.ACCEPT);
            }
            filter.endUpdate();
            monitor.review(truth.timeS(), false);
            monitor.publish(truth.timeS(), report::load);
        }
        return monitor.state();
    }
}
