package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.CheckpointSink;
import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.executive.Restart;
import dev.gradnav.flight.executive.WarmUp;
import dev.gradnav.flight.link.Ending;
import dev.gradnav.flight.link.Link;
import dev.gradnav.flight.link.LinkPolicy;
import dev.gradnav.flight.link.LockstepServer;
import dev.gradnav.flight.link.PacedServer;
import dev.gradnav.flight.link.Uplink;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.UploadCodec;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.Recorder;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.format.RecordingWriter;
import dev.gradnav.ground.format.RollingRecorder;
import dev.gradnav.ground.link.LinkAddress;
import dev.gradnav.ground.link.Watchers;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.score.ErrorProfile;
import dev.gradnav.ground.score.RunNotes;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.ground.stored.ResultFiles;
import dev.gradnav.ground.stored.StoredRun;
import dev.gradnav.sim.truth.Mission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Flies the flight software alone, on a link. Its run folder is in place from the start, and holds the recording and
 * the checkpoints, so the same command goes on from where one was killed or stopped.
 */
public final class LinkedFlight {
    /** Whether to go on from the run that is in the folder. */
    public enum Resume {
        IF_UNFINISHED,
        ALWAYS,
        NEVER
    }

    /**
     * The link's settings.
     *
     * @param checkpoint a file to start a new run from
     * @param openEnded whether to fly on beyond the scenario's duration
     */
    public record Settings(
            LinkAddress listen,
            List<LinkAddress> telemetry,
            LinkPolicy policy,
            Resume resume,
            @Nullable Path checkpoint,
            boolean openEnded,
            Optional<RollingRecorder.Limits> rolling) {}

    private final Settings settings;
    private final Conditions conditions;
    private final Operator operator;

    public LinkedFlight(Settings settings, Conditions conditions, Operator operator) {
        this.settings = settings;
        this.conditions = conditions;
        this.operator = operator;
    }

    public Summary fly(Scenario stated, RunFolder folder) throws IOException {
        Inputs inputs = new Inputs(stated, operator::note);
        Scenario scenario = inputs.scenario();
        scenario.paths().forEach(folder::requireNotReplacing);
        Upload fresh = (settings.openEnded() ? UploadSetup.openEnded(inputs) : new UploadSetup(inputs)).upload();
        Optional<Upload> recorded = resumedUpload(folder, scenario, fresh);
        boolean resuming = recorded.isPresent();
        Upload upload = recorded.orElse(fresh);
        Restart restart = settings.checkpoint() == null ? null : CheckpointFolder.named(settings.checkpoint(), upload);
        if (settings.openEnded()) {
            Schedule schedule = upload.schedule();
            operator.note("the flight is open-ended; its tables reach "
                    + inputs.world().utc(schedule.timeOf(schedule.lastFrame())));
        }
        try (Link link = settings.listen().listen("--listen");
                Watchers watchers = new Watchers(link, settings.telemetry());
                FlightHarness harness = new FlightHarness(
                        scenario, upload, conditions, operator, () -> WarmUp.run(upload, conditions.paced()));
                Recorder recorder =
                        rolling(resuming ? folder.resume() : folder.beginInPlace(scenario, upload), folder, upload)) {
            CheckpointFolder checkpoints = new CheckpointFolder(folder.target().resolve(RunFolder.CHECKPOINTS));
            restart = resuming ? checkpoints.restart(upload, operator::note) : restart;
            if (restart != null) {
                recorder.writeNow(RecordKind.RESTART, restart.encode());
            }
            Uplink uplink = new Uplink(link, watchers.peers(), settings.policy(), upload.schedule(), conditions.pace());
            PacketSink listener = conditions.announce(
                    scenario,
                    upload,
                    () -> truth(inputs, upload.schedule().lastFrame()).map(Mission::trajectory),
                    Optional.empty());
            FlightOptions options = new FlightOptions()
                    .restart(restart)
                    .checkpoints(copiedTo(recorder, checkpoints))
                    .framesPerCheckpoint(scenario.get(Keys.CHECKPOINT_FRAMES))
                    .telemetry(harness.eventsToOperator().andThen(listener).andThen(uplink.downlink()));
            harness.fly(
                    recorder,
                    options,
                    new RunNotes(inputs.used(), conditions.pace()),
                    flight -> {
                        uplink.discardBacklog();
                        harness.watch(link);
                        operator.note("listening on " + link.address() + ", at frame " + flight.software.nextFrame());
                        flight.ended(link, serve(uplink, flight, scenario, upload.schedule()));
                    },
                    UnaryOperator.identity());
        }
        return conditions.traced(score(inputs, upload, folder), folder);
    }

    private Recorder rolling(RecordingWriter writer, RunFolder folder, Upload upload) throws IOException {
        return settings.rolling().isEmpty()
                ? writer
                : new RollingRecorder(
                        writer,
                        folder.target().resolve(ResultFiles.RECORDING),
                        upload,
                        settings.rolling().get());
    }

    private static CheckpointSink copiedTo(Recorder recorder, CheckpointFolder checkpoints) {
        return checkpoint -> {
            if (recorder instanceof RollingRecorder rolling) {
                rolling.checkpointed(checkpoint);
            }
            checkpoints.save(checkpoint);
        };
    }

    private Summary score(Inputs inputs, Upload upload, RunFolder folder) throws IOException {
        Scenario scenario = inputs.scenario();
        Optional<Mission> truth =
                truth(inputs, RecordingReader.highestFrame(folder.target().resolve(ResultFiles.RECORDING)));
        ErrorProfile faultFree = truth.map(
                        mission -> InMemoryRun.faultFreeErrors(inputs, upload, mission, UserCode.NONE, operator))
                .orElse(null);
        folder.reopen();
        return new Results(scenario, inputs.world(), truth.map(Mission::trajectory))
                .finish(folder, notes -> notes.withData(inputs.used()).withFaultFree(faultFree));
    }

    private Ending serve(Uplink uplink, FlightHarness.Flight flight, Scenario scenario, Schedule schedule) {
        if (!conditions.paced()) {
            return new LockstepServer(uplink).serve(flight.software, flight::flown, flight::stopped);
        }
        long delayNanos = Math.round(
                Math.min(1e6 * scenario.get(Keys.RELEASE_DELAY), 0.5e9 * schedule.periodS() / conditions.pace()));
        return new PacedServer(uplink, flight.software)
                .serve(
                        (clock, beforeFrame, stop) ->
                                flight.pace(() -> clock.get().delayed(delayNanos), beforeFrame, stop),
                        flight::stopped);
    }

    /**
     * Unless it is watched, the truth is made after the flight, and only as far as that went, so that a restart is
     * quick.
     */
    private Optional<Mission> truth(Inputs inputs, long highestFrame) {
        Scenario scenario = inputs.scenario();
        if (Keys.statesInitialState(scenario) || highestFrame < 0) {
            return Optional.empty();
        }
        double flownS =
                Math.min(scenario.get(Keys.DURATION), (double) (highestFrame + 1) * scenario.get(Keys.FRAME_PERIOD));
        return Optional.of(SimulatedRun.mission(inputs, flownS, operator));
    }

    /**
     * A flight that the operator stopped has its results, but is not finished. Release 0.1 did not say who ended it.
     */
    private static boolean isFinished(RunFolder folder) {
        return new StoredRun(folder.target())
                .summary()
                .filter(summary -> summary.link() != null
                        ? summary.scoredByRig() || !summary.link().endedBy().equals(Field.label(Ending.STOPPED))
                        : summary.complete()
                                || !Files.isDirectory(folder.target().resolve(RunFolder.CHECKPOINTS)))
                .isPresent();
    }

    /** The upload of the folder's flight, if that is to go on. It keeps the two settings that release 0.1 lacked. */
    private Optional<Upload> resumedUpload(RunFolder folder, Scenario scenario, Upload upload) throws IOException {
        if (settings.resume() == Resume.NEVER
                || !folder.holdsRun()
                || (settings.resume() == Resume.IF_UNFINISHED && isFinished(folder))) {
            return Optional.empty();
        }
        try (RecordingReader earlier = new RecordingReader(folder.target().resolve(ResultFiles.RECORDING))) {
            Upload recorded = earlier.upload();
            Upload same = upload.withVehicle(upload.vehicle()
                    .withAccelerometerQuadratic(recorded.vehicle().accelerometerQuadratic())
                    .withNoiseFollowingDrag(recorded.vehicle().noiseFollowsDrag()));
            if (settings.checkpoint() != null
                    || !new StoredRun(folder.target())
                            .scenario()
                            .scenario()
                            .toYaml()
                            .equals(scenario.toYaml())
                    || !Arrays.equals(UploadCodec.encode(recorded), UploadCodec.encode(same))) {
                throw new InputException(
                        folder.target(),
                        "holds a flight with other settings; repeat its command to go on, add --fresh to"
                                + " replace it, or choose another --out");
            }
            return Optional.of(same);
        }
    }
}
