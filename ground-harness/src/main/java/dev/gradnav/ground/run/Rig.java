package dev.gradnav.ground.run;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.link.Answers;
import dev.gradnav.ground.link.FlightClient;
import dev.gradnav.ground.link.FlightProgram;
import dev.gradnav.ground.operator.Operator;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What the two ways of feeding flight software share: finding it, and knowing when to give up. */
final class Rig {
    /** After this long without a status, software that sends only solutions is looked for too. */
    private static final Duration BEFORE_PROBING = Duration.ofSeconds(1);

    private static final int ATTEMPTS_BEFORE_A_NOTE = 2;

    final FlightClient flight;
    final Answers answers;
    final Schedule schedule;
    private final LinkedSensors.Settings settings;
    private final Operator operator;
    private final Optional<FlightProgram> program;
    private volatile boolean stopped;
    private volatile long progressedNanos = System.nanoTime();

    Rig(
            FlightClient flight,
            Answers answers,
            Schedule schedule,
            LinkedSensors.Settings settings,
            Optional<FlightProgram> program,
            Operator operator) {
        this.flight = flight;
        this.answers = answers;
        this.schedule = schedule;
        this.settings = settings;
        this.program = program;
        this.operator = operator;
        operator.onInterrupt(() -> stopped = true);
    }

    /** The flight software has moved on, as its status shows. */
    void progressed() {
        progressedNanos = System.nanoTime();
    }

    void note(String message) {
        operator.note(message);
    }

    boolean stopped() {
        return stopped || Thread.currentThread().isInterrupted();
    }

    /**
     * Polls until the flight software answers with a status. If {@code first} is present it also offers frame 0, and
     * takes a solution for an answer. Empty after such a solution, or if told to stop.
     */
    Optional<Packet> connect(Optional<List<Packet>> first) throws IOException {
        long since = System.nanoTime();
        for (int attempt = 0; !stopped(); attempt++) {
            Optional<Packet> status = flight.ask(SyncPacket.Request.POLL, 0);
            if (status.isPresent()) {
                return Optional.of(agreed(status.get()));
            }
            if (first.isPresent() && !flight.answersSync()) {
                if (answers.has(0)) {
                    return Optional.empty();
                }
                if (System.nanoTime() - since > BEFORE_PROBING.toNanos()) {
                    offer(first.get());
                    since = System.nanoTime();
                }
            }
            if (attempt == ATTEMPTS_BEFORE_A_NOTE && program.isEmpty()) {
                operator.note("waiting for the flight software at " + settings.flight());
            }
            requireAlive(0);
        }
        return Optional.empty();
    }

    /**
     * Throws if the program has ended, or has made no progress for too long, beyond the wall seconds that it may be.
     */
    void requireAlive(double quietS) throws IOException {
        answers.requireRecorded();
        if (program.isPresent()) {
            program.get().requireAlive();
        }
        long idleNanos = Math.min(System.nanoTime() - progressedNanos, System.nanoTime() - answers.answeredNanos());
        if (settings.patience() != null
                && (double) (idleNanos - settings.patience().toNanos()) > 1e9 * quietS) {
            throw new IOException("no answer that could be used from the flight software at " + settings.flight());
        }
    }

    private void offer(List<Packet> packets) {
        answers.offered(packets);
        packets.forEach(flight::accept);
        answers.stepped(0);
        answers.await(0, flight.tell(SyncPacket.Request.STEP, 0));
    }

    private Packet agreed(Packet status) {
        if (status.get(StatusPacket.START) != schedule.startS()
                || status.get(StatusPacket.PERIOD) != schedule.periodS()) {
            throw new InputException(
                    "the flight software has another start or flight.period_s; give both ends the same scenario");
        }
        double pace = status.get(StatusPacket.PACE);
        if (settings.pace() != null && settings.pace() != pace) {
            throw new InputException("the flight software runs at --pace " + (pace == 0 ? "max" : Decimals.exact(pace))
                    + "; give the sensors the same, or leave theirs out");
        }
        return status;
    }
}
