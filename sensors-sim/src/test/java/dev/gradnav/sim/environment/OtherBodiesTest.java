package dev.gradnav.sim.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.bodies.IAUPole;
import org.orekit.bodies.JPLEphemeridesLoader;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;

class OtherBodiesTest {
    private final World earth = World.builtin();

    /** Orekit has the same IAU report, but gives it out only with JPL's files, so the test reaches in for it. */
    @ParameterizedTest
    @EnumSource(names = {"MOON", "MARS"})
    void theRotationIsOrekits(Body body) throws ReflectiveOperationException {
        java.lang.reflect.Method factory = Class.forName("org.orekit.bodies.PredefinedIAUPoles")
                .getDeclaredMethod("getIAUPole", JPLEphemeridesLoader.EphemerisType.class, TimeScales.class);
        factory.setAccessible(true);
        IAUPole expected = (IAUPole) factory.invoke(
                null,
                JPLEphemeridesLoader.EphemerisType.valueOf(body.name()),
                earth.context().getTimeScales());
        for (double timeS = 1e9; timeS < 1.6e9; timeS += 1.23e8) {
            AbsoluteDate date = earth.date(timeS);
            Rotation toFixed = earth.about(body).inertialToFixed(timeS);
            Vector3D meridian = new Rotation(
                            expected.getPole(date),
                            expected.getPrimeMeridianAngle(date),
                            RotationConvention.VECTOR_OPERATOR)
                    .applyTo(expected.getNode(date));
            assertThat(Vector3D.angle(toFixed.applyInverseTo(Vector3D.PLUS_K), expected.getPole(date)))
                    .isLessThan(1e-9);
            assertThat(Vector3D.angle(toFixed.applyInverseTo(Vector3D.PLUS_I), meridian))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void theMoonKeepsItsFaceToTheEarth() {
        World moon = earth.about(Body.MOON);
        for (double timeS = 1.2e9; timeS < 1.203e9; timeS += 2e5) {
            assertThat(Vector3D.angle(
                            moon.companion().getPosition(moon.date(timeS), moon.bodyFixed()), Vector3D.PLUS_I))
                    .isLessThan(Math.toRadians(11));
        }
    }

    /** Mars was nearest the Earth on 2003-08-27, at 55.76 million km. */
    @Test
    void marsIsWhereItWasAtItsNearestOpposition() {
        AbsoluteDate date = new AbsoluteDate(2003, 8, 27, 9, 51, 0, earth.utc());
        assertThat(earth.sun()
                        .getPosition(date, earth.inertial())
                        .distance(earth.about(Body.MARS).sun().getPosition(date, earth.inertial())))
                .isCloseTo(55.76e9, withinPercentage(0.3));
    }
}
