package example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.EarthRotation;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.instrument.Gradiometer;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.instrument.SensorSuite;
import dev.gradnav.sim.instrument.StarTracker;
import dev.gradnav.sim.truth.Forces;
import dev.gradnav.sim.truth.InstrumentAxes;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Spacecraft;
import dev.gradnav.sim.truth.SurfaceForces;
import dev.gradnav.sim.truth.Trajectory;
import dev.gradnav.sim.truth.TrueGradients;
import dev.gradnav.sim.truth.TruthPropagator;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;

/** Flies the examples with the simulator. */
class ExamplesTest {
    private static final double START_S = 1.2e9;
    private static final double DURATION_S = 10_800;

    private final World world = World.builtin().turning(EarthRotation.UNIFORM);
    private final GravityModel gravity = BuiltinGravity.load().truncatedTo(20);
    private final Trajectory truth = new TruthPropagator(
                    world, new Forces(gravity, 500, 0, 0, new ConstantSpaceWeather(100, 100, 10), false, List.of()))
            .propagate(
                    START_S,
                    new PVCoordinates(new Vector3D(6678140, 0, 0), new Vector3D(0, 3863, 6691)),
                    DURATION_S,
                    seconds -> {});

    @Test
    void theNavigatorFindsTheOrbit() {
        Solution last = fly(sound -> sound).get(360);
        Vector3D position = new Vector3D(
                last.state().get(0), last.state().get(1), last.state().get(2));
        assertThat(position.distance(truth.at(last.timeS()).getPosition())).isLessThan(100);
    }

    @Test
    void itNoticesTheFault() {
        assertThat(fly(sound -> sound).get(320).mode()).isEqualTo(Mode.NOMINAL);
        assertThat(fly(sound -> new SaturatingGradiometer(sound, 2000, START_S + 9000, START_S + 9900))
                        .get(320)
                        .mode())
                .isNotEqualTo(Mode.NOMINAL);
    }

    @Test
    void anAltimeterNarrowsTheHeight() {
        Solution without = fly(sound -> sound).get(10);
        Solution with = fly(sound -> sound, new FlightOptions().aiding(RadarAltimeter.ON_BOARD), new RadarAltimeter())
                .get(10);
        assertThat(radialErrorM(with)).isLessThan(6);
        assertThat(with.covariance(0, 0)).isLessThan(without.covariance(0, 0));
    }

    private double radialErrorM(Solution solution) {
        List<Double> state = solution.state();
        double radiusM = new Vector3D(state.get(0), state.get(1), state.get(2)).getNorm();
        return Math.abs(radiusM - truth.at(solution.timeS()).getPosition().getNorm());
    }

    private List<Solution> fly(UnaryOperator<Instrument> fault) {
        return fly(fault, new FlightOptions());
    }

    private List<Solution> fly(UnaryOperator<Instrument> fault, FlightOptions options, Instrument... more) {
        Noise noise = new Noise(1);
        Sampling sampling = new Sampling(30, 0);
        List<Double> none = Collections.nCopies(6, 0.0);
        Instrument tracker = new StarTracker(new StarTracker.Settings(sampling, 4.8e-6), noise);
        Instrument gradiometer = new Gradiometer(
                new Gradiometer.Settings(sampling, Collections.nCopies(6, 0.01), none, none, none, 0),
                new Mission(world, truth, SurfaceForces.NONE, START_S),
                new TrueGradients(world, gravity, false),
                noise);
        FirstGuess guess = new FirstGuess(
                START_S,
                List.of(6679140.0, 1000.0, 1000.0, 1.0, 3864.0, 6692.0),
                List.of(1e3, 1e3, 1e3, 1.0, 1.0, 1.0));
        return EmbeddedNavigator.fly(
                gravity,
                guess,
                new SensorSuite(
                        new Spacecraft(truth, START_S, InstrumentAxes.ORBITAL, 0.002, noise),
                        START_S,
                        Stream.concat(Stream.of(tracker, fault.apply(gradiometer)), Stream.of(more))
                                .toList()),
                options);
    }
}
