package dev.gradnav.ground.cli;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.advice.StarForecast;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.sensor.Cameras;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.truth.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gradnav check}. */
@Command(
        name = "check",
        description = "Check a scenario and its files, and predict the stars that each camera sees, without flying it.",
        footer = {"%nExample:", "  gradnav check config/baseline.yaml --set flight.filter=augmented"})
final class CheckCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Mixin
    private ScenarioOptions stated;

    @Option(names = "--print", description = "Print the scenario, with every default filled in.")
    private boolean print;

    @Override
    public Integer call() {
        Inputs inputs = new Inputs(stated.read(gradnav.operator()), gradnav.operator()::note);
        Scenario scenario = inputs.scenario();
        Upload upload = new UploadSetup(inputs).upload();
        SensorSetup sensors = new SensorSetup(inputs);
        // One revolution finds a perigee that is too low. A later decay shows only in a run.
        Mission mission = new TruthSetup(inputs)
                .mission(Math.min(scenario.get(Keys.DURATION), upload.orbitPeriodS()), seconds -> {});
        sensors.sensors(mission);
        if (print) {
            gradnav.out().print(scenario.toYaml());
            return 0;
        }
        List<String> lines = new ArrayList<>();
        lines.add(scenario.get(Keys.NAME) + " is sound: " + (upload.schedule().lastFrame() + 1) + " frames of the "
                + Field.label(scenario.get(Keys.FILTER)) + " filter, from " + scenario.get(Keys.START) + ".");
        Optional.ofNullable(inputs.used().get(TruthSetup.ROLE))
                .map(DataUsed::interpolation)
                .ifPresent(file -> lines.add("  the orbit file is " + file.describe()
                        + (file.changes().isEmpty() ? "" : "; it has " + file.describeChanges()) + "."));
        StarForecast forecast = new StarForecast(scenario, new Cameras(inputs), mission);
        for (int camera = 0; camera < scenario.get(Keys.CAMERA_AZIMUTHS).size(); camera++) {
            double stars = forecast.starsPerOrbit(camera);
            lines.add("  " + StarForecast.name(scenario, camera) + " will see "
                    + (stars > 0
                            ? "about " + Decimals.fixed(stars, 0)
                                    + (AttitudeKeys.turns(scenario)
                                            ? " stars in the first orbit; the body turns, so others may differ."
                                            : " stars an orbit.")
                            : "no star in the first orbit: " + forecast.explain(camera)));
        }
        lines.forEach(line -> gradnav.out().print(line + "\n"));
        return 0;
    }
}
