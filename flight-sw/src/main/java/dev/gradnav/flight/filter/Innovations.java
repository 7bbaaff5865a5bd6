package dev.gradnav.flight.filter;

import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.packet.Packet;
import java.util.Arrays;

/** What became of each scalar measurement in the present frame. */
public final class Innovations {
    private static final int CHANNELS = 64;

    private final Packet packet = new Packet();
    private final int[] used = new int[CHANNELS];
    private final int[] rejected = new int[CHANNELS];
    private int free = InnovationPacket.FIRST_FREE_CHANNEL;

    /** Channels that no other source has. */
    Channels reserve(int count) {
        if (count < 1 || free + count > CHANNELS) {
            throw new IllegalArgumentException(
                    "a source needs from 1 to " + (CHANNELS - free) + " channels, not " + count);
        }
        free += count;
        return new Channels(free - count, count);
    }

    void begin(double timeS) {
        packet.begin(InnovationPacket.LAYOUT, timeS);
        Arrays.fill(used, 0);
        Arrays.fill(rejected, 0);
    }

    public int used(Channels channels) {
        return total(used, channels);
    }

    public int rejected(Channels channels) {
        return total(rejected, channels);
    }

    /** The frame's innovations as telemetry. */
    public Packet packet() {
        return packet;
    }

    /** Counts a measurement that failed before it had an innovation. */
    void reject(int channel) {
        rejected[channel]++;
    }

    void add(int channel, double innovation, double variance, boolean wasUsed) {
        (wasUsed ? used : rejected)[channel]++;
        if (packet.entries() < InnovationPacket.MAX_INNOVATIONS) {
            int entry = packet.addEntry();
            packet.set(entry, InnovationPacket.CHANNEL, 0, channel)
                    .set(entry, InnovationPacket.USED, 0, wasUsed ? 1 : 0)
                    .set(
                            entry,
                            InnovationPacket.INNOVATION,
                            0,
                            Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, innovation)))
                    .set(entry, InnovationPacket.SIGMA, 0, Math.min(Float.MAX_VALUE, Math.sqrt(variance)));
        }
    }

    private static int total(int[] counts, Channels channels) {
        int sum = 0;
        for (int i = 0; i < channels.count(); i++) {
            sum += counts[channels.first() + i];
        }
        return sum;
    }
}
