package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.Packet;
import java.nio.ByteBuffer;

/** How packets lie in a stream of bytes. */
public enum Framing {
    /** End to end, as on TCP. */
    PLAIN(0),
    /** Each after the CCSDS attached sync marker, as on a serial line. */
    MARKED(Integer.BYTES);

    static final int MARKER = 0x1ACFFC1D;

    private final int markerBytes;

    Framing(int markerBytes) {
        this.markerBytes = markerBytes;
    }

    /** The bytes that come before each packet. */
    public int markerBytes() {
        return markerBytes;
    }

    byte[] frame(Packet packet) {
        ByteBuffer framed = ByteBuffer.allocate(markerBytes + packet.length());
        if (this == MARKED) {
            framed.putInt(MARKER);
        }
        return framed.put(packet.bytes(), 0, packet.length()).array();
    }
}
