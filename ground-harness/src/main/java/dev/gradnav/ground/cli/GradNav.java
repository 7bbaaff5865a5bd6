package dev.gradnav.ground.cli;

import dev.gradnav.ground.campaign.CampaignFindings;
import dev.gradnav.ground.campaign.CampaignSummary;
import dev.gradnav.ground.campaign.LocalWorkerPool;
import dev.gradnav.ground.campaign.RunResult;
import dev.gradnav.ground.campaign.WorkerPool;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.stored.ResultFiles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code gradnav} command. */
@Command(
        name = "gradnav",
        description = "Finds a satellite's orbit without GNSS, from gravity gradients and refracted starlight.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = GradNav.Version.class,
        footer = {
            "%nExamples:",
            "  gradnav run config/baseline.yaml",
            "  gradnav init mine.yaml",
            "  gradnav run mine.yaml --watch --pace 200"
        })
public final class GradNav {
    static final int EXPECTATION_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAILURE = 3;

    private static final List<Class<?>> COMMANDS = List.of(
            InitCommand.class,
            CheckCommand.class,
            RunCommand.class,
            FlightCommand.class,
            SensorsCommand.class,
            SendCommand.class,
            PacketsCommand.class,
            CodecCommand.class,
            UploadCommand.class,
            ReplayCommand.class,
            ScoreCommand.class,
            CampaignCommand.class,
            MergeCommand.class,
            BenchCommand.class,
            CompareCommand.class,
            BatchCommand.class,
            MeasurementsCommand.class,
            RecoverCommand.class,
            ClosedLoopCommand.class,
            GravityCommand.class,
            RefractionCommand.class,
            SchemaCommand.class,
            CompletionCommand.class);

    private final PrintWriter out;
    private final Terminal terminal;

    private final IntFunction<WorkerPool> pools;

    private GradNav(PrintWriter out, Terminal terminal, IntFunction<WorkerPool> pools) {
        this.pools = pools;
        this.out = out;
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        launch(LocalWorkerPool::new, args);
    }

    /** Runs a command line and exits. {@code pools} makes what flies a campaign, given the number of workers. */
    public static void launch(IntFunction<WorkerPool> pools, String... args) {
        // The libraries word their errors, from which we tell the cause, in the default locale.
        Locale.setDefault(Locale.ROOT);
        adoptLaunchersErrorStream();
        System.exit(execute(pools, writer(System.out), writer(System.err), args));
    }

    /** Runs a command line and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return execute(LocalWorkerPool::new, out, err, args);
    }

    private static int execute(IntFunction<WorkerPool> pools, PrintWriter out, PrintWriter err, String... args) {
        try (Terminal terminal = new Terminal(err, Boolean.getBoolean("gradnav.terminal"))) {
            CommandLine command = new GradNav(out, terminal, pools)
                    .commandLineFor(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((e, given) -> usageError(e, terminal))
                    .setExecutionExceptionHandler((e, line, parsed) -> failure(e, terminal, err));
            try {
                int status = command.execute(args);
                if (out.checkError()) {
                    terminal.note("standard output was closed or is full");
                    return FAILURE;
                }
                return status;
            } catch (OutOfMemoryError e) {
                terminal.note("out of memory; give the JVM more, as with GRADNAV_JAVA_OPTS=-Xmx4g");
                return FAILURE;
            } finally {
                out.flush();
                err.flush();
            }
        }
    }

    /** The command line with all its commands. */
    CommandLine whole() {
        return commandLine(COMMANDS);
    }

    /** Reading every command's options takes a third of a second, so a line that names one gets that alone. */
    private CommandLine commandLineFor(String... args) {
        return COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .findFirst()
                .map(command -> commandLine(List.of(command)))
                .orElseGet(this::whole);
    }

    private CommandLine commandLine(List<Class<?>> commands) {
        CommandLine line = new CommandLine(this);
        commands.forEach(line::addSubcommand);
        return line;
    }

    PrintWriter out() {
        return out;
    }

    Terminal operator() {
        return terminal;
    }

    /** Prints a run's result, and where its report is. */
    int print(Summary summary, Path folder) {
        print(new Findings(summary).lines(), folder);
        return summary.expectationsMet() ? 0 : EXPECTATION_FAILED;
    }

    /** Prints a campaign's result, and where its report is. */
    int print(CampaignSummary summary, Path folder) {
        print(new CampaignFindings(summary).lines(), folder);
        if (summary.runs().flown() > 0
                && summary.runs().failed() == summary.runs().flown()) {
            terminal.note("every run failed; the first with: "
                    + summary.failures().get(0).cause());
            return summary.failures().get(0).status() == RunResult.Status.BAD_INPUT ? BAD_INPUT : FAILURE;
        }
        return summary.expectationsMet() ? 0 : EXPECTATION_FAILED;
    }

    /** Prints a result, and where its report is. */
    void print(List<String> lines, Path folder) {
        lines.forEach(out::println);
        out.println("Report: " + folder.resolve(ResultFiles.REPORT));
    }

    WorkerPool workerPool(int workers) {
        return pools.apply(workers);
    }

    private static int usageError(CommandLine.ParameterException e, Terminal terminal) {
        List<String> guesses =
                e instanceof CommandLine.UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        terminal.note(e.getMessage() + (guesses.isEmpty() ? ";" : "; did you mean " + guesses.get(0) + "? Or") + " see "
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int failure(Exception e, Terminal terminal, PrintWriter err) {
        if (e instanceof InputException) {
            terminal.note(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        }
        if (e instanceof IOException failed) {
            terminal.note(describe(failed));
        } else if (e instanceof UncheckedIOException wrapped) {
            // Unless it was given a message of its own, the wrapper's is its cause's class and text.
            IOException cause = Objects.requireNonNull(wrapped.getCause());
            terminal.note(cause.toString().equals(e.getMessage()) ? describe(cause) : String.valueOf(e.getMessage()));
        } else {
            terminal.note("internal error; please report it with what follows");
            e.printStackTrace(err);
        }
        return FAILURE;
    }

    private static String describe(IOException e) {
        return (e instanceof FileSystemException failed ? failed.getFile() + ": " : "") + InputException.reason(e);
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    /**
     * The JVM warns of the incubating Vector API at every start, and has no flag against it. The launcher filters that
     * line from descriptor 2, and passes the real standard error as another, so that ours stays in order.
     */
    private static void adoptLaunchersErrorStream() {
        Integer descriptor = Integer.getInteger("gradnav.stderr");
        if (descriptor == null) {
            return;
        }
        try {
            Constructor<FileDescriptor> constructor = FileDescriptor.class.getDeclaredConstructor(int.class);
            constructor.setAccessible(true);
            System.setErr(new PrintStream(
                    new FileOutputStream(constructor.newInstance(descriptor)), true, StandardCharsets.UTF_8));
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            // Descriptor 2 still works, through the filter.
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            Summary.Platform platform = Summary.Platform.current();
            return new String[] {
                "GradNav " + platform.gradnav() + " (Java " + platform.java() + ", " + platform.kernel() + " kernel)"
            };
        }
    }
}
