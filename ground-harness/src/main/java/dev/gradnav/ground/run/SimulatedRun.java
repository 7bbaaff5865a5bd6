package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.WarmUp;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.RecordingWriter;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.instrument.SensorSuite;
import dev.gradnav.sim.truth.Mission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Flies a scenario with the simulator and the flight software in one process. */
public final class SimulatedRun {
    private static final int WARM_UP_FRAMES = 1000;
    private static final Duration WARM_UP_LIMIT = Duration.ofSeconds(2);

    private final Operator operator;
    private volatile boolean stopped;

    public SimulatedRun(Operator operator) {
        this.operator = operator;
    }

    public Summary fly(Scenario stated, RunFolder folder) throws IOException {
        Inputs inputs = new Inputs(stated, operator::note);
        Scenario scenario = inputs.scenario();
        scenario.find(Keys.ORBIT_FILE).ifPresent(folder::requireNotReplacing);
        Upload upload = new UploadSetup(inputs).upload();
        SensorSetup sensors = new SensorSetup(inputs);
        Mission mission;
        try (Operator.Progress progress = operator.begin("Truth orbit", Math.round(scenario.get(Keys.DURATION)))) {
            mission = new TruthSetup(inputs).mission(seconds -> progress.reach((long) seconds));
        }
        WarmUp.run(upload, WARM_UP_FRAMES, WARM_UP_LIMIT);

        operator.onInterrupt(() -> stopped = true);
        Path recording = folder.staging().resolve(RunFolder.RECORDING);
        Files.writeString(folder.staging().resolve(RunFolder.SCENARIO), scenario.toYaml());
        try (RecordingWriter recorder = RecordingWriter.create(recording, upload);
                FlightSoftware software = new FlightSoftware(upload, new FlightOptions().recorder(recorder))) {
            lockstep(upload.schedule(), sensors.sensors(mission), software);
        }
        Summary summary = new Results(scenario, inputs.world(), Optional.of(mission.trajectory()))
                .write(recording, folder.staging(), inputs.used());
        folder.commit();
        return summary;
    }

    private void lockstep(Schedule schedule, SensorSuite sensors, FlightSoftware software) {
        try (Operator.Progress progress = operator.begin("Flight", schedule.lastFrame() + 1)) {
            for (long frame = 0; frame <= schedule.lastFrame() && !stopped; frame++) {
                sensors.emitUntil(schedule.timeOf(frame), software);
                software.step(frame);
                progress.reach(frame + 1);
            }
        }
    }
}
