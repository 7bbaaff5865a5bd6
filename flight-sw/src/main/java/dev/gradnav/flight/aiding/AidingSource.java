package dev.gradnav.flight.aiding;

import dev.gradnav.flight.filter.Channels;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Verdict;
import java.util.Optional;

/**
 * One type of measurement in one navigator. It takes its packets, offers scalar measurements to the filter, judges its
 * sensors and saves itself. One thread calls it, and it should allocate nothing once it is built.
 */
public interface AidingSource {
    /** What the operator's control command calls it. */
    MeasurementType type();

    /** The channels whose measurements count as its own. */
    Channels channels();

    /** Whether a sound sensor packet or command is for this source. */
    boolean takes(Packet packet);

    /** Files a sensor packet whose time tag lies within the window. */
    Verdict file(Packet packet);

    /** Learns the verdict on each of its sensor packets, of those outside the window too. */
    void arrived(Packet packet, Verdict verdict, double nextFrameS);

    /** Obeys one of its commands. */
    default Verdict obey(Packet command, double nowS) {
        return Verdict.NOT_PERMITTED;
    }

    default void beginFrame(double nowS) {}

    /** Offers the measurements that are waiting, as far as the control and the shedding level allow. */
    void update(double nowS, Control control, Shedding shed, Correction correction);

    /** Called once every source's update has been applied. */
    default void afterUpdate(double nowS, Control control) {}

    /** Sets any field of the health packet that is its own. */
    default void describe(Packet health) {}

    /** Publishes any telemetry of its own. */
    default void endFrame() {}

    SourceMonitor monitor();

    /** Its way of finding the position with no orbit to start from, if it has one. */
    default Optional<PositionFixes> fixes() {
        return Optional.empty();
    }

    /** Gives up on every sample that is waiting, after a frame has failed. */
    void discardPending();

    /** Drops every sample, as a reset of the computer does. */
    void clear();

    /** Adds all that a restart needs. */
    void declareSaved(StateSections sections);
}
