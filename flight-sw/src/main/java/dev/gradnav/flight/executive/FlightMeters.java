package dev.gradnav.flight.executive;

import com.lmax.disruptor.RingBuffer;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.TimingPacket;
import dev.gradnav.flight.packet.Verdict;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The Micrometer meters. The hand-off stage records them, since a timer may allocate. */
final class FlightMeters {
    private static final List<MeasurementType> TYPES =
            Stream.of(MeasurementType.values()).filter(HealthPacket::holds).toList();

    /** Of a longer stall, this many frames are recorded, evenly spread. */
    private static final int MOST_SKIPPED = 10_000;

    private final double periodNanos;
    private final Timer latency;
    private final List<Timer> stages;
    private final Counter misses;
    private final Counter skips;
    private final List<Counter> shed;
    private final List<Counter> used;
    private final List<Counter> rejected;
    private volatile int mode;
    private volatile double positionSigmaM;

    FlightMeters(MeterRegistry registry, double periodNanos) {
        this.periodNanos = periodNanos;
        latency = Timer.builder("gradnav.frame.latency")
                .description("From a frame's scheduled release to the next published solution")
                .register(registry);
        stages = Stage.SUBJECTS.stream()
                .map(stage -> Timer.builder("gradnav.stage.time")
                        .description("A stage's compute time on a frame and its packets")
                        .tag("stage", Field.label(stage))
                        .register(registry))
                .toList();
        misses = registry.counter("gradnav.deadline.misses");
        skips = registry.counter("gradnav.frames.skipped");
        shed = Arrays.stream(Shedding.values())
                .map(level -> registry.counter("gradnav.frames", "shed", Field.label(level)))
                .toList();
        used = TYPES.stream()
                .map(type -> registry.counter("gradnav.measurements", "type", Field.label(type), "fate", "used"))
                .toList();
        rejected = TYPES.stream()
                .map(type -> registry.counter("gradnav.measurements", "type", Field.label(type), "fate", "rejected"))
                .toList();
        Gauge.builder("gradnav.position.sigma", () -> positionSigmaM)
                .baseUnit("meters")
                .register(registry);
        for (Mode each : Mode.values()) {
            Gauge.builder("gradnav.mode", () -> mode == each.ordinal() ? 1 : 0)
                    .tag("mode", Field.label(each))
                    .register(registry);
        }
    }

    /** Adds the meters that are read only when someone asks. */
    static void watch(MeterRegistry registry, RingBuffer<Slot> ring, Traffic traffic, Downlink downlink) {
        Gauge.builder("gradnav.ring.occupancy", () -> ring.getBufferSize() - ring.remainingCapacity())
                .baseUnit("slots")
                .register(registry);
        for (Verdict verdict : Verdict.values()) {
            FunctionCounter.builder("gradnav.packets", traffic, counts -> (double) counts.count(verdict))
                    .tags(
                            "fate",
                            verdict == Verdict.ACCEPTED ? "accepted" : "rejected",
                            "cause",
                            verdict == Verdict.ACCEPTED ? "none" : Field.label(verdict))
                    .register(registry);
        }
        FunctionCounter.builder("gradnav.packets", traffic, counts -> (double) counts.dropped())
                .tags("fate", "dropped", "cause", "ring_full")
                .register(registry);
        for (Outlet outlet : List.of(downlink.telemetry, downlink.recorder)) {
            FunctionCounter.builder("gradnav.output.dropped", outlet, queue -> (double) queue.lost())
                    .tag("queue", Field.label(outlet.subject()))
                    .register(registry);
        }
    }

    void observe(Packet telemetry) {
        if (telemetry.is(SolutionPacket.LAYOUT)) {
            double variance = 0;
            for (int axis = 0; axis < 3; axis++) {
                variance += telemetry.get(SolutionPacket.COVARIANCE, SolutionPacket.covarianceIndex(axis, axis));
            }
            positionSigmaM = Math.sqrt(variance);
            mode = telemetry.getInt(SolutionPacket.MODE);
            shed.get(telemetry.getInt(SolutionPacket.SHED)).increment();
        } else if (telemetry.is(HealthPacket.LAYOUT)) {
            for (int type = 0; type < TYPES.size(); type++) {
                used.get(type).increment(telemetry.get(HealthPacket.USED, type));
                rejected.get(type).increment(telemetry.get(HealthPacket.REJECTED, type));
            }
        } else if (telemetry.is(TimingPacket.LAYOUT)) {
            double skipped = telemetry.get(TimingPacket.SKIPPED);
            for (double before = skipped; before >= 0; before -= Math.max(1, skipped / MOST_SKIPPED)) {
                latency.record(
                        (long) (1e3 * telemetry.get(TimingPacket.LATENCY) + before * periodNanos),
                        TimeUnit.NANOSECONDS);
            }
            for (int stage = 0; stage < Stage.COUNT; stage++) {
                stages.get(stage)
                        .record((long) (1e3 * telemetry.get(TimingPacket.STAGES, stage)), TimeUnit.NANOSECONDS);
            }
            misses.increment(telemetry.get(TimingPacket.MISSED) + telemetry.get(TimingPacket.SKIPPED));
            skips.increment(telemetry.get(TimingPacket.SKIPPED));
        }
    }
}
