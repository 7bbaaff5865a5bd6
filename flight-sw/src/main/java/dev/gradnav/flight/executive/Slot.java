package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.ClockDecisionPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Verdict;

/** One preallocated entry of the ring: a packet or a tick, and what the stages made of it. */
final class Slot {
    enum Kind {
        PACKET,
        TICK
    }

    final Packet packet = new Packet();
    final Tick tick = new Tick();
    final Outbox outbox = new Outbox();
    final long[] stageNanos = new long[Stage.COUNT];
    Kind kind = Kind.PACKET;
    Verdict verdict = Verdict.ACCEPTED;

    /** Whether the link gave the verdict, which a replay then cannot work out for itself. */
    boolean refused;

    Slot reuse(Kind newKind) {
        refused = false;
        kind = newKind;
        verdict = Verdict.ACCEPTED;
        outbox.clear();
        return this;
    }

    boolean holdsClockDecision() {
        return holdsAcceptedPacket() && packet.is(ClockDecisionPacket.LAYOUT);
    }

    boolean holdsAcceptedPacket() {
        return kind == Kind.PACKET && verdict == Verdict.ACCEPTED;
    }
}
