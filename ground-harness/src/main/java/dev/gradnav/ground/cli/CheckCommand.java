package dev.gradnav.ground.cli;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.advice.StarForecast;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.link.LinkAddress;
import dev.gradnav.ground.link.SerialLine;
import dev.gradnav.ground.run.LineLoad;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.sensor.Cameras;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = {"--to", "--listen"},
            paramLabel = "ADDRESS",
            converter = Converters.AnyLink.class,
            description = "Check that the packets fit this serial:DEVICE:BAUD. It is not opened.")
    private @Nullable LinkAddress link;

    @Option(
            names = "--pace",
            paramLabel = "max|FACTOR",
            converter = Converters.Pace.class,
            description = "The pace on that line. Default: 1.")
    private @Nullable Double pace;

    @Override
    public Integer call() {
        if (pace != null && link == null) {
            throw new InputException("--pace is for the check of a serial line; give that with --to");
        }
        Inputs inputs = new Inputs(stated.read(gradnav.operator()), gradnav.operator()::note);
        Scenario scenario = inputs.scenario();
        Upload upload = new UploadSetup(inputs).upload();
        SensorSetup sensors = new SensorSetup(inputs);
        // One revolution finds a perigee that is too low. A later decay shows only in a run.
        Mission mission = new TruthSetup(inputs)
                .mission(Math.min(scenario.get(Keys.DURATION), upload.orbitPeriodS()), seconds -> {});
        PacketSource packets = sensors.sensors(mission);
        Optional<String> load = Optional.ofNullable(link).map(line -> load(line, upload, mission, packets));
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
        load.ifPresent(words -> lines.add("  " + words + "."));
        lines.forEach(line -> gradnav.out().print(line + "\n"));
        return 0;
    }

    private String load(LinkAddress address, Upload upload, Mission mission, PacketSource packets) {
        if (!(address instanceof SerialLine line)) {
            return address + " has no baud rate to check";
        }
        double wanted = Objects.requireNonNullElse(pace, 1.0);
        return wanted == 0
                ? "lockstep waits for the line, at any baud rate"
                : LineLoad.of(upload, mission, packets).requireFit(line, wanted, upload.schedule());
    }
}
