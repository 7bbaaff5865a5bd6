package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.TestPacket;

/** A failure that a {@link TestPacket} has ordered for one thread, waiting to happen. */
final class InjectedFailure {
    private static final double LONGEST_BLOCK_S = 60;

    private final Subject subject;
    private final NanoClock clock;
    private volatile boolean throwing;
    private volatile long blockNanos;

    InjectedFailure(Subject subject, NanoClock clock) {
        this.subject = subject;
        this.clock = clock;
    }

    /** Takes the order in a slot, if it holds one for this subject. */
    void arm(Slot slot) {
        Packet packet = slot.packet;
        if (!slot.holdsAcceptedPacket()
                || !packet.is(TestPacket.LAYOUT)
                || packet.getInt(TestPacket.SUBJECT) != subject.ordinal()) {
            return;
        }
        if (TestPacket.action(packet) == TestPacket.Action.THROW) {
            throwing = true;
        } else if (TestPacket.action(packet) == TestPacket.Action.BLOCK) {
            blockNanos = (long) (1e9 * Math.min(packet.get(TestPacket.VALUE), LONGEST_BLOCK_S));
        }
    }

    /** Fails now, once, if ordered to. */
    void trigger() {
        if (blockNanos > 0) {
            clock.parkUntil(clock.nanos() + blockNanos, () -> false);
            blockNanos = 0;
        }
        if (throwing) {
            throwing = false;
            throw new IllegalStateException("thrown by a test command");
        }
    }
}
