package dev.gradnav.flight.aiding;

import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;

/** A kind of aiding source, before any flight. It holds no state, so it may serve many navigators. */
public interface AidingPlan {
    /** Unique among a flight's sources. It names the source's sections in the upload and in a checkpoint. */
    String name();

    /** Whether a flight with this upload has the source at all. */
    default boolean isFlown(Upload upload) {
        return true;
    }

    /**
     * Whether its data could be falsified. The navigator then keeps a second solution without it, checks the first
     * against that, and takes that if the source has misled the filter. This doubles the work of a frame.
     */
    default boolean canBeSpoofed() {
        return false;
    }

    /** Adds the parameters that the filter must carry for it. */
    default void declare(Upload upload, StateList states) {}

    /** A new source, for a filter that has those parameters. */
    AidingSource start(AidingContext context);

    /** A maker of plausible packets, with which the frame path is compiled before a flight. */
    default Rehearsal rehearsal(Upload upload) {
        return (state, frame, sink) -> {};
    }

    /** Makes up a sensor's packets. */
    @FunctionalInterface
    interface Rehearsal {
        /** Sends the sealed packets of one frame, as read on an orbit. */
        void sense(OrbitState state, int frame, PacketSink sink);
    }
}
