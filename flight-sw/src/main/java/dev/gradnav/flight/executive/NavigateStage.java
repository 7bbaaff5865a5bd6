package dev.gradnav.flight.executive;

import dev.gradnav.flight.navigator.Navigator;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Upload;

/** Runs the {@link Navigator}. This stage's thread is the only one that touches the filter. */
final class NavigateStage extends Stage {
    private final Navigator navigator;
    private Outbox outbox = new Outbox();

    NavigateStage(Upload upload, NanoClock clock) {
        super(NAVIGATE, clock);
        navigator = new Navigator(upload, packet -> outbox.accept(packet));
    }

    @Override
    void process(Slot slot) {
        outbox = slot.outbox;
        if (slot.kind == Slot.Kind.TICK) {
            navigator.fly(slot.tick.frame);
            return;
        }
        if (slot.verdict == Verdict.ACCEPTED) {
            slot.verdict = navigator.receive(slot.packet);
        }
        if (slot.verdict != Verdict.ACCEPTED) {
            navigator.events().report(EventKind.PACKET_REJECTED, Subject.NONE, slot.verdict, 0);
        }
    }

    @Override
    void recover(Slot slot) {
        slot.verdict = Verdict.INTERNAL_ERROR;
    }
}
