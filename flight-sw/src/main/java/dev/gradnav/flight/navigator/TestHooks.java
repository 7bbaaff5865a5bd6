package dev.gradnav.flight.navigator;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.TestPacket;

/** What a test command does to the navigator's memory. */
record TestHooks(StateGuard guard, Sources sources) {
    void injectFault(Packet command) {
        TestPacket.Action action = TestPacket.action(command);
        if (action == TestPacket.Action.FLIP) {
            guard.flip(command.getInt(TestPacket.VALUE));
        } else if (action == TestPacket.Action.RESET) {
            // The guard's copy stands for memory that survives a reset. The samples do not.
            guard.rollBack();
            for (Sources.Entry entry : sources.all) {
                entry.source.clear();
            }
        }
    }
}
