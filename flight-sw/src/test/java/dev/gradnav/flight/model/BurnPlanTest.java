package dev.gradnav.flight.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.packet.CancelBurnPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.packet.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BurnPlanTest {
    private final BurnPlan plan = new BurnPlan();

    @Test
    void aBurnIsRefusedIfItIsLateOverlapsOrHasNoRoom() {
        assertThat(add(990, 20, 1000)).isEqualTo(Verdict.LATE);
        for (int i = 0; i < BurnPlan.CAPACITY; i++) {
            assertThat(add(2000 + 10 * i, 10, 1000)).isEqualTo(Verdict.ACCEPTED);
        }
        assertThat(add(2005, 0, 1000)).isEqualTo(Verdict.DUPLICATE);
        assertThat(add(9000, 10, 1000)).isEqualTo(Verdict.NOT_PERMITTED);
        assertThat(add(9000, 10, 2010)).isEqualTo(Verdict.ACCEPTED);
        assertThat(plan.at(2005)).isNull();
        assertThat(plan.at(9005)).isNotNull();
    }

    @Test
    void cancellingRemovesABurnOrCutsItShort() {
        add(2000, 100, 1000);
        add(3000, 100, 1000);
        assertThat(cancel(2500, 1000)).isEqualTo(Verdict.OUT_OF_RANGE);
        assertThat(cancel(3000, 1000)).isEqualTo(Verdict.ACCEPTED);
        assertThat(plan.at(3050)).isNull();
        assertThat(cancel(2000, 2025)).isEqualTo(Verdict.ACCEPTED);
        assertThat(plan.at(2030)).isNull();
        assertThat(plan.at(2020).planned().y()).isEqualTo(0.25);
        assertThat(cancel(2000, 2030)).isEqualTo(Verdict.LATE);
    }

    @Test
    void anImpulseMayFollowABurnAtOnce() {
        add(2000, 100, 1000);
        assertThat(add(2100, 0, 1000)).isEqualTo(Verdict.ACCEPTED);
        assertThat(plan.at(2100).number()).isEqualTo(2);
    }

    @Test
    void stepsStopAtEachEdgeEitherWay() {
        add(2000, 100, 1000);
        assertThat(plan.nextEdgeS(1000, 5000)).isEqualTo(2000);
        assertThat(plan.nextEdgeS(2000, 5000)).isEqualTo(2100);
        assertThat(plan.nextEdgeS(5000, 1000)).isEqualTo(2100);
        assertThat(plan.nextEdgeS(2100, 5000)).isEqualTo(5000);
    }

    @ParameterizedTest
    @CsvSource({"3, 0, 0", "0, 3, 0", "0, 0, 3", "1, -2, 2"})
    void theErrorsLieAlongTheThrustAndAcrossIt(double radial, double along, double cross) {
        Burn burn = new Burn().set(PlannedBurn.of(10, 0, radial, along, cross).writeTo(new Packet(), 0), 1);
        assertThat(burn.error(0).dot(burn.planned())).isCloseTo(0.18, within(1e-12));
        for (int i = 1; i < 3; i++) {
            assertThat(burn.error(i).norm()).isCloseTo(3 * Math.PI / 360, within(1e-12));
            assertThat(burn.error(i).dot(burn.error((i + 1) % 3))).isCloseTo(0, within(1e-12));
            assertThat(burn.error(i).dot(burn.planned())).isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void keplersOrbitIsTheIntegratorsAboutAPointMass() {
        OrbitState start = Fixtures.nudged(3, 1500);
        OrbitState integrated = new OrbitState().set(start);
        OrbitPropagator propagator =
                new OrbitPropagator(new RotatingField(Fixtures.field(0), Fixtures.rotation()), Perturbation.NONE);
        for (int second = 5; second <= 40_000; second += 5) {
            propagator.propagate(integrated, Fixtures.START_S + second, new TransitionMatrix());
        }
        OrbitState closed = new OrbitState();
        KeplerOrbit.propagate(start, Fixtures.GM, integrated.timeS(), closed);
        assertThat(closed.position().addScaled(-1, integrated.position()).norm())
                .isLessThan(0.1);
        assertThat(closed.velocity().addScaled(-1, integrated.velocity()).norm())
                .isLessThan(1e-4);
    }

    private Verdict add(double atS, double forS, double nowS) {
        return plan.add(PlannedBurn.of(atS, forS, 0, 1, 0).writeTo(new Packet(), 0), nowS);
    }

    private Verdict cancel(double atS, double nowS) {
        return plan.cancel(new Packet().begin(CancelBurnPacket.LAYOUT, atS), nowS);
    }
}
