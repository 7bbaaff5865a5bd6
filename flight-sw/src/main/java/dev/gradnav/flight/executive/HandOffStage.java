package dev.gradnav.flight.executive;

import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.TimingPacket;
import dev.gradnav.flight.packet.TrafficPacket;
import dev.gradnav.flight.upload.Schedule;
import java.util.Arrays;

/** Passes each slot's results to the queues, and adds what only the end of the pipeline knows: timing and totals. */
final class HandOffStage extends Stage {
    private static final int FRAMES_PER_TRAFFIC_PACKET = 10;

    private final Schedule schedule;
    private final NanoClock clock;
    private final Downlink downlink;
    private final Traffic traffic;
    private final ValidateStage validate;
    private final FrameMeters meters;
    private final EventLog events;
    private final Packet packet = new Packet();
    private final long[] frameNanos = new long[COUNT];
    private double timeS;

    HandOffStage(Schedule schedule, FlightOptions options, Downlink downlink, Traffic traffic, ValidateStage validate) {
        super(HAND_OFF, options.clock());
        this.schedule = schedule;
        this.clock = options.clock();
        this.downlink = downlink;
        this.traffic = traffic;
        this.validate = validate;
        meters = new FrameMeters(options.registry());
        events = new EventLog(downlink);
        timeS = schedule.startS();
    }

    @Override
    void process(Slot slot) {
        long start = clock.nanos();
        if (slot.kind == Slot.Kind.PACKET) {
            traffic.add(slot.verdict);
        }
        downlink.record(slot);
        slot.outbox.drain(packet, downlink);
        long published = clock.nanos();
        frameNanos[VALIDATE] += slot.stageNanos[VALIDATE];
        frameNanos[NAVIGATE] += slot.stageNanos[NAVIGATE];
        frameNanos[HAND_OFF] += published - start;
        if (slot.kind == Slot.Kind.TICK) {
            closeFrame(slot.tick, published - slot.tick.releaseNanos);
        }
    }

    @Override
    void recover(Slot slot) {
        events.report(EventKind.STAGE_FAILED, Subject.HAND_OFF, 0);
    }

    void publishTraffic() {
        traffic.writeTo(packet.begin(TrafficPacket.LAYOUT, timeS));
        downlink.accept(packet.set(TrafficPacket.MISSING, (double) validate.missing())
                .set(TrafficPacket.TELEMETRY_DROPPED, (double) downlink.telemetry.lost())
                .set(TrafficPacket.RECORDS_DROPPED, (double) downlink.recorder.lost()));
    }

    private void closeFrame(Tick tick, long latencyNanos) {
        timeS = schedule.timeOf(tick.frame);
        events.setFrame(tick.frame, timeS);
        double latencyMs = (double) latencyNanos / 1e6;
        boolean missed = latencyMs > schedule.deadlineMs();
        if (missed) {
            events.report(EventKind.DEADLINE_MISSED, Subject.NONE, latencyMs);
        }
        if (tick.frame % FRAMES_PER_TRAFFIC_PACKET == 0) {
            publishTraffic();
        }
        packet.begin(TimingPacket.LAYOUT, timeS)
                .set(TimingPacket.LATENCY, latencyMs * 1e3)
                .set(TimingPacket.MISSED, missed ? 1 : 0)
                .set(TimingPacket.CAUGHT_UP, tick.caughtUp ? 1 : 0)
                .set(TimingPacket.SKIPPED, (double) tick.skipped);
        for (int stage = 0; stage < COUNT; stage++) {
            packet.set(TimingPacket.STAGES, stage, (double) frameNanos[stage] / 1e3);
        }
        downlink.accept(packet);
        meters.record(latencyNanos, frameNanos, missed);
        Arrays.fill(frameNanos, 0);
    }
}
