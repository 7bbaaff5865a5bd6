package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.ErrorProfile;
import dev.gradnav.ground.score.RunNotes;
import dev.gradnav.ground.score.Scorer;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultInjector;
import dev.gradnav.sim.truth.Mission;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A flight that is scored and leaves no file. It stays on the caller's thread, and its clock stands still, so all that
 * it reports depends on the scenario alone.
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

    /** Flies a scenario, and shows each scored frame to {@code epochs}. */
    public static Summary fly(Inputs inputs, Operator operator, Consumer<Epoch> epochs) {
        Upload upload = new UploadSetup(inputs).upload();
        SensorSetup sensors = new SensorSetup(inputs);
        Mission mission = SimulatedRun.mission(inputs, inputs.scenario().get(Keys.DURATION), operator);
        ErrorProfile faultFree = faultFreeErrors(inputs, upload, mission, operator);
        Scorer scorer = new Scorer(inputs.scenario(), upload, Optional.of(mission.trajectory()));
        fly(
                upload,
                mission,
                sensors,
                packet -> scorer.add(packet).ifPresent(epochs),
                operator.begin("Flight", upload.schedule().lastFrame()));
        return scorer.summary(new RunNotes(inputs.used(), 0).withFaultFree(faultFree));
    }

    /**
     * Flies a scenario's seed without its faults, for the error that recovery is measured against. Null if it has none.
     * {@code faulty} is reused unless a fault changed the orbit.
     */
    static @Nullable ErrorProfile faultFreeErrors(Inputs inputs, Upload upload, Mission faulty, Operator operator) {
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
                new SensorSetup(faultFree),
                scorer::add,
                operator.begin("Without faults", upload.schedule().lastFrame()));
        return scorer.errors();
    }

    private static void fly(
            Upload upload, Mission mission, SensorSetup sensors, PacketSink telemetry, Operator.Progress progress) {
        Schedule schedule = upload.schedule();
        double endS = mission.trajectory().endS() + Inputs.SPAN_TOLERANCE_S;
        try (progress;
                FlightSoftware software = new FlightSoftware(
                        upload,
                        new FlightOptions().inline(true).clock(STOPPED_CLOCK).telemetry(telemetry))) {
            SimulatedRun.lockstep(
                    sensors.sensors(mission),
                    software,
                    schedule,
                    frame -> schedule.timeOf(frame) <= endS,
                    progress::reach);
        }
    }
}
