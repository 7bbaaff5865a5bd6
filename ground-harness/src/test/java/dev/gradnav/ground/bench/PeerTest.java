package dev.gradnav.ground.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.KnownTensor;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinates;

/** Orekit as an independent check of the filters and of the integrator. Nothing here depends on a time. */
class PeerTest {
    private static final Workload WORKLOAD = Workload.simulate(10800);

    @ParameterizedTest
    @EnumSource(names = {"DIFFERENCED", "AUGMENTED"})
    void orekitsKalmanEstimatorReachesTheSameAccuracy(FilterKind kind) {
        BenchResult.Frame frame = new FrameBench(WORKLOAD).measure(kind, Duration.ZERO);
        assertThat(frame.positionRmsM()).isLessThan(300).isCloseTo(frame.orekitPositionRmsM(), withinPercentage(5));
    }

    /** The two frames have as many stars, so that the last measurement holds as many objects. */
    @ParameterizedTest
    @CsvSource({"DIFFERENCED, 2", "AUGMENTED, 1"})
    void thePeerDoesTheSameWorkInEveryFrameAndKeepsNothing(FilterKind kind, int tensors) throws IllegalAccessException {
        OrekitFilter peer =
                new OrekitFilter(WORKLOAD.upload(kind), WORKLOAD.mission().world());
        int early = 20;
        int late = IntStream.range(early + 40, WORKLOAD.frames().size())
                .filter(frame -> entries(frame) == entries(early))
                .findFirst()
                .orElseThrow();
        IntStream.rangeClosed(0, early)
                .forEach(frame -> peer.fly(frame, WORKLOAD.frames().get(frame)));
        int held = objectsHeldBy(peer);
        for (int frame = early + 1; frame <= late; frame++) {
            long[] before = evaluations(peer);
            peer.fly(frame, WORKLOAD.frames().get(frame));
            assertThat(evaluations(peer)).containsExactly(before[0] + tensors, before[1] + 2, before[2] + 2);
        }
        assertThat(held).isGreaterThan(500);
        assertThat(objectsHeldBy(peer)).isLessThan(held + (late - early) / 2);
    }

    private static int entries(int frame) {
        return WORKLOAD.frames().get(frame).stream()
                .mapToInt(packet -> packet.is(RefractionPacket.LAYOUT) ? packet.entries() : 0)
                .sum();
    }

    private static long[] evaluations(OrekitFilter peer) {
        return new long[] {
            peer.gradients.field.tensors(), peer.forces.field.accelerations(), peer.forces.coarse.tensors()
        };
    }

    /** Counts each reference that leads from an object, short of the world and the upload, which it only borrows. */
    private static int objectsHeldBy(Object root) throws IllegalAccessException {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> open = new ArrayDeque<>(Set.of(root));
        int references = 0;
        for (; !open.isEmpty(); references++) {
            Object next = open.pop();
            if (next instanceof World || next instanceof Frame || next instanceof Upload || !seen.add(next)) {
                continue;
            }
            Stream.Builder<Object> held = Stream.builder();
            if (next instanceof Object[] array) {
                Arrays.stream(array).forEach(held);
            } else if (next instanceof Collection<?> collection) {
                collection.forEach(held);
            } else if (next instanceof Map<?, ?> map) {
                map.values().forEach(held);
            }
            for (Class<?> type = next.getClass(); type != null; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (!field.getType().isPrimitive()
                            && !Modifier.isStatic(field.getModifiers())
                            && field.trySetAccessible()) {
                        held.add(field.get(next));
                    }
                }
            }
            held.build().filter(Objects::nonNull).forEach(open::push);
        }
        return references;
    }

    /** The limits are in millimetres. For comparison, drag moves this orbit 150 m in one revolution. */
    @ParameterizedTest
    @ValueSource(doubles = {5400, 30, 1, 0.5})
    void theIntegratorFollowsOrekitForAnOrbit(double frameS) {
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
            while (state.timeS() < inputs.startS() + limit[0]) {
                propagator.propagate(
                        state, Math.min(state.timeS() + frameS, inputs.startS() + limit[0]), new TransitionMatrix());
            }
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

    /** The central term's tensor changes by 3 GM / r⁴, or 6e-4 E, for each metre. */
    @ParameterizedTest
    @CsvSource({"40, 3e-4", "5000, 1e-9"})
    void aKnownTensorIsMovedOnlyWhileThatIsRight(double movedM, double toleranceE) {
        Upload upload = WORKLOAD.upload(FilterKind.DIFFERENCED);
        GradientModel model = new GradientModel(upload.gradientField(), false);
        Matrix3 attitude = new Matrix3().setDiagonal(1);
        double timeS = upload.schedule().startS();
        KnownTensor known = new KnownTensor();
        Vector3 position = Vector3.of(4e6, -3e6, 4.45e6);
        model.evaluate(timeS, position, attitude, known);
        position.addScaled(movedM, Vector3.of(0.6, 0, 0.8));

        for (GradientComponent component : GradientComponent.values()) {
            model.evaluate(timeS, position, attitude);
            double exactE = model.valueE(component);
            model.evaluate(timeS, position, attitude, known);
            assertThat(model.valueE(component)).isCloseTo(exactE, within(toleranceE));
        }
    }

    @Test
    void aFolderWithOtherFilesIsLeftAlone(@TempDir Path temp) throws IOException {
        Files.writeString(temp.resolve("report.html"), "mine");
        Cli.run("bench", "--quick", "--out", temp).refused("is not a benchmark's folder");
    }
}
