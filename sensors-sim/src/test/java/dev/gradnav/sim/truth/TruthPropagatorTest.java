package dev.gradnav.sim.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.World;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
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

    /** The reference is Orekit with another integrator, its own provider of coefficients, and every evaluation made. */
    @ParameterizedTest
    @CsvSource({"6678e3, 0", "6600e3, 0.001", "9000e3, 0.26"})
    void inAFineFieldItKeepsToAStrictPropagation(double axisM, double eccentricity) {
        GravityModel field = BuiltinGravity.load().truncatedTo(120);
        Orbit orbit = orbit(axisM, eccentricity);
        NumericalPropagator strict = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 20, 1e-7, 1e-14), new FrameAlignedProvider(world.inertial()));
        strict.setOrbitType(OrbitType.CARTESIAN);
        strict.addForceModel(new HolmesFeatherstoneAttractionModel(
                world.bodyFixed(),
                GravityFieldFactory.getNormalizedProvider(
                        field.radiusM(), field.gm(), TideSystem.UNKNOWN, triangle(field::c), triangle(field::s))));
        strict.setInitialState(new SpacecraftState(orbit));
        Trajectory trajectory = new TruthPropagator(
                        world, new Forces(field, 500, 0, 2.2, new ConstantSpaceWeather(105, 110, 15), false, List.of()))
                .propagate(START_S, orbit.getPVCoordinates(), 9000, seconds -> {});

        double missM = trajectory
                .at(START_S + 8997)
                .getPosition()
                .distance(strict.propagate(world.date(START_S + 8997)).getPosition());
        assertThat(missM).isLessThan(0.005);
    }

    @Test
    void theOrbitBeforeABurnDoesNotDependOnIt() {
        Orbit orbit = orbit(6678e3, 0);
        assertThat(fly(orbit, 2, 3000, new Disturbance(300, 300, Vector3D.PLUS_J, 1))
                        .arcs()
                        .get(0))
                .isEqualTo(fly(orbit, 2, 3000).arcs().get(0).subList(0, 31));
    }

    private static double[][] triangle(GravityModel.Coefficients coefficients) {
        return IntStream.rangeClosed(0, 120)
                .mapToObj(n -> IntStream.rangeClosed(0, n)
                        .mapToDouble(m -> coefficients.at(n, m))
                        .toArray())
                .toArray(double[][]::new);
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
