package dev.gradnav.flight.executive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.navigator.Checkpoint;
import dev.gradnav.flight.navigator.NavigationLoop;
import dev.gradnav.flight.packet.AckPacket;
import dev.gradnav.flight.packet.CheckpointPacket;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.ControlPacket;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.ResetPacket;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.StatePacket;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.flight.packet.TrafficPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Upload;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FlightSoftwareTest {
    private static final double T0 = Fixtures.START_S;
    private final Upload upload = Fixtures.upload(30, 100_000);
    private final List<Packet> telemetry = new ArrayList<>();
    private final FlightOptions options =
            new FlightOptions().clock(new FakeClock()).telemetry(packet -> telemetry.add(new Packet().load(packet)));

    @ParameterizedTest
    @EnumSource(names = {"VALIDATE", "NAVIGATE", "HAND_OFF"})
    void anExceptionInAStageCostsNoSolution(Subject stage) {
        try (FlightSoftware software = new FlightSoftware(upload, options.paced(true))) {
            software.accept(new Packet()
                    .begin(TestPacket.LAYOUT, 0)
                    .set(TestPacket.SUBJECT, stage)
                    .seal(0));
            for (int frame = 0; frame < 3; frame++) {
                software.accept(Fixtures.attitude(T0 + 30 * frame));
                software.step(frame);
            }
        }
        assertThat(published(SolutionPacket.LAYOUT).map(packet -> packet.getInt(SolutionPacket.FRAME)))
                .containsExactly(0, 1, 2);
        assertThat(events(EventKind.STAGE_FAILED).map(event -> event.getInt(EventPacket.SUBJECT)))
                .containsExactly(stage.ordinal());
        assertThat(total(TrafficPacket.RECEIVED)).isEqualTo(4);
    }

    @Test
    void aStuckRecorderAndAFullDiskLoseOnlyWhatTheyCount() {
        Semaphore unstuck = new Semaphore(0);
        AtomicLong written = new AtomicLong();
        AtomicLong markedMissing = new AtomicLong();
        options.paced(true).recorder((kind, bytes, length) -> {
            unstuck.acquireUninterruptibly();
            unstuck.release();
            if (kind == RecordKind.GAP) {
                markedMissing.addAndGet(ByteBuffer.wrap(bytes).getLong());
            } else if (written.incrementAndGet() <= 10) {
                throw new IOException("No space left on device");
            }
        });
        try (FlightSoftware software = new FlightSoftware(upload, options)) {
            LongStream.range(0, 2000).forEach(software::step);
            unstuck.release();
        }
        assertThat(written.get()).isLessThan(4200);
        assertThat(total(TrafficPacket.RECORDS_DROPPED))
                .isGreaterThan(3000)
                .isCloseTo(markedMissing.get() + 10, within(2L));
    }

    @Test
    void aFloodIsDroppedAndCountedAndLeavesRoomForTheTick() {
        Semaphore blocked = new Semaphore(0);
        NanoClock blocking = new NanoClock() {
            private volatile long now;

            @Override
            public long nanos() {
                return now;
            }

            @Override
            public void park(long nanos) {
                blocked.acquireUninterruptibly();
                now += nanos;
            }
        };
        try (FlightSoftware software =
                new FlightSoftware(upload, options.paced(true).clock(blocking))) {
            software.accept(new Packet()
                    .begin(TestPacket.LAYOUT, 0)
                    .set(TestPacket.ACTION, TestPacket.Action.BLOCK)
                    .set(TestPacket.SUBJECT, Subject.VALIDATE)
                    .set(TestPacket.VALUE, 0.01)
                    .seal(0));
            IntStream.range(0, 9999).forEach(i -> software.accept(Fixtures.attitude(T0)));
            assertThat(software.traffic().dropped()).isBetween(10_000L - 1010, 10_000L - 1000);
            blocked.release();
            software.step(0);
            assertThat(software.traffic().count(Verdict.ACCEPTED)
                            + software.traffic().count(Verdict.DUPLICATE)
                            + software.traffic().dropped())
                    .isEqualTo(10_000);
        }
        assertThat(total(TrafficPacket.RECEIVED)).isEqualTo(10_000);
        assertThat(events(EventKind.PACKET_REJECTED)).hasSizeLessThan(10);
        assertThat(published(SolutionPacket.LAYOUT)).hasSize(1);
    }

    @Test
    void sequenceCountsWrapAndTimeTagsAreWindowed() {
        try (FlightSoftware software = new FlightSoftware(upload, options)) {
            int[] counts = {16382, 16383, 0, 3, 2, 4};
            IntStream.range(0, counts.length)
                    .forEach(i -> software.accept(Fixtures.attitude(T0 + i).seal(counts[i])));
            LongStream.rangeClosed(0, 10).forEach(software::step);
            DoubleStream.of(209, 210, 420, 421).forEach(t -> software.accept(Fixtures.gradient(T0 + t)));
            software.step(11);
            assertThat(Stream.of(Verdict.ACCEPTED, Verdict.LATE, Verdict.EARLY).map(software.traffic()::count))
                    .containsExactly(8L, 1L, 1L);
        }
        assertThat(total(TrafficPacket.MISSING)).isEqualTo(2);
    }

    @Test
    void commandsAreObeyedAndAcknowledged() {
        try (FlightSoftware software = new FlightSoftware(upload, options)) {
            software.accept(new Packet()
                    .begin(ResetPacket.LAYOUT, 0)
                    .set(ResetPacket.POSITION_SIGMA, 7)
                    .set(ResetPacket.VELOCITY_SIGMA, 2)
                    .seal(11));
            software.step(0);
            Packet state = new Packet()
                    .begin(StatePacket.LAYOUT, T0 + 30)
                    .set(StatePacket.POSITION_SIGMA, 1)
                    .set(StatePacket.VELOCITY_SIGMA, 1)
                    .set(StatePacket.VELOCITY, 1, 7500);
            software.accept(state.set(StatePacket.POSITION, 0, 7000).seal(12));
            software.accept(state.set(StatePacket.POSITION, 0, 7e6).seal(13));
            software.accept(new Packet().begin(CheckpointPacket.LAYOUT, 0).seal(14));
            software.step(1);
        }
        List<Solution> solutions =
                published(SolutionPacket.LAYOUT).map(Solution::of).toList();
        assertThat(solutions.get(0).covariance(1, 1)).isEqualTo(49);
        assertThat(solutions.get(1).state()).containsExactly(7e6, 0.0, 0.0, 0.0, 7500.0, 0.0);
        assertThat(published(AckPacket.LAYOUT)
                        .map(ack ->
                                ack.getInt(AckPacket.COUNT) + " " + Verdict.values()[ack.getInt(AckPacket.VERDICT)]))
                .containsExactly("11 ACCEPTED", "12 OUT_OF_RANGE", "13 ACCEPTED", "14 NOT_PERMITTED");
    }

    @ParameterizedTest
    @CsvSource({"ACCEPT, 0, 1", "INHIBIT, 0, 0", "FORCE, 6, 0"})
    void aWildSampleIsGatedIgnoredOrForced(Control control, int leastUsed, int leastRejected) {
        try (FlightSoftware software = new FlightSoftware(upload, options)) {
            software.accept(new Packet()
                    .begin(ControlPacket.LAYOUT, 0)
                    .set(ControlPacket.CONTROL, control)
                    .seal(0));
            for (int frame = 0; frame <= 5; frame++) {
                software.accept(Fixtures.attitude(T0 + 30 * frame));
                Packet wild = Fixtures.gradient(T0 + 30 * frame);
                for (int i = 0; i < 6; i++) {
                    wild.set(GradiometerPacket.GRADIENT, i, frame * 1000);
                }
                software.accept(wild.seal(frame));
                software.step(frame);
            }
        }
        Packet health = published(HealthPacket.LAYOUT).toList().get(5);
        assertThat(health.getInt(HealthPacket.USED)).isGreaterThanOrEqualTo(leastUsed);
        assertThat(health.getInt(HealthPacket.REJECTED)).isGreaterThanOrEqualTo(leastRejected);
        assertThat(health.getInt(HealthPacket.USED) + health.getInt(HealthPacket.REJECTED))
                .isEqualTo(control == Control.INHIBIT ? 0 : 6);
    }

    @Property(tries = 30, seed = "1")
    void aCheckpointWithAnyByteChangedOrCutOffIsRefused(@ForAll @IntRange(max = 1_000_000) int place) {
        NavigationLoop navigator = new NavigationLoop(upload, packet -> {});
        ByteBuffer state = ByteBuffer.allocate(navigator.savedBytesMax());
        navigator.save(new StateImage(state));
        byte[] bytes = Checkpoint.seal(state.flip(), upload);
        assertThat(Checkpoint.problem(bytes, upload)).isEmpty();
        assertThat(Checkpoint.problem(bytes, Fixtures.upload(10, 5))).isPresent();
        assertThat(Checkpoint.problem(Arrays.copyOf(bytes, place % bytes.length), upload))
                .isPresent();
        bytes[place % bytes.length] ^= 0x10;
        assertThat(Checkpoint.problem(bytes, upload)).isPresent();
    }

    private Stream<Packet> published(Layout layout) {
        return telemetry.stream().filter(packet -> packet.is(layout));
    }

    private Stream<Packet> events(EventKind kind) {
        return published(EventPacket.LAYOUT).filter(event -> event.getInt(EventPacket.KIND) == kind.ordinal());
    }

    private long total(Field field) {
        return published(TrafficPacket.LAYOUT)
                .reduce((first, second) -> second)
                .orElseThrow()
                .getLong(field);
    }
}
