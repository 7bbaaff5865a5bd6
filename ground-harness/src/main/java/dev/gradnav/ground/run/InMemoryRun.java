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
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.ErrorProfile;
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
import dev.gradnav.sim.truth.Trajectory;
import java.util.List;
import java.util.Optional;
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

    private InMemoryRun() {}

    /**
     * Flies a scenario, and shows each scored frame to {@code epochs}.
     *
     * @param timed whether to time the frames even if the scenario has no limit on that
     */
    public static Summary fly(Inputs inputs, boolean timed, Operator operator, Consumer<Epoch> epochs) {
        return fly(inputs, timed, UserCode.NONE, operator, epochs, (scenario, upload, truth, sensors) -> packet -> {});
    }

    /** Flies a scenario with a user's code, and gives a listener its telemetry. */
    public static Summary fly(Inputs inputs, UserCode user, Operator operator, FlightListener listener) {
        return fly(inputs, false, user, operator, epoch -> {}, listener);
    }

    private static Summary fly(
            Inputs inputs,
            boolean timed,
            UserCode user,
            Operator operator,
            Consumer<Epoch> epochs,
            FlightListener listener) {
        user.declare(inputs);
        Scenario scenario = inputs.scenario();
        Upload upload = new UploadSetup(inputs).upload();
        SensorSetup sensors = new SensorSetup(inputs);
        Mission mission = SimulatedRun.mission(inputs, scenario.get(Keys.DURATION), operator);
        ErrorProfile faultFree = faultFreeErrors(inputs, upload, mission, user, operator);
        Optional<Trajectory> truth = Optional.of(mission.trajectory());
        Scorer scorer = new Scorer(scenario, upload, truth);
        PacketSink scoring = packet -> scorer.add(packet).ifPresent(epochs);
        NanoClock clock = STOPPED_CLOCK;
        if (timed || ExpectKeys.needClock(scenario)) {
            WarmUp.run(upload, false);
            clock = NanoClock.SYSTEM;
        }
        fly(
                upload,
                mission,
                user.sensors(sensors.sensors(mission), inputs, mission),
                user.options(operator)
                        .clock(clock)
                        .telemetry(scoring.andThen(listener.begin(scenario, upload, truth, Optional.empty()))),
                operator.begin("Flight", upload.schedule().lastFrame()));
        return scorer.summary(new RunNotes(inputs.used(), 0).withFaultFree(faultFree));
    }

    /**
     * Flies a scenario's seed without its faults or the user's, for the error that recovery is measured against. Null
     * if the scenario has none. {@code faulty} is reused unless a fault changed the orbit.
     */
    static @Nullable ErrorProfile faultFreeErrors(
            Inputs inputs, Upload upload, Mission faulty, UserCode user, Operator operator) {
        List<Fault> faults = inputs.scenario().get(Keys.FAULTS);
        if (faults.isEmpty()) {
            return null;
        }
        Inputs faultFree = inputs.withFaults(List.of());
        double durationS = Math.min(
                faulty.trajectory().endS() - inputs.startS(), inputs.scenario().get(Keys.DURATION));
        Mission mission = FaultInjector.disturbances(faults).isEmpty()
                ? faulty
                : SimulatedRun.mission(faultFree, durationS, operator);
        Scorer scorer = new Scorer(faultFree.scenario(), upload, Optional.of(mission.trajectory()));
        fly(
                upload,
                mission,
                user.withoutFaults().sensors(new SensorSetup(faultFree).sensors(mission), faultFree, mission),
                user.options(operator).clock(STOPPED_CLOCK).telemetry(scorer::add),
                operator.begin("Without faults", upload.schedule().lastFrame()));
        return scorer.errors();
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
