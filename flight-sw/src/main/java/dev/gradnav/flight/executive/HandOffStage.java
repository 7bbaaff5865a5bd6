package dev.gradnav.flight.executive;

import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.TimelinePacket;
import dev.gradnav.flight.packet.TimingPacket;
import dev.gradnav.flight.packet.TrafficPacket;
import dev.gradnav.flight.upload.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/** Passes each slot's results to the queues, and adds what only the end of the pipeline knows: timing and totals. */
final class HandOffStage extends Stage {
    private static final int FRAMES_PER_TRAFFIC_PACKET = 10;

    /** A count kept by another thread, which is reported each time it is found to have risen. */
    private static final class Watched {
        final EventKind kind;
        final Subject subject;
        final LongSupplier count;
        long reported;

        Watched(EventKind kind, Subject subject, LongSupplier count) {
            this.kind = kind;
            this.subject = subject;
            this.count = count;
        }
    }

    private final Schedule schedule;
    private final Downlink downlink;
    private final Traffic traffic;
    private final EventLog events;
    private final List<Watched> watched;
    private final Packet packet = new Packet();
    private final long[] frameNanos = new long[COUNT];
    private final boolean everyTimeline;
    private double timeS;
    private boolean recorded;

    HandOffStage(
            Schedule schedule, FlightOptions options, Downlink downlink, Traffic traffic, Checkpointer checkpoints) {
        super(HAND_OFF, options);
        everyTimeline = options.everyTimeline();
        this.schedule = schedule;
        this.downlink = downlink;
        this.traffic = traffic;
        events = new EventLog(downlink);
        timeS = schedule.startS();
        watched = List.of(
                new Watched(EventKind.PACKETS_DROPPED, Subject.NONE, traffic::dropped),
                new Watched(EventKind.OUTPUT_DROPPED, Subject.TELEMETRY, downlink.telemetry::lost),
                new Watched(EventKind.OUTPUT_DROPPED, Subject.RECORDER, downlink.recorder::lost),
                new Watched(EventKind.PACKETS_MISSING, Subject.NONE, traffic::missing),
                new Watched(EventKind.CHECKPOINT_SAVED, Subject.NONE, checkpoints::requestsSaved),
                new Watched(EventKind.CHECKPOINT_FAILED, Subject.NONE, checkpoints::failures));
    }

    @Override
    void process(Slot slot) {
        long start = clock.nanos();
        if (!recorded) {
            recorded = true;
            if (slot.kind == Slot.Kind.PACKET && !slot.holdsClockDecision()) {
                traffic.add(slot.verdict);
            }
            downlink.record(slot);
        }
        boolean urgent = slot.kind == Slot.Kind.TICK || !slot.outbox.isEmpty();
        slot.outbox.drain(packet, downlink);
        slot.outbox.clear();
        endWork(slot);
        long published = clock.nanos();
        frameNanos[VALIDATE] += slot.stageNanos[VALIDATE];
        frameNanos[NAVIGATE] += slot.stageNanos[NAVIGATE];
        frameNanos[HAND_OFF] += published - start;
        if (slot.kind == Slot.Kind.TICK && !slot.tick.stalled) {
            closeFrame(slot, published - slot.tick.releaseNanos);
        }
        if (urgent) {
            downlink.release();
        }
        recorded = false;
    }

    /** Tries once more, leaving out what was already done. */
    @Override
    void recover(Slot slot) {
        try {
            if (slot.kind == Slot.Kind.TICK) {
                events.setFrame(slot.tick.frame, schedule.timeOf(slot.tick.frame));
            }
            events.report(EventKind.STAGE_FAILED, Subject.HAND_OFF, 0);
            process(slot);
        } finally {
            recorded = false;
        }
    }

    void publishTotals() {
        for (int i = 0; i < watched.size(); i++) {
            Watched one = watched.get(i);
            long count = one.count.getAsLong();
            if (count > one.reported) {
                one.reported = count;
                events.report(one.kind, one.subject, (double) count);
            }
        }
        traffic.writeTo(packet.begin(TrafficPacket.LAYOUT, timeS));
        downlink.accept(packet.set(TrafficPacket.TELEMETRY_DROPPED, (double) downlink.telemetry.lost())
                .set(TrafficPacket.RECORDS_DROPPED, (double) downlink.recorder.lost()));
    }

    private void publishTimeline(Slot slot, long latencyNanos) {
        Tick tick = slot.tick;
        packet.begin(TimelinePacket.LAYOUT, timeS)
                .set(TimelinePacket.FRAME, (double) tick.frame)
                .set(TimelinePacket.RELEASE, (double) tick.releaseNanos / 1e3)
                .set(TimelinePacket.WOKE, (double) (tick.wokeNanos - tick.releaseNanos) / 1e3);
        for (int stage = 0; stage < COUNT; stage++) {
            long began = tick.beganNanos[stage] - tick.releaseNanos;
            packet.set(TimelinePacket.BEGAN, stage, (double) began / 1e3)
                    .set(
                            TimelinePacket.ENDED,
                            stage,
                            (double) (stage == HAND_OFF ? latencyNanos : began + slot.stageNanos[stage]) / 1e3)
                    .set(TimelinePacket.CPU, stage, (double) tick.cpuNanos[stage] / 1e3);
        }
        downlink.accept(packet);
    }

    private void closeFrame(Slot slot, long latencyNanos) {
        Tick tick = slot.tick;
        timeS = schedule.timeOf(tick.frame);
        events.setFrame(tick.frame, timeS);
        double latencyMs = (double) latencyNanos / 1e6;
        boolean missed = latencyMs > schedule.deadlineMs();
        if (missed) {
            events.report(EventKind.DEADLINE_MISSED, Subject.NONE, latencyMs);
        }
        if (missed || everyTimeline) {
            publishTimeline(slot, latencyNanos);
        }
        if (tick.caughtUp) {
            events.report(EventKind.CATCHING_UP, Subject.NONE, 0);
        }
        if (tick.skipped > 0) {
            events.report(EventKind.FRAMES_SKIPPED, Subject.NONE, (double) tick.skipped);
        }
        if (tick.frame % FRAMES_PER_TRAFFIC_PACKET == 0) {
            publishTotals();
        }
        packet.begin(TimingPacket.LAYOUT, timeS)
                .set(TimingPacket.LATENCY, latencyMs * 1e3)
                .set(TimingPacket.MISSED, missed ? 1 : 0)
                .set(TimingPacket.CAUGHT_UP, tick.caughtUp ? 1 : 0)
                .set(TimingPacket.SKIPPED, (double) Math.max(0, tick.skipped));
        for (int stage = 0; stage < COUNT; stage++) {
            packet.set(TimingPacket.STAGES, stage, (double) frameNanos[stage] / 1e3);
        }
        downlink.accept(packet);
        Arrays.fill(frameNanos, 0);
    }
}
