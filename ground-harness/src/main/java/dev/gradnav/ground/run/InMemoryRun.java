package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.executive.WarmUp;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.ExpectKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.ErrorProfile;
import dev.gradnav.ground.score.FaultWatch;
import dev.gradnav.ground.score.RunNotes;
import dev.gradnav.ground.score.Scorer;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.injection.FaultInjector;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A flight that is scored and leaves no file. It stays on the caller's thread, and its clock stands still, so all that
 * it reports depends on the scenario alone. Only for a limit on deadlines or latencies does the clock run. Lockstep
 * sheds no work, so that changes nothing but the times.
 */
public final class InMemoryRun {
    private static final NanoClock STOPPED_CLOCK = new NanoClock() {
        @Override
        public long nanos() {
            return 0;
        }

        @Override
        public void park(long nanos) {
            throw new IllegalStateException("no fault of a scenario waits in wall time");
        }
    };

    /** A flight's summary, and what the fault under study did, if there was one. */
    public record Result(Summary summary, Optional<FaultWatch.Comparison> fault) {}

    private final Inputs inputs;
    private final Upload upload;
    private final Mission mission;
    private final UserCode user;
    private final Operator operator;

    private InMemoryRun(Inputs inputs, Upload upload, Mission mission, UserCode user, Operator operator) {
        this.inputs = inputs;
        this.upload = upload;
        this.mission = mission;
        this.user = user;
        this.operator = operator;
    }

    /**
     * Flies a scenario, and shows each scored frame to {@code epochs}.
     *
     * @param timed whether to time the frames even if the scenario has no limit on that
     * @param studied the number of a fault, to compare the flight with one that lacks only that
     */
    public static Result fly(
            Inputs inputs, boolean timed, OptionalInt studied, Operator operator, Consumer<Epoch> epochs) {
        Upload upload = new UploadSetup(inputs).upload();
        SensorSetup sensors = new SensorSetup(inputs);
        InMemoryRun run = withTruth(inputs, upload, UserCode.NONE, operator);
        if (studied.isEmpty()) {
            return new Result(
                    run.flyScored(sensors, timed, run.faultFreeErrors(), epochs, packet -> {}), Optional.empty());
        }
        List<Fault> others = new ArrayList<>(inputs.scenario().get(Keys.FAULTS));
        if (studied.getAsInt() >= others.size()) {
            throw inputs.scenario().error(Keys.FAULTS, "has no number " + studied.getAsInt() + " to detect; add it");
        }
        Fault fault = others.remove(studied.getAsInt());
        FaultWatch with = new FaultWatch(fault, upload);
        FaultWatch without = new FaultWatch(fault, upload);
        ErrorProfile twin = run.flyWithOnly(others, without::add, without::add);
        Summary summary = run.flyScored(
                sensors, timed, others.isEmpty() ? twin : run.faultFreeErrors(), epochs.andThen(with::add), with::add);
        return new Result(summary, Optional.of(with.against(without)));
    }

    /** Flies a scenario with a user's code, and gives a listener its telemetry. */
    public static Summary fly(Inputs inputs, UserCode user, Operator operator, FlightListener listener) {
        user.declare(inputs);
        Upload upload = new UploadSetup(inputs).upload();
        SensorSetup sensors = new SensorSetup(inputs);
        InMemoryRun run = withTruth(inputs, upload, user, operator);
        ErrorProfile faultFree = run.faultFreeErrors();
        PacketSink telemetry =
                listener.begin(inputs.scenario(), upload, Optional.of(run.mission.trajectory()), Optional.empty());
        return run.flyScored(sensors, false, faultFree, epoch -> {}, telemetry);
    }

    /**
     * Flies a scenario's seed without its faults or the user's, for the error that recovery is measured against. Null
     * if the scenario has none. {@code faulty} is reused unless a fault changed the orbit.
     */
    static @Nullable ErrorProfile faultFreeErrors(
            Inputs inputs, Upload upload, Mission faulty, UserCode user, Operator operator) {
        return new InMemoryRun(inputs, upload, faulty, user, operator).faultFreeErrors();
    }

    private @Nullable ErrorProfile faultFreeErrors() {
        return inputs.scenario().get(Keys.FAULTS).isEmpty() ? null : flyWithOnly(List.of(), epoch -> {}, packet -> {});
    }

    private static InMemoryRun withTruth(Inputs inputs, Upload upload, UserCode user, Operator operator) {
        Mission mission = SimulatedRun.mission(inputs, inputs.scenario().get(Keys.DURATION), operator);
        return new InMemoryRun(inputs, upload, mission, user, operator);
    }

    private Summary flyScored(
            SensorSetup sensors,
            boolean timed,
            @Nullable ErrorProfile faultFree,
            Consumer<Epoch> epochs,
            PacketSink telemetry) {
        Scorer scorer = new Scorer(inputs.scenario(), upload, Optional.of(mission.trajectory()));
        NanoClock clock = STOPPED_CLOCK;
        if (timed || ExpectKeys.needClock(inputs.scenario())) {
            WarmUp.run(upload, false);
            clock = NanoClock.SYSTEM;
        }
        fly(
                upload,
                mission,
                user.sensors(sensors.sensors(mission), inputs, mission),
                user.options(operator)
                        .clock(clock)
                        .slowdown(inputs.scenario().get(Keys.SLOWDOWN))
                        .telemetry(scoring(scorer, epochs).andThen(telemetry)),
                operator.begin("Flight", upload.schedule().lastFrame()));
        return scorer.summary(new RunNotes(inputs.used(), 0).withFaultFree(faultFree));
    }

    /** Flies the same seed with only some of the scenario's faults, and none of the user's. */
    private ErrorProfile flyWithOnly(List<Fault> kept, Consumer<Epoch> epochs, PacketSink telemetry) {
        Inputs twin = inputs.withFaults(kept);
        double durationS = Math.min(
                mission.trajectory().endS() - inputs.startS(), inputs.scenario().get(Keys.DURATION));
        Mission flown =
                FaultInjector.disturbances(inputs.scenario().get(Keys.FAULTS)).isEmpty()
                        ? mission
                        : SimulatedRun.mission(twin, durationS, operator);
        Scorer scorer = new Scorer(twin.scenario(), upload, Optional.of(flown.trajectory()));
        fly(
                upload,
                flown,
                user.withoutFaults().sensors(new SensorSetup(twin).sensors(flown), twin, flown),
                user.options(operator)
                        .clock(STOPPED_CLOCK)
                        .telemetry(scoring(scorer, epochs).andThen(telemetry)),
                operator.begin("Without faults", upload.schedule().lastFrame()));
        return scorer.errors();
    }

    private static PacketSink scoring(Scorer scorer, Consumer<Epoch> epochs) {
        return packet -> scorer.add(packet).ifPresent(epochs);
    }

    private static void fly(
            Upload upload, Mission mission, PacketSource sensors, FlightOptions options, Operator.Progress progress) {
        Schedule schedule = upload.schedule();
        double endS = mission.trajectory().endS() + Inputs.SPAN_TOLERANCE_S;
        try (progress;
                FlightSoftware software = new FlightSoftware(upload, options.inline(true))) {
            SimulatedRun.lockstep(
                    sensors, software, schedule, frame -> schedule.timeOf(frame) <= endS, progress::reach);
        }
    }
}
