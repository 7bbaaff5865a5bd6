package dev.gradnav.flight.sample;

import dev.gradnav.flight.packet.Packet;
import java.nio.ByteBuffer;

/** One reading of one sensor, in storage that a {@link TimeSeries} reuses. */
public abstract class Sample {
    private double timeS;
    private boolean pending;

    Sample() {}

    public double timeS() {
        return timeS;
    }

    /** Whether the filter has yet to deal with this sample. */
    public boolean pending() {
        return pending;
    }

    public void retire() {
        pending = false;
    }

    void read(Packet packet) {
        timeS = packet.timeS();
        pending = true;
    }

    void save(ByteBuffer out) {
        out.putDouble(timeS).put((byte) (pending ? 1 : 0));
    }

    void restore(ByteBuffer in) {
        timeS = in.getDouble();
        pending = in.get() != 0;
    }
}
