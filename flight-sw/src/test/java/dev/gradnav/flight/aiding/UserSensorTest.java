package dev.gradnav.flight.aiding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.navigator.AidedNavigator;
import dev.gradnav.flight.navigator.Checkpoint;
import dev.gradnav.flight.navigator.NavigationLoop;
import dev.gradnav.flight.navigator.Navigator;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.SourcePacket;
import dev.gradnav.flight.packet.UserPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.AidingSettings;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.UploadBuilder;
import dev.gradnav.flight.upload.UploadCodec;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A sensor and a navigator of a user's own, on a circular orbit about a point mass. */
class UserSensorTest {
    private static final double RADIUS_M = 7e6;
    private static final double RATE_RAD_S = Math.sqrt(Fixtures.GM / Math.pow(RADIUS_M, 3));
    private static final double BIAS_M = 40;

    private final Upload upload = Upload.builder(
                    new GravityModel(Fixtures.GM, Fixtures.RADIUS_M, 2, (n, m) -> n == 0 ? 1 : 0, (n, m) -> 0),
                    FirstGuess.of(
                            Fixtures.START_S,
                            Vector3.of(RADIUS_M + 300, 200, -100),
                            Vector3.of(0.2, RADIUS_M * RATE_RAD_S, 0),
                            500,
                            0.5))
            .rotation(BodyRotation.uniform(Fixtures.SPIN_RAD_S, Fixtures.START_S))
            .durationS(9000)
            .build();

    /** It reads x with a bias, and the velocity along y and z. */
    private final UserSensor sensor = UserSensor.of("probe", 7, 30, (reading, out) -> {
                OrbitState orbit = out.orbit();
                out.byPosition(Fixtures.unit(0))
                        .byParameter(0, 1)
                        .offer(UserPacket.value(reading, 0) - orbit.position().x(), 1);
                out.byVelocity(Fixtures.unit(1))
                        .offer(UserPacket.value(reading, 1) - orbit.velocity().y(), 0.01);
                out.byVelocity(Fixtures.unit(2))
                        .offer(UserPacket.value(reading, 2) - orbit.velocity().z(), 0.01);
            })
            .withChannels(3)
            .withParameter(Parameter.constant(100));

    private final List<Packet> telemetry = new ArrayList<>();

    @Test
    void readingsBetweenFramesGiveTheOrbitDespiteTheirBias() {
        fly(loop(), 0, 300, 0);
        assertThat(lastSolution().state().get(0)).isCloseTo(RADIUS_M * Math.cos(RATE_RAD_S * 9000), within(1.0));
        assertThat(lastSolution().state().get(1)).isCloseTo(RADIUS_M * Math.sin(RATE_RAD_S * 9000), within(1.0));
        assertThat(last(SourcePacket.LAYOUT).getInt(SourcePacket.USED)).isEqualTo(3);
    }

    @Test
    void aSensorThatGoesWrongIsSetAsideAndTakenBack() {
        NavigationLoop loop = loop();
        fly(loop, 0, 150, 0);
        fly(loop, 151, 190, 500);
        assertThat(last(SourcePacket.LAYOUT).getInt(SourcePacket.HEALTH)).isEqualTo(SensorHealth.FAILED.ordinal());
        fly(loop, 191, 300, 0);
        assertThat(last(SourcePacket.LAYOUT).getInt(SourcePacket.HEALTH)).isEqualTo(SensorHealth.HEALTHY.ordinal());
    }

    @Test
    void aCheckpointHoldsTheSourceAndNeedsIt() {
        NavigationLoop whole = loop();
        fly(whole, 0, 20, 0);
        StateImage image = new StateImage(ByteBuffer.allocate(whole.savedBytesMax()));
        whole.save(image);
        byte[] checkpoint = Checkpoint.seal(image.bytes().flip(), upload);
        fly(whole, 21, 40, 0);
        Solution expected = lastSolution();

        NavigationLoop resumed = loop();
        resumed.restore(checkpoint);
        fly(resumed, 21, 40, 0);
        assertThat(lastSolution()).isEqualTo(expected);
        assertThatThrownBy(() -> new NavigationLoop(upload, packet -> {}).restore(checkpoint))
                .hasMessageContaining("other sources");
    }

    @Test
    void aPacketThatNoSourceTakesIsRejected() {
        assertThat(loop().receive(UserPacket.write(new Packet(), 8, Fixtures.START_S, 1)
                        .seal(0)))
                .isEqualTo(Verdict.UNKNOWN_APID);
    }

    @Test
    void aSensorCannotReachTheParametersOfAnother() {
        UserSensor stray = UserSensor.of(
                "stray", 8, 30, (reading, out) -> out.byParameter(0, 1).offer(0, 1));
        NavigationLoop loop = new NavigationLoop(upload, AidedNavigator.with(List.of(stray, sensor)), packet -> {});
        loop.receive(UserPacket.write(new Packet(), 8, Fixtures.START_S, 0).seal(0));
        assertThatThrownBy(() -> loop.fly(0, Shedding.NONE)).hasMessage("stray has no parameter 0; it declared 0");
    }

    @Test
    void aSigmaOfZeroIsRejectedAndTheOtherSensorsGoOn() {
        UserSensor exact = UserSensor.of(
                "exact",
                8,
                30,
                (reading, out) -> out.byPosition(Fixtures.unit(0)).offer(0, 0));
        NavigationLoop loop = new NavigationLoop(
                upload,
                AidedNavigator.with(List.of(exact, sensor)),
                packet -> telemetry.add(new Packet().load(packet)));
        for (int frame = 0; frame <= 300; frame++) {
            loop.receive(UserPacket.write(new Packet(), 8, Fixtures.START_S + 30 * frame, 0)
                    .seal(frame));
            fly(loop, frame, frame, 0);
        }
        assertThat(last(SourcePacket.LAYOUT).getInt(SourcePacket.REJECTED)).isEqualTo(1);
        assertThat(lastSolution().state().get(0)).isCloseTo(RADIUS_M * Math.cos(RATE_RAD_S * 9000), within(1.0));
    }

    @Test
    void aSensorThatWouldNeverBeUsedIsRefused() {
        UserSensor twin = UserSensor.of("twin", 7, 30, sensor.model());
        assertThatThrownBy(() -> new NavigationLoop(upload, AidedNavigator.with(List.of(sensor, twin)), packet -> {}))
                .hasMessageContaining("probe and twin both have the number 7");
        Upload fixes = Upload.builder(upload.gravity(), upload.guess())
                .rotation(upload.rotation())
                .filter(FilterKind.FIX)
                .build();
        assertThatThrownBy(() -> new NavigationLoop(fixes, AidedNavigator.with(List.of(sensor)), packet -> {}))
                .hasMessageContaining("the position fix does not use the aiding source probe");
    }

    @Test
    void theExecutiveRunsAnyNavigator() {
        Navigator.Factory still = context -> new Navigator() {
            @Override
            public Verdict receive(Packet packet) {
                return Verdict.ACCEPTED;
            }

            @Override
            public void fly(long frame, Shedding shed) {
                context.telemetry()
                        .accept(new Solution(
                                        frame,
                                        upload.schedule().timeOf(frame),
                                        Mode.COASTING,
                                        shed,
                                        upload.guess().state(),
                                        Collections.nCopies(21, 1.0))
                                .writeTo(new Packet()));
            }
        };
        List<Solution> solutions = new ArrayList<>();
        try (FlightSoftware software =
                new FlightSoftware(upload, new FlightOptions().navigator(still).solutions(solutions::add))) {
            software.step(0);
            software.step(5);
        }
        assertThat(solutions).extracting(Solution::frame).containsExactly(0L, 5L);
        assertThat(solutions.get(1).state()).isEqualTo(upload.guess().state());
    }

    @Test
    void theBuilderNamesAWrongValueAndSettingsSurviveTheCodec() {
        UploadBuilder builder = Upload.builder(upload.gravity(), upload.guess());
        assertThatThrownBy(() -> builder.gradientNoiseE(0)).hasMessageContaining("gradientNoiseE must be positive");
        assertThatThrownBy(builder::build).hasMessageContaining("rotation");
        Upload told = upload.withAiding("probe", new AidingSettings(3, Map.of("noise_m", 2.5)));
        assertThat(UploadCodec.decode(ByteBuffer.wrap(UploadCodec.encode(told))).aiding())
                .isEqualTo(told.aiding());
        assertThatThrownBy(() -> new NavigationLoop(told, packet -> {}))
                .hasMessageContaining("probe, which this flight lacks");
    }

    private NavigationLoop loop() {
        return new NavigationLoop(
                upload, AidedNavigator.with(List.of(sensor)), packet -> telemetry.add(new Packet().load(packet)));
    }

    private void fly(NavigationLoop loop, int first, int last, double faultM) {
        for (int frame = first; frame <= last; frame++) {
            double angle = RATE_RAD_S * (30 * frame - 11);
            loop.receive(UserPacket.write(
                            new Packet(),
                            7,
                            Fixtures.START_S + 30 * frame - 11,
                            RADIUS_M * Math.cos(angle) + BIAS_M + faultM,
                            RADIUS_M * RATE_RAD_S * Math.cos(angle),
                            0)
                    .seal(frame));
            loop.fly(frame, Shedding.NONE);
        }
    }

    private Solution lastSolution() {
        return Solution.of(last(SolutionPacket.LAYOUT));
    }

    private Packet last(Layout layout) {
        return telemetry.stream()
                .filter(packet -> packet.is(layout))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
