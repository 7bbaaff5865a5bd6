package dev.gradnav.ground.timing;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.TimelinePacket;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * One frame from its scheduled release to its published solution, as spans that follow each other.
 *
 * @param releaseUs on the monotonic clock. The spans count from it
 */
public record Timeline(long frame, double releaseUs, List<Span> spans) {
    /** What a frame's time went on. */
    public enum Part {
        /**
         * Until the executive released it: the system was slow to wake that, or an earlier frame was still being flown.
         */
        WAKING,
        /** On the ring, behind its packets or between stages. */
        QUEUEING,
        VALIDATE,
        NAVIGATE,
        HAND_OFF,
        /** The JVM held every thread. */
        PAUSES,
        /** A stage had begun, but had no processor or was blocked. */
        REST
    }

    /** A stretch of wall time, and the processor time in it if it is a stage's. */
    public record Span(Part part, double fromUs, double toUs, double cpuUs) {}

    private static final List<Part> STAGES = List.of(Part.VALIDATE, Part.NAVIGATE, Part.HAND_OFF);

    public static Timeline of(Packet packet) {
        List<Span> spans = new ArrayList<>();
        double atUs = packet.get(TimelinePacket.WOKE);
        spans.add(new Span(Part.WAKING, 0, atUs, 0));
        for (int stage = 0; stage < STAGES.size(); stage++) {
            double beganUs = packet.get(TimelinePacket.BEGAN, stage);
            spans.add(new Span(Part.QUEUEING, atUs, beganUs, 0));
            atUs = packet.get(TimelinePacket.ENDED, stage);
            spans.add(new Span(STAGES.get(stage), beganUs, atUs, packet.get(TimelinePacket.CPU, stage)));
        }
        return new Timeline(
                packet.getLong(TimelinePacket.FRAME), packet.get(TimelinePacket.RELEASE), List.copyOf(spans));
    }

    public double latencyUs() {
        return spans.get(spans.size() - 1).toUs();
    }

    /** The pauses that fell into it. */
    public List<Pause> during(List<Pause> pauses) {
        return pauses.stream()
                .filter(pause -> pause.overlapUs(releaseUs, releaseUs + latencyUs()) > 0)
                .toList();
    }

    /** Its latency by part, in microseconds. They add up to the whole. */
    public Map<Part, Double> split(List<Pause> pauses) {
        Map<Part, Double> parts = new EnumMap<>(Part.class);
        List<Pause> own = during(pauses);
        for (Span span : spans) {
            double pausedUs = own.stream()
                    .mapToDouble(pause -> pause.overlapUs(releaseUs + span.fromUs(), releaseUs + span.toUs()))
                    .sum();
            double leftUs = span.toUs() - span.fromUs() - pausedUs;
            double ownUs = STAGES.contains(span.part()) ? Math.min(leftUs, span.cpuUs()) : leftUs;
            parts.merge(span.part(), ownUs, Double::sum);
            parts.merge(Part.PAUSES, pausedUs, Double::sum);
            parts.merge(Part.REST, leftUs - ownUs, Double::sum);
        }
        return parts;
    }
}
