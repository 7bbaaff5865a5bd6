package dev.gradnav.flight.sample;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.Packet;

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

    void transfer(StateImage image) {
        timeS = image.real(timeS);
        pending = image.flag(pending);
    }
}
