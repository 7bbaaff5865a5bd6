package dev.gradnav.flight.sample;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.Packet;

/** One reading of one sensor, in storage that a {@link TimeSeries} reuses. */
public abstract class Sample {
    private double timeS;
    private boolean pending;

    protected Sample() {}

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

    /** Takes the place of an older sample. */
    protected void read(Packet packet) {
        timeS = packet.timeS();
        pending = true;
    }

    protected void transfer(StateImage image) {
        timeS = image.real(timeS);
        pending = image.flag(pending);
    }
}
