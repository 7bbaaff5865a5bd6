package dev.gradnav.sim.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.World;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;

class TruthPropagatorTest {
    private static final double START_S = 1_133_352_017;
    private final World world = World.builtin();
    private final GravityModel pointMass = BuiltinGravity.load().truncatedTo(0);

    @Test
    void withNoPerturbationItFollowsKeplerBetweenItsKnots() {
        Orbit orbit = orbit(7e6, 0.05);
        Trajectory trajectory = fly(orbit, 0, 6000);
        for (double t : new double[] {0, 3.3, 2999.125, 5997}) {
            PVCoordinates miss = new PVCoordinates(
                    orbit.shiftedBy(START_S + t - START_S).getPVCoordinates(), trajectory.at(START_S + t));
            assertThat(miss.getPosition().getNorm()).isLessThan(1e-4);
            assertThat(miss.getVelocity().getNorm()).isLessThan(1e-7);
        }
    }

    /** A circular orbit sinks by 2 pi B rho a² a revolution, and the air at 300 km weighs 1e-11 to 4e-11 kg/m³. */
    @Test
    void dragLowersTheOrbit() {
        Orbit orbit = orbit(6678e3, 0);
        double sunkM =
                orbit.getA() - Trajectory.semiMajorAxisM(fly(orbit, 2, 5431).at(START_S + 5431), pointMass.gm());
        assertThat(sunkM / (2 * Math.PI * 2.2 * 2 / 500 * orbit.getA() * orbit.getA()))
                .isBetween(1e-11, 4e-11);
    }

    /** On a circle, an along-track change dv raises the orbit by 2 dv / n, whether it comes at once or over a while. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 333})
    void aBurnRaisesTheOrbit(double lengthS) {
        Orbit orbit = orbit(7e6, 0);
        Trajectory trajectory = fly(orbit, 0, 1000, new Disturbance(104.2, 104.2 + lengthS, Vector3D.PLUS_J, 1));
        assertThat(Trajectory.semiMajorAxisM(trajectory.at(START_S + 104), pointMass.gm()))
                .isCloseTo(7e6, within(1e-3));
        assertThat(Trajectory.semiMajorAxisM(trajectory.at(START_S + 999), pointMass.gm()) - 7e6)
                .isCloseTo(2 / orbit.getKeplerianMeanMotion(), within(1.0));
    }

    @Test
    void aLowOrbitReenters() {
        assertThatThrownBy(() -> fly(orbit(6508e3, 0), 2, 20000)).isInstanceOf(ReentryException.class);
    }

    private Orbit orbit(double radiusM, double eccentricity) {
        return new KeplerianOrbit(
                radiusM,
                eccentricity,
                1,
                0,
                2,
                1.4,
                PositionAngleType.MEAN,
                world.inertial(),
                world.date(START_S),
                pointMass.gm());
    }

    private Trajectory fly(Orbit orbit, double areaM2, double durationS, Disturbance... disturbances) {
        Forces forces = new Forces(
                pointMass, 500, areaM2, 2.2, new ConstantSpaceWeather(105, 110, 15), false, List.of(disturbances));
        return new TruthPropagator(world, forces)
                .propagate(START_S, orbit.getPVCoordinates(), durationS, seconds -> {});
    }
}
