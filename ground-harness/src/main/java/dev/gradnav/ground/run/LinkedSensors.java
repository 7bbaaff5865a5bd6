package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.executive.RecordSink;
import dev.gradnav.flight.link.CommandKey;
import dev.gradnav.flight.link.Ending;
import dev.gradnav.flight.link.LinkCounts;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.format.RecordingWriter;
import dev.gradnav.ground.format.UploadSheet;
import dev.gradnav.ground.link.Answers;
import dev.gradnav.ground.link.FlightClient;
import dev.gradnav.ground.link.FlightProgram;
import dev.gradnav.ground.link.LinkAddress;
import dev.gradnav.ground.link.LinkNotes;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.RunNotes;
import dev.gradnav.ground.score.Scorer;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.injection.FaultInjector;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs the simulator alone, on a link, and may score what answers. It keeps no state of its own: it asks the flight
 * software where that is, and simulates up to there, so either end may be restarted.
 */
public final class LinkedSensors {
    /**
     * The link's settings.
     *
     * @param pace null to follow the flight software's
     * @param patience how long the flight software may make no progress; null for ever
     * @param handshake false to start at once, at the stated pace, and send no sync packet
     * @param program the flight software, if the rig is to start it
     */
    public record Settings(
            LinkAddress flight,
            Optional<InetSocketAddress> bind,
            @Nullable Double pace,
            @Nullable Duration patience,
            Optional<CommandKey> key,
            boolean handshake,
            Optional<FlightProgram.Command> program) {}

    /** How a flight went, and what cut it short if anything did. */
    private record Outcome(Summary.Link link, double pace, Optional<IOException> failure) {
        void requireWhole() throws IOException {
            if (failure.isPresent()) {
                throw failure.get();
            }
        }
    }

    private final Settings settings;
    private final Operator operator;
    private final Inputs inputs;
    private final Scenario scenario;
    private double pace;

    public LinkedSensors(Inputs inputs, Settings settings, Operator operator) {
        this.inputs = inputs;
        this.settings = settings;
        this.operator = operator;
        scenario = inputs.scenario();
    }

    /** Feeds the flight software, and returns only what the link counted. */
    public Summary.Link feed() throws IOException {
        Outcome outcome = fly(mission(), Optional.empty(), Optional.empty());
        outcome.requireWhole();
        return outcome.link();
    }

    /** Also records the answers in a run folder, and gives {@code results} their score, even if they stop early. */
    public void score(RunFolder folder, Consumer<Summary> results) throws IOException {
        scenario.paths().forEach(folder::requireNotReplacing);
        Upload upload = new UploadSetup(inputs).upload();
        Mission mission = mission();
        Outcome outcome;
        try (RecordingWriter recorder = folder.begin(scenario, upload)) {
            recorder.writeNow(
                    RecordKind.NOTES, new RunNotes(inputs.used(), 0).ofRig(0).encode());
            outcome = fly(
                    mission, Optional.of(recorder), Optional.of(folder.staging().resolve(RunFolder.PROGRAM_LOG)));
            if (outcome.link().counts().getOrDefault(Field.label(LinkCounts.Item.RECEIVED), 0L) == 0) {
                // Nothing was there, which is no reason to replace an earlier run.
                outcome.requireWhole();
            }
            recorder.writeNow(RecordKind.NOTES, notes(outcome, upload, mission).encode());
        }
        Summary summary = new Results(scenario, inputs.world(), Optional.of(mission.trajectory()))
                .finish(folder, UnaryOperator.identity());
        results.accept(summary);
        outcome.requireWhole();
    }

    /** Scores the answers and leaves no file. Each scored frame is shown to {@code epochs}. */
    public Summary score(Consumer<Epoch> epochs) throws IOException {
        Upload upload = new UploadSetup(inputs).upload();
        Mission mission = mission();
        Scorer scorer = new Scorer(scenario, upload, Optional.of(mission.trajectory()));
        scorer.flownAs(new RunNotes(Map.of(), 0).ofRig(0));
        Outcome outcome = fly(mission, Optional.of(scoring(scorer, epochs)), Optional.empty());
        outcome.requireWhole();
        scorer.finish().ifPresent(epochs);
        return scorer.summary(notes(outcome, upload, mission));
    }

    private Mission mission() {
        return SimulatedRun.mission(inputs, scenario.get(Keys.DURATION), operator);
    }

    /**
     * Recovery is judged against the same software's errors without the faults, so only a program that the rig starts
     * has it.
     */
    private RunNotes notes(Outcome outcome, Upload upload, Mission mission) throws IOException {
        RunNotes notes = new RunNotes(inputs.used(), 0).ofRig(outcome.pace()).withLink(outcome.link());
        if (settings.program().isEmpty()
                || scenario.get(Keys.FAULTS).isEmpty()
                || !outcome.link().endedBy().equals(Field.label(Ending.LAST_FRAME))) {
            return notes;
        }
        Inputs faultFree = inputs.withFaults(List.of());
        LinkedSensors twin = new LinkedSensors(faultFree, settings, operator);
        Mission calm = FaultInjector.disturbances(scenario.get(Keys.FAULTS)).isEmpty() ? mission : twin.mission();
        Scorer scorer = new Scorer(faultFree.scenario(), upload, Optional.of(calm.trajectory()));
        twin.fly(calm, Optional.of(scoring(scorer, epoch -> {})), Optional.empty())
                .requireWhole();
        scorer.finish();
        return notes.withFaultFree(scorer.errors());
    }

    private static RecordSink scoring(Scorer scorer, Consumer<Epoch> epochs) {
        return (kind, bytes, length) -> scorer.add(new RecordingReader.Entry(kind, ByteBuffer.wrap(bytes, 0, length)))
                .ifPresent(epochs);
    }

    private Outcome fly(Mission mission, Optional<RecordSink> recorder, Optional<Path> log) throws IOException {
        SensorSetup setup = new SensorSetup(inputs);
        Schedule schedule = new UploadSetup(inputs).schedule();
        Answers answers = new Answers(
                schedule,
                recorder.orElse((kind, bytes, length) -> {}),
                recorder.isPresent() ? operator::note : note -> {});
        PacedFeed.warmUp(setup.sensors(mission), inputs.endS());
        try (LinkAddress.Dialled line = settings.flight().dial(settings.bind());
                FlightProgram program = start()) {
            LinkNotes.watch(line.link(), operator::note);
            Optional<IOException> failure = Optional.empty();
            String ending;
            try (FlightClient flight = new FlightClient(settings.flight(), line, settings.key(), answers)) {
                Rig rig = new Rig(flight, answers, schedule, settings, Optional.ofNullable(program), operator);
                feed(rig, () -> setup.sensors(mission), recorder.isPresent());
                ending = Field.label(rig.stopped() ? Ending.STOPPED : Ending.LAST_FRAME);
            } catch (IOException e) {
                failure = Optional.of(e);
                ending = "silence";
            }
            if (program != null && log.isPresent()) {
                program.saveLog(log.get());
            }
            answers.requireRecorded();
            return new Outcome(
                    new Summary.Link(
                            Summary.Link.RIG,
                            settings.flight().toString(),
                            ending,
                            answers.counts(line.link().counts())),
                    pace,
                    failure);
        }
    }

    private @Nullable FlightProgram start() throws IOException {
        return settings.program().isEmpty()
                ? null
                : new FlightProgram(
                        settings.program().get(),
                        settings.flight(),
                        UploadSheet.of(new UploadSetup(inputs).upload()),
                        scenario.toYaml());
    }

    private void feed(Rig rig, Supplier<PacketSource> fresh, boolean scored) throws IOException {
        pace = Objects.requireNonNullElse(settings.pace(), 0.0);
        PacketSource sensors = fresh.get();
        Optional<Packet> status = settings.handshake()
                ? rig.connect(scored ? Optional.of(sensors.collectUntil(rig.schedule.startS())) : Optional.empty())
                : Optional.empty();
        try (Operator.Progress progress = operator.begin("Sensors", rig.schedule.lastFrame() + 1)) {
            pace = status.map(answer -> answer.get(StatusPacket.PACE)).orElse(pace);
            if (pace > 0) {
                rig.answers.note(new RunNotes(Map.of(), 0).ofRig(pace).encode());
            }
            if (status.isPresent() && pace > 0) {
                new PacedRig(rig, fresh.get(), pace).join(status.get(), progress);
            } else if (status.isPresent()) {
                new LockstepRig(rig, progress).followStatus(status.get(), fresh, scored);
            } else if (pace > 0) {
                new PacedRig(rig, sensors, pace).start(progress);
            } else {
                new LockstepRig(rig, progress).followSolutions(sensors);
            }
        }
        if (scored && pace > 0 && settings.handshake() && !rig.stopped()) {
            rig.flight.tell(SyncPacket.Request.END, 0);
        }
        if (scored && !rig.stopped()) {
            rig.answers.requireAnsweredToTheEnd();
        }
    }
}
