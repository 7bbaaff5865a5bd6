package dev.gradnav.flight.navigator;

import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.Verdict;

/**
 * What the executive runs: it takes checked packets and frame ticks, and publishes solutions. One thread calls it. A
 * flight replays exactly only if its output depends on the order of those calls and on nothing else.
 */
public interface Navigator {
    /** Makes a navigator for one flight. */
    @FunctionalInterface
    interface Factory {
        Navigator create(NavigatorContext context);
    }

    /** Takes a sound sensor packet or command. Its bytes are reused after the call. */
    Verdict receive(Packet packet);

    /** Flies one frame, and publishes its {@link SolutionPacket}. Frames rise, but some may have been skipped. */
    void fly(long frame, Shedding shed);

    /** Flies a frame again after {@link #fly} threw. */
    default void retry(long frame) {
        fly(frame, Shedding.PREDICTION_ONLY);
    }

    /** Adds all that a restart needs. By default nothing is saved, and a restart begins from the first guess. */
    default void declareSaved(StateSections sections) {}
}
