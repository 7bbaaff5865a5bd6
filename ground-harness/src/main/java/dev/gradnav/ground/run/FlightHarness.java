package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.Executive;
import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.executive.Waiting;
import dev.gradnav.flight.link.Ending;
import dev.gradnav.flight.link.Link;
import dev.gradnav.flight.link.LinkCounts;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.Recorder;
import dev.gradnav.ground.link.LinkNotes;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.operator.Unattended;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.score.FlightEvent;
import dev.gradnav.ground.score.RunNotes;
import dev.gradnav.ground.score.Scorer;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.score.TimeHistogram;
import dev.gradnav.ground.timing.Computer;
import dev.gradnav.ground.timing.PauseLog;
import dev.gradnav.ground.timing.Scheduling;
import io.micrometer.core.instrument.FunctionCounter;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What surrounds the flight software in a live run: warm-up, recorder, metrics, progress, pacing and the probes. */
final class FlightHarness implements AutoCloseable {
    /** Feeds the flight software and has its frames flown. */
    interface Driver {
        void drive(Flight flight) throws IOException;
    }

    private final Scenario scenario;
    private final Upload upload;
    private final Conditions conditions;
    private final Operator operator;
    private final @Nullable MetricsEndpoint metrics;
    private final Optional<PauseLog> pauses;
    private final AtomicBoolean stopped = new AtomicBoolean();

    /** Opens the metrics port, and then warms up or waits for that. */
    FlightHarness(Scenario scenario, Upload upload, Conditions conditions, Operator operator, Runnable warmUp)
            throws IOException {
        this.scenario = scenario;
        this.upload = upload;
        this.conditions = conditions;
        this.operator = operator;
        if (!conditions.scheduling().equals(Scheduling.USUAL) && scenario.get(Keys.WAIT_STRATEGY) != Waiting.PARKING) {
            throw scenario.error(
                    Keys.WAIT_STRATEGY, "spins, and would starve itself under --pin or --priority; set it to parking");
        }
        metrics = conditions.metrics() == null ? null : new MetricsEndpoint(conditions.metrics());
        if (metrics != null) {
            operator.note("metrics at " + metrics.url());
        }
        // Starting the log takes a tenth of a second, which is too long for every run in lockstep.
        pauses = conditions.paced() || conditions.trace().isPresent() ? PauseLog.start() : Optional.empty();
        warmUp.run();
        operator.onInterrupt(() -> stopped.set(true));
    }

    /** Serves a link's counts among the metrics, and tells the operator of its first troubles. */
    void watch(Link link) {
        LinkNotes.watch(link, operator::note);
        if (metrics == null) {
            return;
        }
        for (LinkCounts.Item item : LinkCounts.Item.values()) {
            FunctionCounter.builder("gradnav.link", link.counts(), counts -> (double) counts.get(item))
                    .tag("item", Field.label(item))
                    .register(metrics.registry());
        }
    }

    /** A telemetry consumer that shows the operator each event that is more than routine, as it happens. */
    PacketSink eventsToOperator() {
        return packet -> {
            if (packet.is(EventPacket.LAYOUT) && EventPacket.kind(packet).severity() != EventKind.Severity.INFO) {
                FlightEvent event = FlightEvent.of(packet, upload.schedule().startS());
                operator.note("at " + Decimals.fixed(event.timeS(), 1) + " s, " + event.message());
            }
        };
    }

    /** Flies, records, and closes the recording. {@code amend} may add to the notes once the flight is over. */
    void fly(Recorder recorder, FlightOptions options, RunNotes before, Driver driver, UnaryOperator<RunNotes> amend)
            throws IOException {
        recorder.writeNow(RecordKind.NOTES, before.encode());
        if (metrics != null) {
            options.registry(metrics.registry());
        }
        FlightSoftware software = new FlightSoftware(
                upload,
                AllocationProbe.metered(options)
                        .recorder(recorder)
                        .paced(conditions.paced())
                        .pace(conditions.paced() ? conditions.pace() : 1)
                        .slowdown(scenario.get(Keys.SLOWDOWN))
                        .everyTimeline(conditions.trace().isPresent())
                        .waiting(scenario.get(Keys.WAIT_STRATEGY)));
        RunNotes notes;
        try (software;
                Operator.Progress progress = (Scorer.isOpenEnded(scenario, upload.schedule())
                                ? new Unattended(operator::note)
                                : operator)
                        .begin("Flight", upload.schedule().lastFrame() + 1)) {
            Flight flight = new Flight(software, progress);
            int cores = Runtime.getRuntime().availableProcessors();
            Computer computer;
            Scheduling.Applied scheduling = conditions.scheduling().apply();
            try (scheduling) {
                computer = Computer.current(conditions.scheduling(), cores);
                conditions.scheduling().applyTo(software.frameThreads());
                driver.drive(flight);
            }
            notes = before.withProbes(
                            flight.paced ? flight.emptyLoopUs.percentiles() : null,
                            flight.paced
                                    ? flight.emptyLoopUs.shareAbove(
                                            1e3 * upload.schedule().deadlineMs())
                                    : null,
                            flight.allocation.result(),
                            computer,
                            pauses.flatMap(PauseLog::stop).orElse(null))
                    .withLink(flight.link);
        }
        try (recorder) {
            recorder.writeNow(RecordKind.NOTES, amend.apply(notes).encode());
        } catch (IOException e) {
            throw new IOException(
                    "the flight reached frame " + (software.nextFrame() - 1)
                            + ", but its recording could not be finished (" + InputException.reason(e) + "); "
                            + software.recordsDropped() + " records were dropped. Packets: " + software.traffic(),
                    e);
        }
    }

    @Override
    public void close() {
        pauses.ifPresent(PauseLog::stop);
        if (metrics != null) {
            metrics.close();
        }
    }

    /** A flight in progress. */
    final class Flight {
        final FlightSoftware software;
        private final Operator.Progress progress;
        private final AllocationProbe allocation;
        private final TimeHistogram emptyLoopUs = new TimeHistogram();
        private boolean paced;
        private Summary.@Nullable Link link;

        private Flight(FlightSoftware software, Operator.Progress progress) {
            this.software = software;
            this.progress = progress;
            allocation = new AllocationProbe(software, upload.schedule().lastFrame());
        }

        boolean stopped() {
            return stopped.get();
        }

        /** Notes how a linked flight ended, and what its link counted. */
        void ended(Link over, Ending ending) {
            link = new Summary.Link(
                    "flight", over.address(), Field.label(ending), over.counts().byLabel());
        }

        void flown(long frame) {
            allocation.flown(frame);
            progress.reach(frame + 1);
        }

        /** Runs the executive on the wall clock. {@code beforeFrame} may deliver a frame's packets. */
        void pace(Supplier<MissionClock> mission, LongConsumer beforeFrame, BooleanSupplier stop) {
            paced = true;
            EmptyLoop emptyLoop = new EmptyLoop(upload.schedule(), mission, emptyLoopUs);
            Executive.Frames frames = (frame, releaseNanos, caughtUp) -> {
                software.release(frame, releaseNanos, caughtUp);
                flown(frame);
            };
            try {
                new Executive(upload.schedule(), scenario.get(Keys.CATCH_UP), NanoClock.SYSTEM)
                        .run(software.nextFrame(), mission, beforeFrame, frames, stop);
            } finally {
                emptyLoop.stop();
            }
        }
    }
}
