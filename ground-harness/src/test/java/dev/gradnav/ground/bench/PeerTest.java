package dev.gradnav.ground.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.utils.PVCoordinates;

/** Orekit as an independent check of the filters and of the integrator. Nothing here depends on a time. */
class PeerTest {
    @ParameterizedTest
    @EnumSource(names = {"DIFFERENCED", "AUGMENTED"})
    void orekitsKalmanEstimatorReachesTheSameAccuracy(FilterKind kind) {
        BenchResult.Frame frame = new FrameBench(Workload.simulate(10800)).measure(kind, Duration.ZERO);
        assertThat(frame.positionRmsM()).isLessThan(300).isCloseTo(frame.orekitPositionRmsM(), withinPercentage(5));
    }

    /** The limits are in millimetres. For comparison, drag moves this orbit 150 m in one revolution. */
    @Test
    void theIntegratorFollowsOrekitForAnOrbit() {
        Inputs inputs = new Inputs(
                new ScenarioReader("test", "truth: {sun_and_moon: false, spacecraft: {drag_area_m2: 0}}").scenario(),
                note -> {});
        Trajectory truth = new TruthSetup(inputs).mission(5400, seconds -> {}).trajectory();
        Upload upload = new UploadSetup(inputs).upload();
        OrbitPropagator propagator =
                new OrbitPropagator(new RotatingField(upload.gravity(), upload.rotation()), Perturbation.NONE);
        PVCoordinates start = truth.at(inputs.startS());
        OrbitState state = new OrbitState();
        state.setTime(inputs.startS());
        state.position()
                .set(
                        start.getPosition().getX(),
                        start.getPosition().getY(),
                        start.getPosition().getZ());
        state.velocity()
                .set(
                        start.getVelocity().getX(),
                        start.getVelocity().getY(),
                        start.getVelocity().getZ());
        for (int[] limit : new int[][] {{30, 1}, {5400, 50}}) {
            propagator.propagate(state, inputs.startS() + limit[0], new TransitionMatrix());
            double errorM = truth.at(state.timeS())
                    .getPosition()
                    .distance(new Vector3D(
                            state.position().x(),
                            state.position().y(),
                            state.position().z()));
            System.out.println("The integrator, after " + limit[0] + " s: " + errorM + " m");
            assertThat(errorM).isLessThan(limit[1] / 1000.0);
        }
    }

    @Test
    void aFolderWithOtherFilesIsLeftAlone(@TempDir Path temp) throws IOException {
        Files.writeString(temp.resolve("report.html"), "mine");
        Cli.run("bench", "--quick", "--out", temp).refused("is not a benchmark's folder");
    }
}
