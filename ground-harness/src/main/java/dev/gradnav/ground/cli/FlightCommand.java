package dev.gradnav.ground.cli;

import dev.gradnav.flight.link.LinkPolicy;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.KeyFile;
import dev.gradnav.ground.format.RollingRecorder;
import dev.gradnav.ground.link.LinkAddress;
import dev.gradnav.ground.run.LinkedFlight;
import dev.gradnav.ground.run.RunFolder;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.fault.FaultTarget;
import java.io.IOException;
import java.nio.file.Path;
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

/** {@code gradnav flight}. */
@Command(
        name = "flight",
        description =
                "Run the flight software alone, on a link. The same command resumes one that was killed or stopped.",
        footer = {"%nExample:", "  gradnav flight config/baseline.yaml --pace 100 --metrics 9464"})
final class FlightCommand implements Callable<Integer> {
    private static final double USUAL_PIECE_MB = 256;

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
            paramLabel = "ADDRESS",
            defaultValue = Converters.DEFAULT_PORT,
            converter = Converters.AnyLink.class,
            description =
                    "For sensors and commands: " + Converters.LINK_FORMS + "Default: ${DEFAULT-VALUE}, on loopback.")
    private LinkAddress listen;

    @Option(
            names = "--telemetry",
            paramLabel = "ADDRESS",
            converter = Converters.Destination.class,
            description = "Send telemetry here, as well as to the sensors. May be repeated.")
    private List<LinkAddress> telemetry = new ArrayList<>();

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            description = "The key for signed sync packets, and for commands from beyond loopback.")
    private @Nullable Path keyFile;

    @Option(
            names = "--counter-file",
            paramLabel = "FILE",
            description = "Where the key's last counter is kept. Default: beside the key.")
    private @Nullable Path counterFile;

    @Option(names = "--require-signed-sync", description = "Serve only a rig that signs with the key.")
    private boolean signedOnly;

    @Option(names = "--open-ended", description = "Fly on beyond duration_s, until stopped.")
    private boolean openEnded;

    @Option(
            names = "--roll-mb",
            paramLabel = "MB",
            description = "Start a new piece of the recording at this size. Default: 256 if open-ended, or else never.")
    private @Nullable Double rollMb;

    @Option(
            names = "--keep-pieces",
            paramLabel = "N",
            description = "Delete all but this many full pieces of the recording. Default: keep all.")
    private @Nullable Integer keptPieces;

    @Option(names = "--allow-test-commands", description = "Obey commands that make the flight computer fail.")
    private boolean allowTests;

    @Option(names = "--resume", description = "Go on with the run in the folder, even if its rig ended it.")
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
        if (signedOnly && keyFile == null) {
            throw new InputException("--require-signed-sync needs the key; give --key-file");
        }
        Scenario scenario = stated.read(gradnav.operator());
        boolean planned = scenario.get(Keys.FAULTS).stream().anyMatch(fault -> fault.actsOn(FaultTarget.FLIGHT));
        LinkPolicy policy = new LinkPolicy(
                Optional.ofNullable(keyFile).map(file -> KeyFile.credentials(file, counterFile)),
                allowTests || planned,
                signedOnly);
        LinkedFlight.Resume when = resume
                ? LinkedFlight.Resume.ALWAYS
                : fresh ? LinkedFlight.Resume.NEVER : LinkedFlight.Resume.IF_UNFINISHED;
        LinkedFlight.Settings settings =
                new LinkedFlight.Settings(listen, telemetry, policy, when, checkpoint, openEnded, rolling());
        try (RunFolder folder = new RunFolder(out != null ? out : RunFolder.defaultFor(scenario, "-flight"))) {
            return watch.around(
                    gradnav.operator(),
                    live -> gradnav.print(
                            new LinkedFlight(settings, options.conditions(live, folder), gradnav.operator())
                                    .fly(scenario, folder),
                            folder.target()));
        }
    }

    private Optional<RollingRecorder.Limits> rolling() {
        if (!openEnded && rollMb == null && keptPieces == null) {
            return Optional.empty();
        }
        double megabytes = Objects.requireNonNullElse(rollMb, USUAL_PIECE_MB);
        int kept = Objects.requireNonNullElse(keptPieces, Integer.MAX_VALUE);
        Converters.requireWithin("--roll-mb", megabytes, 0.01, 1e6);
        Converters.requireWithin("--keep-pieces", kept, 1, Integer.MAX_VALUE);
        return Optional.of(new RollingRecorder.Limits(Math.round(1e6 * megabytes), kept));
    }
}
