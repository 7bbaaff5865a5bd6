package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.ClockDecisionPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCatalog;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.Verdict;
import java.util.Arrays;

/** Judges each packet by its bytes, and follows the sensors' sequence counts. */
final class ValidateStage extends Stage {
    private final int[] expectedCount = new int[PacketCatalog.APIDS];
    private final Traffic traffic;

    ValidateStage(FlightOptions options, Traffic traffic) {
        super(VALIDATE, options);
        this.traffic = traffic;
        Arrays.fill(expectedCount, -1);
    }

    @Override
    void process(Slot slot) {
        if (!slot.holdsAcceptedPacket()) {
            return;
        }
        slot.verdict = PacketCheck.verdict(slot.packet);
        if (slot.verdict == Verdict.ACCEPTED) {
            switch (slot.packet.layout().kind()) {
                case SENSOR -> follow(slot.packet);
                case COMMAND -> {}
                case TELEMETRY, LINK ->
                    slot.verdict = slot.packet.is(ClockDecisionPacket.LAYOUT) ? Verdict.ACCEPTED : Verdict.UNKNOWN_APID;
            }
        }
    }

    @Override
    void recover(Slot slot) {
        slot.verdict = Verdict.INTERNAL_ERROR;
    }

    /** A count in the half of the cycle behind the expected one is a repeat or a straggler, and leaves no gap. */
    private void follow(Packet packet) {
        int expected = expectedCount[packet.apid()];
        int gap = expected < 0 ? 0 : Math.floorMod(packet.sequenceCount() - expected, Packet.SEQUENCE_MODULUS);
        if (gap < Packet.SEQUENCE_MODULUS / 2) {
            expectedCount[packet.apid()] = packet.sequenceCount() + 1;
            if (gap > 0) {
                traffic.miss(gap);
            }
        }
    }
}
