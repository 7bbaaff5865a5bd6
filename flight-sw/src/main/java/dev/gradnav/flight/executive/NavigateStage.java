package dev.gradnav.flight.executive;

import dev.gradnav.flight.navigator.NavigationLoop;
import dev.gradnav.flight.packet.CheckpointPacket;
import dev.gradnav.flight.packet.ClockDecisionPacket;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import java.util.function.Consumer;

/** Runs the {@link NavigationLoop}. No other stage touches the filter. */
final class NavigateStage extends Stage {
    private final NavigationLoop navigator;
    private final DeadlineBudget budget;
    private final Checkpointer checkpointer;
    private final Consumer<Throwable> failures;
    private final Outbox startUp = new Outbox();
    private final Packet scratch = new Packet();
    private final Schedule schedule;
    private Outbox outbox = startUp;

    /** The frames before this were passed over by setting the clock, and so were never due. */
    private long firstDueFrame;

    NavigateStage(Upload upload, FlightOptions options) {
        super(NAVIGATE, options);
        navigator = new NavigationLoop(upload, options.navigator(), packet -> outbox.accept(packet));
        failures = options.failures();
        schedule = upload.schedule();
        budget = new DeadlineBudget(upload.schedule().deadlineMs());
        Restart restart = options.restart();
        if (restart != null) {
            restart.checkpoint().ifPresent(navigator::restore);
            if (restart.refused() > 0) {
                navigator.events().report(EventKind.CHECKPOINT_REFUSED, Subject.NONE, restart.refused());
            }
            navigator.events().report(EventKind.RESTARTED, Subject.NONE, (double) navigator.nextFrame());
        }
        checkpointer = new Checkpointer(upload, navigator, options);
    }

    Checkpointer checkpointer() {
        return checkpointer;
    }

    /** Only for the thread that releases frames, between them. */
    long nextFrame() {
        return navigator.nextFrame();
    }

    @Override
    void process(Slot slot) {
        open(slot);
        if (slot.kind == Slot.Kind.TICK) {
            if (!slot.tick.stalled) {
                fly(slot);
            }
            return;
        }
        if (slot.verdict == Verdict.INTERNAL_ERROR) {
            navigator.events().report(EventKind.STAGE_FAILED, Subject.VALIDATE, 0);
        }
        if (slot.holdsClockDecision()) {
            clockChanged(slot.packet);
        } else if (slot.verdict == Verdict.ACCEPTED) {
            slot.verdict =
                    slot.packet.is(CheckpointPacket.LAYOUT) ? checkpointer.request() : navigator.receive(slot.packet);
        }
        navigator.announce(slot.packet, slot.verdict);
    }

    @Override
    void failed(Throwable cause) {
        failures.accept(cause);
    }

    @Override
    void recover(Slot slot) {
        slot.outbox.clear();
        open(slot);
        navigator.events().report(EventKind.STAGE_FAILED, Subject.NAVIGATE, 0);
        if (slot.kind == Slot.Kind.PACKET) {
            slot.verdict = Verdict.INTERNAL_ERROR;
        } else if (!slot.tick.stalled) {
            navigator.retry(slot.tick.frame);
        }
    }

    /** Sends the navigator's telemetry to this slot, after any from before the first one. */
    private void open(Slot slot) {
        outbox = slot.outbox;
        startUp.drain(scratch, outbox);
        startUp.clear();
        slot.tick.skipped = slot.tick.frame - Math.max(navigator.nextFrame(), firstDueFrame);
        slot.tick.stalled = navigator.stalled(slot.tick.frame);
    }

    private void clockChanged(Packet packet) {
        ClockDecisionPacket.Decision decision = ClockDecisionPacket.decision(packet);
        navigator.events().report(decision.event(), Subject.NONE, packet.get(ClockDecisionPacket.OFFSET));
        if (decision == ClockDecisionPacket.Decision.SET) {
            firstDueFrame = schedule.frameAtOrAfter(packet.timeS());
        }
    }

    private void fly(Slot slot) {
        Tick tick = slot.tick;
        long start = clock.nanos();
        if (tick.budgeted) {
            tick.shed = budget.choose(start - tick.releaseNanos);
        }
        navigator.fly(tick.frame, tick.shed);
        checkpointer.afterFrame();
        endWork(slot);
        budget.spent(tick.shed, clock.nanos() - start);
    }
}
