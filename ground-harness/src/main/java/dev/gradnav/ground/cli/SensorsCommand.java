package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.KeyFile;
import dev.gradnav.ground.link.FlightProgram;
import dev.gradnav.ground.link.LinkAddress;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.run.LinkedSensors;
import dev.gradnav.ground.run.RunFolder;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.setup.Inputs;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav sensors}. */
@Command(
        name = "sensors",
        description = "Run the simulator alone, on a link. With --out, score the flight software that answers.",
        footer = {
            "%nExamples:",
            "  gradnav sensors config/baseline.yaml",
            "  gradnav sensors config/baseline.yaml --to tcp://17101 --out runs/mine",
            "  gradnav sensors config/baseline.yaml --out runs/mine -- ./flight {port} {upload}"
        })
final class SensorsCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Mixin
    private ScenarioOptions stated;

    @Parameters(
            index = "1..*",
            paramLabel = "PROGRAM",
            description = "After --, flight software to start, and its arguments. {port}, {upload}, {scenario} and"
                    + " {folder} are filled in.")
    private List<String> program = new ArrayList<>();

    @Option(
            names = "--to",
            paramLabel = "ADDRESS",
            converter = Converters.Destination.class,
            description = "The flight software: " + Converters.LINK_FORMS + "Default: " + Converters.DEFAULT_PORT
                    + " on loopback, or a free port for a PROGRAM.")
    private @Nullable LinkAddress flight;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Score the answers, apply expect, and write this run folder.")
    private @Nullable Path out;

    @Option(
            names = "--bind",
            paramLabel = "[HOST:]PORT",
            converter = Converters.Address.class,
            description = "Send from here. Default: a free port, on loopback if the flight software is.")
    private @Nullable InetSocketAddress bind;

    @Option(
            names = "--pace",
            paramLabel = "max|FACTOR",
            converter = Converters.Pace.class,
            description = "Insist on this pace. Default: the flight software's.")
    private @Nullable Double pace;

    @Option(names = "--no-sync", description = "Send no sync packet, and start at once. It needs --pace.")
    private boolean noSync;

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            description = "Sign the sync packets and the commands with this key.")
    private @Nullable Path keyFile;

    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            description = "Give up if the flight software makes no progress for this long. Default: never.")
    private @Nullable Integer waitS;

    @Mixin
    private JUnitOption junit;

    private int status;

    @Override
    public Integer call() throws IOException {
        return junit.around(out, this::fly);
    }

    private int fly() throws IOException {
        if (junit.isGiven() && out == null) {
            throw new InputException("--junit has nothing to report unless the answers are scored; add --out DIR");
        }
        if (noSync && (pace == null || pace == 0)) {
            throw new InputException("--no-sync cannot keep lockstep; give a --pace, such as 1");
        }
        Inputs inputs = new Inputs(stated.read(gradnav.operator()), gradnav.operator()::note);
        LinkedSensors sensors = new LinkedSensors(inputs, settings(), gradnav.operator());
        if (out == null) {
            if (Keys.all().stream()
                    .anyMatch(key -> key.path().startsWith("expect.")
                            && inputs.scenario().states(key))) {
                gradnav.operator().note("the sensors apply expect only with --out");
            }
            gradnav.operator().note("link: " + Findings.counts(sensors.feed().counts()));
            return 0;
        }
        try (RunFolder folder = new RunFolder(out)) {
            sensors.score(folder, summary -> {
                status = gradnav.print(junit.report(summary), folder.target());
                status = status == 0 && summary.accuracy() == null ? GradNav.FAILURE : status;
            });
        }
        return status;
    }

    private LinkedSensors.Settings settings() throws IOException {
        return new LinkedSensors.Settings(
                flight != null
                        ? flight
                        : program.isEmpty() ? LinkAddress.parse(Converters.DEFAULT_PORT) : FlightProgram.freePort(),
                Optional.ofNullable(bind),
                pace,
                waitS == null ? null : Duration.ofSeconds(waitS),
                Optional.ofNullable(keyFile).map(KeyFile::key),
                !noSync,
                Optional.of(program)
                        .filter(words -> !words.isEmpty())
                        .map(words -> new FlightProgram.Command(
                                words, Path.of("").toAbsolutePath().toString())));
    }
}
