package dev.gradnav.sim.instrument;

import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Packet;

/** A gradiometer of either build, as far as a fault needs to know it. Each method changes a reading in its packet. */
public interface GradientInstrument extends Instrument {
    /** The white noise that a component usually has. */
    double whiteNoiseE(GradientComponent component);

    /** Makes a component read higher. */
    void add(Packet packet, GradientComponent component, double errorE);

    /** Multiplies the whole reading, biases too. */
    void scale(Packet packet, double factor);

    /** Makes all that is sensed along one axis read zero. */
    void fail(Packet packet, int axis);
}
