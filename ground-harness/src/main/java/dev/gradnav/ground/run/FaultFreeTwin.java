package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.score.ErrorProfile;
import dev.gradnav.ground.score.Scorer;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultInjector;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Flies a scenario's seed without its faults, for the error that recovery is measured against. */
final class FaultFreeTwin {
    private FaultFreeTwin() {}

    /** Null if the scenario has no faults. {@code faulty} is reused unless a fault changed the orbit. */
    static @Nullable ErrorProfile fly(Inputs inputs, Upload upload, Mission faulty, Operator operator) {
        List<Fault> faults = inputs.scenario().get(Keys.FAULTS);
        if (faults.isEmpty()) {
            return null;
        }
        Inputs sound = inputs.withoutFaults();
        Schedule schedule = upload.schedule();
        double durationS = Math.min(faulty.trajectory().endS(), inputs.endS()) - inputs.startS();
        Mission mission = FaultInjector.disturbances(faults).isEmpty()
                ? faulty
                : SimulatedRun.mission(sound, durationS, operator);
        PacketSource sensors = new SensorSetup(sound).sensors(mission);
        Scorer scorer = new Scorer(sound.scenario(), upload, Optional.of(mission.trajectory()));
        try (FlightSoftware software = new FlightSoftware(upload, new FlightOptions().telemetry(scorer::add));
                Operator.Progress progress = operator.begin("Without faults", schedule.lastFrame() + 1)) {
            for (long frame = 0;
                    frame <= schedule.lastFrame()
                            && schedule.timeOf(frame) <= mission.trajectory().endS();
                    frame++) {
                sensors.emitUntil(schedule.timeOf(frame), software);
                software.step(frame);
                progress.reach(frame);
            }
        }
        return scorer.errors();
    }
}
