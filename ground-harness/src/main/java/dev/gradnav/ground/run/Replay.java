package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.executive.Restart;
import dev.gradnav.flight.executive.WarmUp;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.OwnOem;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.format.RecordingWriter;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.ground.score.ErrorProfile;
import dev.gradnav.ground.score.RunNotes;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.ground.stored.ResultFiles;
import dev.gradnav.ground.stored.StoredRun;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Flies a recording's packets and ticks through the pipeline again. With the recorded upload it repeats every shedding
 * decision and restart, and so every solution. With another, it flies the same data straight through.
 */
public final class Replay {

    private final StoredRun run;
    private final Conditions conditions;
    private final Operator operator;
    private final Packet packet = new Packet();
    private volatile boolean stopped;
    private PacketSink telemetry = packet -> {};
    private @Nullable MissionClock mission;
    private long recordsMissing;
    private @Nullable ErrorProfile faultFree;

    public Replay(StoredRun run, Conditions conditions, Operator operator) {
        this.conditions = conditions;
        this.run = run;
        this.operator = operator;
    }

    public Summary fly(List<String> assignments, RunFolder folder) throws IOException {
        folder.requireNotReplacing(run.recording().toRealPath());
        requireNoUserCode();
        Scenario recorded = run.scenario().scenario();
        ScenarioReader changes = run.scenario();
        // The saved scenario has every default filled in. Another filter is to get its own.
        Keys.atFilterDefault(recorded).forEach(key -> changes.set(key + "=null"));
        assignments.forEach(changes::set);
        Scenario scenario = changes.scenario();
        scenario.requireSameExcept(
                recorded,
                key -> Keys.judges(key)
                        || key.equals(Keys.DATA)
                        || (key.path().startsWith("flight.") && !key.equals(Keys.FRAME_PERIOD)),
                "the data and the frames are recorded, so a replay can change only the other keys under flight");
        boolean exact = Keys.all().stream()
                .allMatch(key ->
                        !key.path().startsWith("flight.") || scenario.find(key).equals(recorded.find(key)));
        Map<String, DataUsed> used = new TreeMap<>();
        World world = StoredRun.world(scenario);
        Optional<Trajectory> truth = OwnOem.read(run.folder().resolve(ResultFiles.TRUTH), world);
        try (RecordingReader reader = new RecordingReader(run.recording())) {
            Upload upload = exact ? reader.upload() : changedUpload(Sensors.withoutDropped(scenario, recorded), used);
            WarmUp.run(upload, false);
            telemetry = conditions.announce(scenario, upload, () -> truth, Optional.empty());
            operator.onInterrupt(() -> stopped = true);
            try (RecordingWriter recorder = folder.begin(scenario, upload);
                    Operator.Progress progress = operator.begin("Replay", reader.unreadBytes())) {
                fly(reader, upload, exact, recorder, used, progress);
                recorder.writeNow(
                        RecordKind.NOTES,
                        new RunNotes(used, 0).withFaultFree(faultFree).encode());
            }
            if (recordsMissing > 0) {
                operator.note("the recording lacks " + recordsMissing
                        + " records, so the solutions after the first gap may differ");
            }
            reader.damage().filter(problem -> !stopped).ifPresent(operator::note);
        }
        if (exact) {
            ReplayCheck.difference(run.recording(), folder.recording()).ifPresent(operator::note);
        }
        return new Results(scenario, world, truth).finish(folder, UnaryOperator.identity());
    }

    /** A flight writes its first notes before any packet, so only the head of the recording is read. */
    private void requireNoUserCode() throws IOException {
        try (RecordingReader reader = new RecordingReader(run.recording())) {
            RecordingReader.Entry first = reader.next();
            Optional<RunNotes> notes = first != null && first.kind() == RecordKind.NOTES
                    ? Optional.of(RunNotes.decode(first.payload()))
                    : Optional.empty();
            if (notes.filter(RunNotes::fromRig).isPresent()) {
                operator.note("a rig made this recording; its packets are now flown"
                        + " by GradNav's own filter, whatever answered them then");
            }
            DataUsed code = notes.map(found -> found.data().get(UserCode.ROLE)).orElse(null);
            if (code != null) {
                throw new InputException(
                        run.folder(),
                        "was flown with a user's code (" + code.description()
                                + "), so replay cannot repeat it; run the program that flew it again");
            }
        }
    }

    private Upload changedUpload(Scenario scenario, Map<String, DataUsed> used) {
        Inputs inputs = new Inputs(scenario, operator::note);
        Upload upload = new UploadSetup(inputs).upload();
        used.putAll(inputs.used());
        return upload;
    }

    private void fly(
            RecordingReader reader,
            Upload upload,
            boolean exact,
            RecordingWriter recorder,
            Map<String, DataUsed> used,
            Operator.Progress progress)
            throws IOException {
        Optional<Restart> start = skipToStart(reader, exact, used);
        if (start.isPresent()) {
            recorder.writeNow(RecordKind.RESTART, start.get().encode());
        }
        FlightSoftware software = new FlightSoftware(upload, options(recorder).restart(start.orElse(null)));
        try {
            for (RecordingReader.Entry entry = reader.next(); entry != null && !stopped; entry = reader.next()) {
                if (entry.kind() == RecordKind.RESTART && exact) {
                    Restart restart = Restart.decode(entry.payload());
                    software.close();
                    recorder.writeNow(RecordKind.RESTART, restart.encode());
                    software = new FlightSoftware(upload, options(recorder).restart(restart));
                } else if (entry.kind() == RecordKind.NOTES) {
                    RunNotes notes = RunNotes.decode(entry.payload());
                    notes.data().forEach(used::putIfAbsent);
                    faultFree = exact ? notes.faultFree() : null;
                } else {
                    feed(entry, software, upload.schedule(), exact);
                }
                progress.reach(reader.wholeBytes());
            }
        } finally {
            software.close();
        }
    }

    /** Passes over what comes before the first checkpoint, if the recording's first pieces have been deleted. */
    private Optional<Restart> skipToStart(RecordingReader reader, boolean exact, Map<String, DataUsed> used)
            throws IOException {
        Optional<ReplayStart> start = ReplayStart.find(run.recording());
        if (start.isPresent() && !exact) {
            throw new InputException(
                    run.folder(),
                    "lacks the first pieces of its recording, so only its own filter"
                            + " can go on from its checkpoint; leave out the keys under flight");
        }
        for (RecordingReader.Entry entry = start.isEmpty() ? null : reader.next();
                entry != null && !start.get().follows(entry);
                entry = reader.next()) {
            if (entry.kind() == RecordKind.NOTES) {
                RunNotes.decode(entry.payload()).data().forEach(used::putIfAbsent);
            }
        }
        return start.map(ReplayStart::restart);
    }

    /** A paced replay only waits. It stays in lockstep, so that the wall clock decides nothing. */
    private void await(double timeS) {
        if (conditions.paced()) {
            mission = mission == null ? new MissionClock(System.nanoTime(), timeS, conditions.pace()) : mission;
            NanoClock.SYSTEM.parkUntil(mission.nanosAt(timeS), () -> stopped);
        }
    }

    /** Checkpoints are taken and thrown away, so that a command to save one is answered as it was. */
    private FlightOptions options(RecordingWriter recorder) {
        return new FlightOptions().recorder(recorder).telemetry(telemetry).checkpoints(checkpoint -> {});
    }

    private void feed(RecordingReader.Entry entry, FlightSoftware software, Schedule schedule, boolean exact) {
        ByteBuffer payload = entry.payload();
        switch (entry.kind()) {
            case PACKET -> software.accept(entry.into(packet));
            case REFUSED -> software.admit(entry.into(packet), Verdict.values()[payload.get(0)]);
            case TICK -> {
                long frame = Integer.toUnsignedLong(payload.getInt());
                if (frame >= software.nextFrame()) {
                    await(schedule.timeOf(frame));
                    software.step(frame, exact ? Shedding.values()[payload.get()] : Shedding.NONE);
                }
            }
            case GAP -> recordsMissing += payload.getLong();
            case UPLOAD, TELEMETRY, RESTART, NOTES, LATENCY, PIECE, CHECKPOINT -> {}
        }
    }
}
