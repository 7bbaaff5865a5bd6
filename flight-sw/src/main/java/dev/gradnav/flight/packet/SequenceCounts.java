package dev.gradnav.flight.packet;

/** A sender's next sequence count for each APID. */
public final class SequenceCounts {
    private final int[] next = new int[PacketCatalog.APIDS];

    /** Seals a packet with the next count of its APID. */
    public Packet seal(Packet packet) {
        return packet.seal(next[packet.apid()]++);
    }
}
