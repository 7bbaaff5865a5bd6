package dev.gradnav.sim.fault;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.sim.truth.Pose;

/** One reading on its way out of an instrument, which a fault may change. */
public final class Reading {
    private final Object instrument;
    private final Pose pose;
    private final double elapsedS;
    private final Packet packet;
    private boolean dropped;
    private boolean stuck;

    /** {@code elapsedS} is the time since the start of the run. */
    public Reading(Object instrument, Pose pose, double elapsedS, Packet packet) {
        this.instrument = instrument;
        this.pose = pose;
        this.elapsedS = elapsedS;
        this.packet = packet;
    }

    /** The instrument that took it, for a fault that depends on how that is built. */
    public <T> T instrument(Class<T> type) {
        return type.cast(instrument);
    }

    /** The truth when it was taken. */
    public Pose pose() {
        return pose;
    }

    public double sinceOnsetS(Fault fault) {
        return elapsedS - fault.atS();
    }

    /** The packet, which is not sealed yet. */
    public Packet packet() {
        return packet;
    }

    /** Nothing is sent. */
    public void drop() {
        dropped = true;
    }

    /** The reading before is sent again, with this one's time. */
    public void repeatPrevious() {
        stuck = true;
    }

    public boolean isDropped() {
        return dropped;
    }

    public boolean repeatsPrevious() {
        return stuck;
    }
}
