package dev.gradnav.sim.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.World;
import org.junit.jupiter.api.Test;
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

    private Trajectory fly(Orbit orbit, double areaM2, double durationS) {
        Forces forces = new Forces(pointMass, 500, areaM2, 2.2, new ConstantSpaceWeather(105, 110, 15), false);
        return new TruthPropagator(world, forces)
                .propagate(START_S, orbit.getPVCoordinates(), durationS, seconds -> {});
    }
}
