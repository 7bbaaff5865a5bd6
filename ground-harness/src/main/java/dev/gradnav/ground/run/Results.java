package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.packet.AirPacket;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.TimelinePacket;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.advice.NeesAdvice;
import dev.gradnav.ground.advice.SensorAdvice;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.OemWriter;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.report.LateReport;
import dev.gradnav.ground.report.RunReport;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.FlightEvent;
import dev.gradnav.ground.score.RunNotes;
import dev.gradnav.ground.score.Scorer;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.AirSetup;
import dev.gradnav.ground.stored.ResultFiles;
import dev.gradnav.ground.timing.LateFrames;
import dev.gradnav.ground.timing.Pause;
import dev.gradnav.ground.timing.Timeline;
import dev.gradnav.ground.timing.TraceFile;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the rest of a run folder from its recording. A flight writes nothing else, so every kind of run is scored the
 * same way, and one that was cut off can be scored later.
 */
final class Results {
    private final Scenario scenario;
    private final World world;
    private final Optional<Trajectory> truth;

    Results(Scenario scenario, World world, Optional<Trajectory> truth) {
        this.scenario = scenario;
        this.world = world;
        this.truth = truth;
    }

    /** Scores a folder's recording, and puts the folder in place. {@code amend} may add to the recorded notes. */
    Summary finish(RunFolder run, UnaryOperator<RunNotes> amend) throws IOException {
        Summary summary = write(run.recording(), () -> false, run.staging(), amend);
        run.commit();
        return summary;
    }

    /** Writes the timelines in a run's recording as a trace. */
    static void trace(RunFolder run, Path file) throws IOException {
        try (RecordingReader reader = new RecordingReader(run.target().resolve(ResultFiles.RECORDING));
                TraceFile trace = new TraceFile(file)) {
            Packet packet = new Packet();
            for (RecordingReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
                if (entry.kind() == RecordKind.TELEMETRY && entry.into(packet).is(TimelinePacket.LAYOUT)) {
                    trace.add(
                            Timeline.of(packet),
                            1e3 * reader.upload().schedule().deadlineMs());
                } else if (entry.kind() == RecordKind.NOTES) {
                    for (Pause pause : Objects.requireNonNullElse(
                            RunNotes.decode(entry.payload()).pauses(), List.<Pause>of())) {
                        trace.add(pause);
                    }
                }
            }
        }
    }

    /** Writes the results to a folder. {@code growing} says whether more may yet be recorded. */
    Summary write(Path recording, BooleanSupplier growing, Path folder, UnaryOperator<RunNotes> amend)
            throws IOException {
        try (RecordingReader reader = new RecordingReader(recording).following(growing)) {
            Schedule schedule = reader.upload().schedule();
            long lastFrame = Scorer.isOpenEnded(scenario, schedule)
                    ? RecordingReader.highestFrame(recording)
                    : schedule.lastFrame();
            Scorer scorer = new Scorer(scenario, reader.upload(), truth);
            RunReport report = new RunReport(scenario, schedule.startS(), lastFrame, world);
            SensorAdvice sensors = new SensorAdvice(scenario, truth);
            LateFrames late = new LateFrames(schedule.deadlineMs());
            RunNotes notes = amend.apply(stream(reader, folder, scorer, report, sensors, late));
            late.write(folder.resolve(RunFolder.LATE_FRAMES), Optional.ofNullable(notes.pauses()));
            report.add(new LateReport(late, Optional.ofNullable(notes.pauses()), schedule.deadlineMs()));
            Summary scored = scorer.summary(notes);
            Summary summary = scored.withAdvice(advice(scored, sensors));
            report.write(summary, AirSetup.weatherOfRun(scenario, summary.data()), folder.resolve(ResultFiles.REPORT));
            Files.write(folder.resolve(ResultFiles.SUMMARY), Json.pretty(summary));
            return summary;
        }
    }

    /**
     * It names the keys of GradNav's own filter, so a rig gives none. Nor does a run that was stopped before its first
     * frame.
     */
    private List<String> advice(Summary scored, SensorAdvice sensors) {
        if (scored.scoredByRig()
                || scored.measurements() == null
                || scored.timing().frames() == 0) {
            return List.of();
        }
        Optional<String> nees = truth.flatMap(
                orbit -> new NeesAdvice(scenario, world.about(scenario.get(Keys.BODY)), orbit).advice(scored));
        return Stream.concat(sensors.advice(scored.measurements()).stream(), nees.stream())
                .toList();
    }

    private RunNotes stream(
            RecordingReader reader, Path folder, Scorer scorer, RunReport report, SensorAdvice sensors, LateFrames late)
            throws IOException {
        String name = scenario.get(Keys.NAME);
        Packet packet = new Packet();
        RunNotes notes = new RunNotes(Map.of(), 0);
        try (OemWriter estimates = new OemWriter(folder.resolve(ResultFiles.ESTIMATE), name, scenario.get(Keys.BODY));
                OemWriter truths = truth.isPresent()
                        ? new OemWriter(folder.resolve(ResultFiles.TRUTH), name, scenario.get(Keys.BODY))
                        : null;
                EpochsFile epochs = new EpochsFile(folder.resolve(RunFolder.EPOCHS), world);
                Writer events = Files.newBufferedWriter(folder.resolve(RunFolder.EVENTS))) {
            for (RecordingReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
                boolean telemetry = entry.kind() == RecordKind.TELEMETRY;
                if (entry.kind() == RecordKind.NOTES) {
                    notes = notes.followedBy(RunNotes.decode(entry.payload()));
                    scorer.flownAs(notes);
                } else if (entry.kind() == RecordKind.PACKET) {
                    sensors.add(entry.into(packet));
                } else if (telemetry && entry.into(packet).is(EventPacket.LAYOUT)) {
                    FlightEvent event =
                            FlightEvent.of(packet, reader.upload().schedule().startS());
                    events.write(Json.MAPPER.writeValueAsString(event) + "\n");
                    report.add(event);
                } else if (telemetry && packet.is(AirPacket.LAYOUT)) {
                    report.addAir(packet);
                } else if (telemetry && packet.is(TimelinePacket.LAYOUT)) {
                    late.add(Timeline.of(packet));
                }
                write(scorer.add(entry), estimates, truths, epochs, report);
            }
            write(scorer.finish(), estimates, truths, epochs, report);
        }
        if (truth.isPresent() && Files.size(folder.resolve(ResultFiles.TRUTH)) == 0) {
            Files.delete(folder.resolve(ResultFiles.TRUTH));
        }
        return notes;
    }

    private void write(
            Optional<Epoch> scored,
            OemWriter estimates,
            @Nullable OemWriter truths,
            EpochsFile epochs,
            RunReport report)
            throws IOException {
        if (scored.isEmpty()) {
            return;
        }
        Epoch epoch = scored.get();
        String date = OemWriter.epoch(world.date(epoch.frame().solution().timeS()), world.utc());
        estimates.write(date, epoch.state().estimate());
        if (truths != null && epoch.miss().isPresent()) {
            truths.write(date, epoch.miss().get().truth());
        }
        epochs.write(epoch);
        report.add(epoch);
    }
}
