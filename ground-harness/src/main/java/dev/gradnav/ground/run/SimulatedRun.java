package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.executive.WarmUp;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.RecordingWriter;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.ExpectKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.score.ErrorProfile;
import dev.gradnav.ground.score.RunNotes;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.ground.stored.ResultFiles;
import dev.gradnav.ground.timing.Scheduling;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Flies a scenario with the simulator and the flight software in one process. */
public final class SimulatedRun {

    private final Conditions conditions;
    private final Operator operator;
    private final UserCode user;

    public SimulatedRun(Conditions conditions, Operator operator) {
        this(conditions, operator, UserCode.NONE);
    }

    public SimulatedRun(Conditions conditions, Operator operator, UserCode user) {
        this.user = user;
        this.conditions = conditions;
        this.operator = operator;
    }

    public Summary fly(Scenario stated, RunFolder folder) throws IOException {
        Inputs inputs = new Inputs(stated, operator::note);
        user.declare(inputs);
        Scenario scenario = inputs.scenario();
        scenario.paths().forEach(folder::requireNotReplacing);
        Upload upload = new UploadSetup(inputs).upload();
        SensorSetup sensors = new SensorSetup(inputs);
        // Lockstep warms up while the truth is made. A paced flight wants the compiler to itself, just before it
        // starts.
        Runnable warmUp = conditions.paced()
                ? () -> WarmUp.run(upload, true)
                : CompletableFuture.runAsync(() -> WarmUp.run(upload, false))::join;
        Mission mission = mission(inputs, scenario.get(Keys.DURATION), operator);
        ErrorProfile faultFree = InMemoryRun.faultFreeErrors(inputs, upload, mission, user, operator);
        if (conditions.paced()) {
            PacedFeed.warmUp(sensors.sensors(mission), inputs.endS());
        }
        Prepared run = new Prepared(inputs, upload, mission, faultFree, warmUp);
        return isUnobserved(scenario)
                ? flyOverlapped(run, sensors.sensors(mission), folder)
                : flyInTurn(run, sensors.sensors(mission), folder);
    }

    private record Prepared(
            Inputs inputs,
            Upload upload,
            Mission mission,
            @Nullable ErrorProfile faultFree,
            Runnable warmUp) {
        RunNotes notes(double pace) {
            return new RunNotes(inputs.used(), pace).withFaultFree(faultFree);
        }
    }

    /** Whether nobody can inject a fault, or depends on the frames' times or on the order of the threads. */
    private boolean isUnobserved(Scenario scenario) {
        return !conditions.paced()
                && conditions.listener().isEmpty()
                && conditions.trace().isEmpty()
                && conditions.scheduling().equals(Scheduling.USUAL)
                && !ExpectKeys.needClock(scenario)
                && user.equals(UserCode.NONE);
    }

    /** Simulates, flies and scores on three threads at once. */
    private Summary flyOverlapped(Prepared run, PacketSource sensors, RunFolder folder) throws IOException {
        Scenario scenario = run.inputs().scenario();
        Schedule schedule = run.upload().schedule();
        Results results = new Results(
                scenario, run.inputs().world(), Optional.of(run.mission().trajectory()));
        Summary summary;
        try (SensorsAhead ahead = new SensorsAhead(sensors, schedule);
                FlightHarness harness = new FlightHarness(scenario, run.upload(), conditions, operator, run.warmUp());
                RecordingWriter recorder = folder.begin(scenario, run.upload());
                ScoringAlongside scoring = new ScoringAlongside(results, folder)) {
            FlightHarness.Driver driver = flight -> {
                for (long frame = 0; frame <= schedule.lastFrame() && !flight.stopped(); frame++) {
                    ahead.emitFrame(flight.software);
                    flight.software.step(frame);
                    flight.flown(frame);
                }
            };
            harness.fly(recorder, new FlightOptions(), run.notes(0), driver, UnaryOperator.identity());
            summary = scoring.finish();
        }
        folder.commit();
        return summary;
    }

    private Summary flyInTurn(Prepared run, PacketSource sensors, RunFolder folder) throws IOException {
        Inputs inputs = run.inputs();
        Scenario scenario = inputs.scenario();
        Upload upload = run.upload();
        Mission mission = run.mission();
        InjectableSensors source = new InjectableSensors(
                new InjectableSensors.Setting(inputs, mission), sensors, upload.schedule(), conditions.pace());
        try (FlightHarness harness = new FlightHarness(scenario, upload, conditions, operator, run.warmUp());
                RecordingWriter recorder = folder.begin(scenario, upload)) {
            PacketSink listener =
                    conditions.announce(scenario, upload, () -> Optional.of(mission.trajectory()), Optional.of(source));
            FlightOptions options = user.options(operator);
            if (conditions.paced() || conditions.listener().isPresent()) {
                options.telemetry(
                        conditions.paced() ? harness.eventsToOperator().andThen(listener) : listener);
            }
            harness.fly(
                    recorder,
                    options,
                    run.notes(conditions.pace()),
                    flight -> drive(flight, upload.schedule(), user.sensors(source, inputs, mission)),
                    notes -> run.faultFree() != null
                            ? notes
                            : notes.withFaultFree(InMemoryRun.faultFreeErrors(
                                    source.finish().inputs(),
                                    upload,
                                    source.finish().mission(),
                                    user,
                                    operator)));
        }
        InjectableSensors.Setting flown = source.finish();
        Files.writeString(
                folder.staging().resolve(ResultFiles.SCENARIO),
                flown.inputs().scenario().toYaml());
        return conditions.traced(
                new Results(
                                flown.inputs().scenario(),
                                inputs.world(),
                                Optional.of(flown.mission().trajectory()))
                        .finish(folder, UnaryOperator.identity()),
                folder);
    }

    /** Makes the true orbit, with a progress bar. */
    static Mission mission(Inputs inputs, double durationS, Operator operator) {
        try (Operator.Progress progress = operator.begin("Truth orbit", Math.round(durationS))) {
            return new TruthSetup(inputs).mission(durationS, seconds -> progress.reach((long) seconds));
        }
    }

    private void drive(FlightHarness.Flight flight, Schedule schedule, PacketSource sensors) {
        if (conditions.paced()) {
            MissionClock mission =
                    new MissionClock(System.nanoTime() + PacedFeed.LEAD_NANOS, schedule.startS(), conditions.pace());
            PacedFeed feed = new PacedFeed(sensors, mission, flight.software, flight::stopped);
            flight.pace(() -> mission, frame -> feed.deliverUntil(schedule.timeOf(frame)), flight::stopped);
            return;
        }
        lockstep(sensors, flight.software, schedule, frame -> !flight.stopped(), flight::flown);
    }

    /** Flies frame after frame, each with its packets, while {@code wanted} holds. */
    static void lockstep(
            PacketSource sensors,
            FlightSoftware software,
            Schedule schedule,
            LongPredicate wanted,
            LongConsumer flown) {
        for (long frame = 0; frame <= schedule.lastFrame() && wanted.test(frame); frame++) {
            sensors.emitUntil(schedule.timeOf(frame), software);
            software.step(frame);
            flown.accept(frame);
        }
    }
}
