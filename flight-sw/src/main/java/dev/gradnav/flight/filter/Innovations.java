package dev.gradnav.flight.filter;

import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import java.util.Arrays;

/** What became of each scalar measurement in the present frame. */
public final class Innovations {
    private static final int CHANNELS = InnovationPacket.DRAG_CHANNEL + 1;

    private final Packet packet = new Packet();
    private final int[] used = new int[CHANNELS];
    private final int[] rejected = new int[CHANNELS];

    public void begin(double timeS) {
        packet.begin(InnovationPacket.LAYOUT, timeS);
        Arrays.fill(used, 0);
        Arrays.fill(rejected, 0);
    }

    public int used(MeasurementType type) {
        return total(used, type);
    }

    public int rejected(MeasurementType type) {
        return total(rejected, type);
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

    private static int total(int[] counts, MeasurementType type) {
        if (type == MeasurementType.REFRACTION) {
            return counts[InnovationPacket.REFRACTION_CHANNEL];
        }
        int sum = 0;
        for (int channel = 0; channel < GradientComponent.COUNT; channel++) {
            sum += counts[channel];
        }
        return sum;
    }
}
