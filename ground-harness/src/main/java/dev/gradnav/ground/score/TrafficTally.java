package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.TrafficPacket;
import dev.gradnav.flight.packet.Verdict;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the latest traffic totals of each start of the flight software, and adds them up. */
final class TrafficTally {
    private final List<Packet> starts = new ArrayList<>();

    private boolean any;

    TrafficTally() {
        restart();
    }

    /** The totals begin again from zero. */
    void restart() {
        starts.add(new Packet().begin(TrafficPacket.LAYOUT, 0));
    }

    boolean hasAny() {
        return any;
    }

    /** A rig sees a restart only as totals that have fallen. */
    void add(Packet traffic) {
        any = true;
        if (traffic.get(TrafficPacket.RECEIVED) < starts.get(starts.size() - 1).get(TrafficPacket.RECEIVED)) {
            restart();
        }
        starts.get(starts.size() - 1).load(traffic);
    }

    Summary.Packets result() {
        Map<String, Long> causes = new LinkedHashMap<>();
        for (Verdict verdict : EnumSet.complementOf(EnumSet.of(Verdict.ACCEPTED))) {
            long count = total(TrafficPacket.VERDICTS, verdict.ordinal());
            if (count > 0) {
                causes.put(Field.label(verdict), count);
            }
        }
        return new Summary.Packets(
                total(TrafficPacket.RECEIVED, 0),
                total(TrafficPacket.VERDICTS, Verdict.ACCEPTED.ordinal()),
                causes.values().stream().mapToLong(Long::longValue).sum(),
                total(TrafficPacket.DROPPED, 0),
                causes,
                total(TrafficPacket.MISSING, 0),
                total(TrafficPacket.TELEMETRY_DROPPED, 0),
                total(TrafficPacket.RECORDS_DROPPED, 0));
    }

    private long total(Field field, int component) {
        return starts.stream()
                .mapToLong(packet -> (long) packet.get(field, component))
                .sum();
    }
}
