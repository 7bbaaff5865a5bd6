package dev.gradnav.ground.cli;

import dev.gradnav.flight.link.CommandGuard;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.KeyFile;
import dev.gradnav.ground.run.LinkedFlight;
import dev.gradnav.ground.run.RunFolder;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.fault.FaultTarget;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gradnav flight}. */
@Command(
        name = "flight",
        description = "Run the flight software alone, on UDP. The same command resumes one that was killed.",
        footer = {"%nExample:", "  gradnav flight config/baseline.yaml --pace 100 --metrics 9464"})
final class FlightCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Mixin
    private ScenarioOptions stated;

    @Mixin
    private ConditionOptions options;

    @Mixin
    private WatchOptions watch;

    @Option(names = "--out", paramLabel = "DIR", description = "The run folder. Default: runs/NAME-seedN-flight.")
    private @Nullable Path out;

    @Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            defaultValue = Converters.DEFAULT_PORT,
            converter = Converters.Address.class,
            description = "For sensors and commands. Default: ${DEFAULT-VALUE}, on loopback.")
    private InetSocketAddress listen;

    @Option(
            names = "--telemetry",
            paramLabel = "[HOST:]PORT",
            converter = Converters.Destination.class,
            description = "Send telemetry here, as well as to the sensors. May be repeated.")
    private List<InetSocketAddress> telemetry = new ArrayList<>();

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            description = "The key for commands from beyond loopback. Without it they are refused.")
    private @Nullable Path keyFile;

    @Option(
            names = "--counter-file",
            paramLabel = "FILE",
            description = "Where the key's last counter is kept. Default: beside the key.")
    private @Nullable Path counterFile;

    @Option(names = "--allow-test-commands", description = "Obey commands that make the flight computer fail.")
    private boolean allowTests;

    @Option(names = "--resume", description = "Go on with the run in the folder, even if it was stopped cleanly.")
    private boolean resume;

    @Option(names = "--fresh", description = "Replace the run in the folder, even if it is unfinished.")
    private boolean fresh;

    @Option(names = "--checkpoint", paramLabel = "FILE", description = "Start a new run from this checkpoint.")
    private @Nullable Path checkpoint;

    @Override
    public Integer call() throws IOException {
        if (resume && fresh) {
            throw new InputException("--resume and --fresh contradict each other; give one");
        }
        Scenario scenario = stated.read(gradnav.operator());
        boolean planned = scenario.get(Keys.FAULTS).stream().anyMatch(fault -> fault.actsOn(FaultTarget.FLIGHT));
        CommandGuard guard = new CommandGuard(
                keyFile == null ? null : KeyFile.credentials(keyFile, counterFile), allowTests || planned);
        LinkedFlight.Resume when = resume
                ? LinkedFlight.Resume.ALWAYS
                : fresh ? LinkedFlight.Resume.NEVER : LinkedFlight.Resume.IF_UNFINISHED;
        LinkedFlight.Settings settings = new LinkedFlight.Settings(listen, telemetry, guard, when, checkpoint);
        try (RunFolder folder = new RunFolder(out != null ? out : RunFolder.defaultFor(scenario, "-flight"))) {
            return watch.around(
                    gradnav.operator(),
                    live -> gradnav.print(
                            new LinkedFlight(settings, options.conditions(live), gradnav.operator())
                                    .fly(scenario, folder),
                            folder.target()));
        }
    }
}
