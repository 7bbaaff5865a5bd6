package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PacketSink;
import java.nio.ByteBuffer;

/**
 * Finds the packets in a stream, however it is cut up and whatever lies between them. A packet is a plausible primary
 * header and a sound CRC. Where there is none, the search moves on by one byte.
 */
final class Deframer {
    private static final int PRIMARY_HEADER_BYTES = 6;
    private static final int SHORTEST_BYTES = 14;

    /** In the first four bytes: version 0, a secondary header, and not segmented. */
    private static final int FIXED_BITS = 0xE800C000;

    private static final int FIXED_VALUE = 0x0800C000;
    private static final int NONE = -1;
    private static final int INCOMPLETE = 0;

    private final Framing framing;
    private final ByteBuffer buffer = ByteBuffer.allocate(8 * Packet.MAX_BYTES);
    private final PacketSink packets;
    private final LinkCounts counts;
    private boolean inNoise;

    Deframer(Framing framing, LinkCounts counts, PacketSink packets) {
        this.framing = framing;
        this.counts = counts;
        this.packets = packets;
    }

    /** Whether these bytes would be found again as one packet. */
    static boolean isPacket(Packet packet) {
        return lengthAt(ByteBuffer.wrap(packet.bytes(), 0, packet.length()), 0) == packet.length()
                && packet.length() > 0;
    }

    /** Where the stream's next bytes go. There is always room. */
    ByteBuffer buffer() {
        return buffer;
    }

    /** Passes on each packet that is now whole, in a buffer of its own. */
    void scan() {
        buffer.flip();
        while (buffer.hasRemaining()) {
            int length = framedLengthAt(buffer.position());
            if (length > 0) {
                int at = buffer.position() + framing.markerBytes();
                inNoise = false;
                packets.accept(new Packet().load(buffer.array(), buffer.arrayOffset() + at, length));
                buffer.position(at + length);
            } else {
                // A damaged length could make the search wait for bytes that never come, so it looks ahead.
                int noise = length == NONE ? 1 : distanceToPacket();
                if (noise == 0) {
                    break;
                }
                discard(noise);
            }
        }
        buffer.compact();
    }

    /** The stream has ended, so what is left is no packet. */
    void end() {
        buffer.flip();
        if (buffer.hasRemaining()) {
            discard(buffer.remaining());
        }
        buffer.clear();
    }

    private void discard(int bytes) {
        counts.add(LinkCounts.Item.DAMAGED, inNoise ? 0 : 1);
        counts.add(LinkCounts.Item.NOISE_BYTES, bytes);
        inNoise = true;
        buffer.position(buffer.position() + bytes);
    }

    /** Zero if there is no whole packet further on. */
    private int distanceToPacket() {
        for (int at = buffer.position() + 1; at < buffer.limit(); at++) {
            if (framedLengthAt(at) > 0) {
                return at - buffer.position();
            }
        }
        return 0;
    }

    private int framedLengthAt(int at) {
        if (framing == Framing.MARKED && buffer.limit() - at >= Integer.BYTES && buffer.getInt(at) != Framing.MARKER) {
            return NONE;
        }
        return lengthAt(buffer, at + framing.markerBytes());
    }

    private static int lengthAt(ByteBuffer bytes, int at) {
        if (bytes.limit() - at < PRIMARY_HEADER_BYTES) {
            return INCOMPLETE;
        }
        int length = bytes.getChar(at + Integer.BYTES) + PRIMARY_HEADER_BYTES + 1;
        if ((bytes.getInt(at) & FIXED_BITS) != FIXED_VALUE || length < SHORTEST_BYTES || length > Packet.MAX_BYTES) {
            return NONE;
        }
        if (bytes.limit() - at < length) {
            return INCOMPLETE;
        }
        return PacketCheck.isWhole(new Packet().load(bytes.array(), bytes.arrayOffset() + at, length)) ? length : NONE;
    }
}
