package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.TrafficPacket;
import dev.gradnav.flight.packet.Verdict;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/** The count of packets by fate. Any thread may read it. */
public final class Traffic {
    private final AtomicLongArray verdicts = new AtomicLongArray(Verdict.values().length);
    private final AtomicLong dropped = new AtomicLong();

    private final AtomicLong missing = new AtomicLong();

    Traffic() {}

    /** The packets that have left the ring with this verdict. */
    public long count(Verdict verdict) {
        return verdicts.get(verdict.ordinal());
    }

    /** The packets for which the ring had no room. */
    public long dropped() {
        return dropped.get();
    }

    @Override
    public String toString() {
        long handled = Arrays.stream(Verdict.values()).mapToLong(this::count).sum();
        return count(Verdict.ACCEPTED) + " accepted, " + (handled - count(Verdict.ACCEPTED)) + " rejected, " + dropped()
                + " dropped";
    }

    void add(Verdict verdict) {
        verdicts.incrementAndGet(verdict.ordinal());
    }

    /** Counts packets that the sequence counts have jumped over. */
    void miss(int packets) {
        missing.addAndGet(packets);
    }

    long missing() {
        return missing.get();
    }

    void drop() {
        dropped.incrementAndGet();
    }

    void writeTo(Packet packet) {
        long received = dropped();
        packet.set(TrafficPacket.DROPPED, (double) received);
        for (int verdict = 0; verdict < verdicts.length(); verdict++) {
            long count = verdicts.get(verdict);
            packet.set(TrafficPacket.VERDICTS, verdict, (double) count);
            received += count;
        }
        packet.set(TrafficPacket.RECEIVED, (double) received).set(TrafficPacket.MISSING, (double) missing.get());
    }
}
