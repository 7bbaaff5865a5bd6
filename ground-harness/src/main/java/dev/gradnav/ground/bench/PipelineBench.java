package dev.gradnav.ground.bench;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.executive.Executive;
import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.executive.Waiting;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.run.AllocationProbe;
import dev.gradnav.ground.score.FrameAssembler;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.score.TimeHistogram;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Measures the whole pipeline, with its ring and its threads, flying the augmented filter. */
final class PipelineBench {
    private static final List<Double> RATES_HZ = List.of(10.0, 100.0, 200.0, 500.0, 1000.0, 2000.0, 5000.0);

    /** A rate holds if no more than this share of its frames are late or skipped. */
    private static final double TOLERATED_MISSES = 0.01;

    private static final int CATCH_UP_FRAMES = 3;
    private static final long LEAD_NANOS = 5_000_000;

    private final Workload workload;
    private final Upload upload;
    private final Waiting waiting;
    private final Duration time;
    private double allocatedBytesPerFrame = Double.NaN;

    PipelineBench(Workload workload, Waiting waiting, Duration time) {
        this.workload = workload;
        this.waiting = waiting;
        this.time = time;
        upload = workload.upload(FilterKind.AUGMENTED);
    }

    BenchResult.Pipeline measure() {
        // The first pass gets the stages compiled.
        perSecond(() -> lockstep(upload));
        double frames = perSecond(() -> lockstep(upload));
        List<Packet> packets = workload.frames().stream().flatMap(List::stream).toList();
        double validated = perSecond(() -> packets.stream()
                .filter(packet -> PacketCheck.verdict(packet) == Verdict.ACCEPTED)
                .count());
        double throughRing = throughRing();
        allocatedBytesPerFrame = Arrays.stream(FilterKind.values())
                .map(workload::upload)
                .mapToDouble(this::allocation)
                .max()
                .orElseThrow();
        List<BenchResult.Rate> rates = RATES_HZ.stream().map(this::paced).toList();
        return new BenchResult.Pipeline(
                frames,
                validated,
                throughRing,
                rates.stream()
                        .filter(BenchResult.Rate::held)
                        .map(BenchResult.Rate::hz)
                        .max(Double::compare)
                        .orElse(null),
                rates);
    }

    /** By the validate and navigate stages, with the filter that allocates most. Ask after {@link #measure}. */
    double allocatedBytesPerFrame() {
        return allocatedBytesPerFrame;
    }

    private long lockstep(Upload flown) {
        try (FlightSoftware software = new FlightSoftware(flown, new FlightOptions().waiting(waiting))) {
            fly(software, frame -> {});
        }
        return workload.frames().size();
    }

    private double allocation(Upload flown) {
        lockstep(flown);
        try (FlightSoftware software =
                new FlightSoftware(flown, AllocationProbe.metered(new FlightOptions().waiting(waiting)))) {
            AllocationProbe probe =
                    new AllocationProbe(software, flown.schedule().lastFrame());
            fly(software, probe::flown);
            Summary.Allocation counted = requireNonNull(probe.result());
            return (double) counted.bytes() / (double) counted.frames();
        }
    }

    private void fly(FlightSoftware software, LongConsumer flown) {
        for (int frame = 0; frame < workload.frames().size(); frame++) {
            workload.frames().get(frame).forEach(software::accept);
            software.step(frame);
            flown.accept(frame);
        }
    }

    /** One frame's packets again and again. Each is checked in full, and then found to be a duplicate. */
    private double throughRing() {
        List<Packet> packets = workload.frames().get(0);
        int repeats = 10_000;
        try (FlightSoftware software = new FlightSoftware(upload, new FlightOptions().waiting(waiting))) {
            return perSecond(() -> {
                IntStream.range(0, repeats).forEach(repeat -> packets.forEach(software::accept));
                return (long) repeats * packets.size();
            });
        }
    }

    /** Each frame does the work of 30 s of flight, whatever the rate. A frame that sheds work counts as missed. */
    private BenchResult.Rate paced(double hz) {
        Schedule real = upload.schedule();
        long frames = Math.max(2, Math.round(hz * (double) time.toMillis() / 1e3));
        TimeHistogram latency = new TimeHistogram();
        AtomicLong met = new AtomicLong();
        for (long flown = 0; flown < frames; flown += real.lastFrame() + 1) {
            Schedule schedule = new Schedule(
                    real.startS(),
                    real.periodS(),
                    Math.min(real.lastFrame(), frames - flown - 1),
                    1e3 / hz,
                    real.windowS());
            FrameAssembler assembler = new FrameAssembler();
            pace(
                    schedule,
                    hz,
                    packet -> assembler.add(packet).ifPresent(frame -> {
                        latency.addFrame(
                                frame.timing().latencyUs(), frame.timing().skipped(), 1e6 / hz);
                        met.addAndGet(
                                frame.timing().missed() || frame.solution().shed() != Shedding.NONE ? 0 : 1);
                    }));
        }
        double missed = 1 - (double) met.get() / (double) frames;
        return new BenchResult.Rate(hz, frames, missed, missed <= TOLERATED_MISSES, BenchResult.curve(latency));
    }

    private void pace(Schedule schedule, double hz, PacketSink telemetry) {
        Upload paced = upload.withSchedule(schedule);
        try (FlightSoftware software = new FlightSoftware(
                paced, new FlightOptions().paced(true).waiting(waiting).telemetry(telemetry))) {
            LongConsumer deliver = frame -> workload.frames().get((int) frame).forEach(software::accept);
            MissionClock mission =
                    new MissionClock(System.nanoTime() + LEAD_NANOS, schedule.startS(), hz * schedule.periodS());
            new Executive(schedule, CATCH_UP_FRAMES, NanoClock.SYSTEM)
                    .run(0, () -> mission, deliver, software::release, () -> false);
        }
    }

    /** Repeats some work, which says how many things it did. */
    private double perSecond(LongSupplier work) {
        long start = System.nanoTime();
        long done = 0;
        do {
            done += work.getAsLong();
        } while (System.nanoTime() - start < time.toNanos());
        return (double) done / ((double) (System.nanoTime() - start) / 1e9);
    }
}
