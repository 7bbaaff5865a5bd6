package dev.gradnav.flight.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.navigator.Navigator;
import dev.gradnav.flight.packet.AccelerometerPacket;
import dev.gradnav.flight.packet.ClockPacket;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.TimingPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rig at 10 Hz and a flight, in made-up wall time. The test stands in for the executive. */
class FrameClockTest {
    private static final double PERIOD_S = 0.1;

    private final Schedule schedule = new Schedule(Fixtures.START_S, PERIOD_S, 1_000_000, 50, 2);
    private final List<Packet> events = new ArrayList<>();
    private final List<Long> frames = new ArrayList<>();
    private final Random random = new Random(1);
    private long nanos = 5_000_000_000L;
    private long skipped;
    private int count;

    private final NanoClock wall = new NanoClock() {
        @Override
        public long nanos() {
            return nanos;
        }

        @Override
        public void park(long forNanos) {
            nanos += forNanos;
        }
    };

    private final FlightSoftware software = new FlightSoftware(
            Fixtures.upload(PERIOD_S, 10).withSchedule(schedule),
            new FlightOptions().inline(true).clock(wall).telemetry(this::hear).navigator(context -> new Navigator() {
                @Override
                public Verdict receive(Packet packet) {
                    return context.frames().judge(packet.timeS());
                }

                @Override
                public void fly(long frame, Shedding shed) {
                    frames.add(frame);
                }
            }));

    private final FrameClock clock = new FrameClock(schedule, 1, software, wall);

    @ParameterizedTest
    @CsvSource({"0, 1800", "0, -1800", "1000, 1800", "1000, -1800", "1000, 1e9"})
    void aWrongFirstTagCostsOnlyItsOwnPacket(int first, double wrongS) {
        send(first * PERIOD_S + wrongS);
        pass(PERIOD_S);
        feed(first + 1, first + 50, 1);
        assertThat(software.traffic().count(Verdict.ACCEPTED)).isEqualTo(49);
        assertThat(frames)
                .containsAll(LongStream.range(first + 1, first + 49).boxed().toList());
        assertThat(skipped).isZero();
    }

    @Test
    void afterAPauseTheFramesWaitForTheRigToCatchUp() {
        feed(0, 100, 1);
        pass(60);
        assertThat(software.nextFrame()).isBetween(700L, 702L);
        feed(100, 690, 1);
        long held = software.nextFrame();
        assertThat(held).isLessThan(710);
        assertThat(offsetS(EventKind.CLOCK_PUT_BACK)).isCloseTo(-60, within(0.02));
        long late = software.traffic().count(Verdict.LATE);
        feed(690, 800, 1);
        assertThat(software.traffic().count(Verdict.LATE)).isEqualTo(late);
        assertThat(software.nextFrame()).isBetween(800L, 801L);
        assertThat(skipped).isZero();
    }

    @Test
    void anOutageDoesNotHoldTheFrames() {
        feed(0, 100, 1);
        pass(60);
        feed(700, 800, 1);
        assertThat(frames).hasSizeBetween(800, 801);
        assertThat(events).map(EventPacket::kind).doesNotContain(EventKind.CLOCK_PUT_BACK, EventKind.PACKET_REJECTED);
    }

    @Test
    void aStepForwardLosesNoPacketAndMissesNoDeadline() {
        feed(0, 100, 1);
        feed(5000, 5100, 1);
        assertThat(offsetS(EventKind.CLOCK_SET)).isCloseTo(490, within(0.02));
        assertThat(software.traffic().count(Verdict.ACCEPTED)).isEqualTo(200);
        assertThat(skipped).isZero();
    }

    @Test
    void oneSensorsWrongTagsDoNotMoveTheClock() {
        for (int k = 0; k < 200; k++) {
            if (k % 30 == 0) {
                sense(Fixtures.gradient(schedule.timeOf(k)));
            }
            send(k * PERIOD_S + (k < 100 ? 0 : 1800));
            pass(PERIOD_S);
        }
        assertThat(software.nextFrame()).isBetween(200L, 201L);
    }

    @Test
    void neitherAStuckNorASlowSensorKeepsTheClockFromGoingBack() {
        for (int k = 0; k < 200; k++) {
            pass(k == 125 ? 3 : 0);
            sense(new Packet()
                    .begin(AccelerometerPacket.LAYOUT, schedule.timeOf(Math.min(k, 50)))
                    .seal(k));
            if (k % 60 == 0) {
                sense(new Packet()
                        .begin(RefractionPacket.LAYOUT, schedule.timeOf(k))
                        .seal(k));
            }
            sense(Fixtures.gradient(schedule.timeOf(k)));
            feed(k, k + 1, 1);
            assertThat(software.nextFrame()).isLessThanOrEqualTo(Math.max(k + 2, 161));
        }
        assertThat(software.nextFrame()).isBetween(200L, 201L);
        assertThat(events).map(EventPacket::kind).doesNotContain(EventKind.CLOCK_STOPPED);
    }

    @Test
    void batchesOfPacketsSetTheClockToo() {
        for (int k = 20; k < 400; k += 2) {
            send(k * PERIOD_S);
            pass(k % 10 == 8 ? 1 : 0);
        }
        assertThat(software.traffic().count(Verdict.ACCEPTED)).isEqualTo(190);
        assertThat(software.nextFrame()).isBetween(400L, 410L);
        assertThat(events).map(EventPacket::kind).doesNotContain(EventKind.CLOCK_PUT_BACK);
    }

    @Test
    void aTagThatIsRepeatedStopsTheFrames() {
        feed(0, 100, 1);
        for (int k = 0; k < 300; k++) {
            send(99 * PERIOD_S);
            pass(PERIOD_S);
        }
        assertThat(software.nextFrame()).isLessThan(110);
        feed(100, 200, 1);
        assertThat(software.nextFrame()).isBetween(200L, 201L);
        assertThat(events).map(EventPacket::kind).contains(EventKind.CLOCK_STOPPED);
    }

    /** Unsteered, the clocks would part by 5 s, which is beyond the window. */
    @ParameterizedTest
    @ValueSource(doubles = {500e-6, -500e-6})
    void aDriftLosesNoPacket(double drift) {
        feed(0, 100_000, 1 + drift);
        assertThat(software.traffic().count(Verdict.ACCEPTED)).isEqualTo(100_000);
        assertThat(frames).hasSizeBetween(100_000, 100_001);
        assertThat(events.stream()
                        .filter(event -> EventPacket.kind(event) == EventKind.CLOCK_STEERED)
                        .mapToDouble(event -> event.get(EventPacket.VALUE))
                        .sum())
                .isCloseTo(drift * 10_000, within(0.05));
    }

    @Test
    void theOperatorCanPauseResumeAndSetIt() {
        feed(0, 100, 1);
        command(ClockPacket.Action.SET, Fixtures.START_S + 3600);
        command(ClockPacket.Action.PAUSE, 0);
        pass(100);
        assertThat(software.nextFrame()).isBetween(100L, 101L);
        command(ClockPacket.Action.RESUME, 0);
        pass(1);
        assertThat(software.nextFrame()).isBetween(110L, 111L);
        command(ClockPacket.Action.SET, Fixtures.START_S + 500);
        pass(1);
        assertThat(software.nextFrame()).isBetween(5010L, 5011L);
        command(ClockPacket.Action.SET, Fixtures.START_S + 1e6);
        assertThat(software.traffic().count(Verdict.OUT_OF_RANGE)).isEqualTo(2);
        assertThat(skipped).isZero();
    }

    private void hear(Packet packet) {
        if (packet.is(EventPacket.LAYOUT)) {
            events.add(new Packet().load(packet));
        } else if (packet.is(TimingPacket.LAYOUT)) {
            skipped += packet.getLong(TimingPacket.SKIPPED);
        }
    }

    private double offsetS(EventKind kind) {
        return events.stream()
                .filter(event -> EventPacket.kind(event) == kind)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .get(EventPacket.VALUE);
    }

    /** Each packet is delayed by up to 5 ms. */
    private void feed(int from, int to, double rate) {
        for (int k = from; k < to; k++) {
            double delayS = 0.005 * random.nextDouble();
            pass(delayS);
            send(k * PERIOD_S);
            pass(PERIOD_S / rate - delayS);
        }
    }

    private void send(double elapsedS) {
        sense(Fixtures.attitude(Fixtures.START_S + elapsedS).seal(count++));
    }

    private void sense(Packet packet) {
        clock.sense(packet, nanos).ifPresent(Runnable::run);
    }

    private void command(ClockPacket.Action action, double timeS) {
        clock.obey(new Packet()
                        .begin(ClockPacket.LAYOUT, timeS)
                        .set(ClockPacket.ACTION, action)
                        .seal(0))
                .ifPresent(Runnable::run);
    }

    private void pass(double seconds) {
        nanos += Math.round(1e9 * seconds);
        while (clock.isRunning() && clock.current().nanosAt(schedule.timeOf(software.nextFrame())) <= nanos) {
            software.step(software.nextFrame());
            clock.slew();
        }
    }
}
