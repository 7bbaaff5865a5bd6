package dev.gradnav.sim.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.sim.Simulator;
import dev.gradnav.sim.environment.World;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;

class PointingTest {
    private static final PVCoordinates STATE = new PVCoordinates(new Vector3D(7e6, 0, 0), new Vector3D(0, 7500, 0));

    @Test
    void eachSlewIsAboutTheAxesThatTheLastOneLeft() {
        SlewSchedule slews = new SlewSchedule(
                List.of(Slew.of(500, 100, Vector3D.PLUS_I, 90), Slew.of(100, 100, Vector3D.PLUS_K, 90)), 1000);
        assertThat(slews.turnAt(100).getAngle()).isZero();
        assertThat(Math.toDegrees(slews.turnAt(150).getAngle())).isCloseTo(45, within(1e-9));
        assertThat(slews.turnAt(999).applyTo(Vector3D.PLUS_I).distance(Vector3D.PLUS_J))
                .isLessThan(1e-12);
        assertThat(slews.turnAt(999).applyTo(Vector3D.PLUS_J).distance(Vector3D.PLUS_K))
                .isLessThan(1e-12);
    }

    @Test
    void aRepeatingSlewGoesOnOrComesBack() {
        Slew slew = Slew.of(0, 120, Vector3D.PLUS_K, 60);
        SlewSchedule onward = new SlewSchedule(List.of(slew.every(1800)), 7200);
        SlewSchedule back = new SlewSchedule(List.of(slew.alternatingEvery(1800)), 7200);
        assertThat(Math.toDegrees(onward.turnAt(2000).getAngle())).isCloseTo(120, within(1e-9));
        assertThat(back.turnAt(2000).getAngle()).isCloseTo(0, within(1e-12));
        assertThat(onward.keepsWithin(Vector3D.PLUS_I, 1.4)).isFalse();
        assertThat(back.keepsWithin(Vector3D.PLUS_I, 1.4)).isTrue();
    }

    @Test
    void theSunIsWhereTheAlmanacHasItAtTheSolstice() {
        World world = World.builtin();
        Vector3D x = Pointing.sun(world)
                .at(world.gpsSeconds(Instant.parse("2000-06-21T01:48:00Z")), STATE)
                .applyTo(Vector3D.PLUS_I);
        assertThat(Math.toDegrees(x.getAlpha())).isCloseTo(90, within(0.1));
        assertThat(Math.toDegrees(x.getDelta())).isCloseTo(23.44, within(0.02));
    }

    @Test
    void theBuildersTrackerReadsItsOwnAxesThroughASlew() {
        Simulator simulator = Simulator.builder()
                .durationS(300)
                .trackerNoiseArcsec(0)
                .pointing(world -> Pointing.INERTIAL)
                .slew(Slew.of(0, 120, Vector3D.PLUS_K, 60))
                .trackerMounting(new Mounting(Mounting.rotation(List.of(1.0, 0.0, 0.0, 1.0)), 0))
                .build();
        List<Double> anglesDeg = new ArrayList<>();
        simulator.sensors().emitUntil(simulator.endS(), packet -> {
            if (packet.is(AttitudePacket.LAYOUT)) {
                double[] q = packet.values(0, AttitudePacket.QUATERNION);
                anglesDeg.add(2 * Math.toDegrees(Math.atan2(q[3], q[0])));
            }
        });
        assertThat(anglesDeg.get(0)).isCloseTo(90, within(0.2));
        assertThat(anglesDeg.get(5)).isCloseTo(150, within(0.2));
    }
}
