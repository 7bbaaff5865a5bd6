package dev.gradnav.ground.cli;

import dev.gradnav.flight.link.Ending;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.campaign.CampaignCases;
import dev.gradnav.ground.campaign.CampaignFolder;
import dev.gradnav.ground.campaign.CampaignSummary;
import dev.gradnav.ground.campaign.Shard;
import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.ShellCommand;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.report.JUnitSuite;
import dev.gradnav.ground.score.Summary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --junit}. However a command ends, the file never holds an earlier command's pass. */
final class JUnitOption {
    private static final String NAME = "--junit";
    private static final int HEAD_BYTES = 1024;

    /** A command's work, which returns its exit status. */
    interface Work {
        int run() throws IOException;
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = NAME, paramLabel = "FILE", description = "Also write the verdicts as JUnit XML, for CI.")
    private @Nullable Path file;

    private @Nullable Summary flown;

    boolean isGiven() {
        return file != null;
    }

    /**
     * Does the work, if the file can be written. Until the work reports, and if it throws, the file holds an error.
     *
     * @param out the folder for the work's results, if the user named one
     */
    int around(@Nullable Path out, Work work) throws IOException {
        if (file == null) {
            return work.run();
        }
        Path target = prepare(file, out);
        file = target;
        try {
            return work.run();
        } catch (IOException | RuntimeException e) {
            try {
                if (!wouldClaim(target, out)) {
                    write(target, error(cause(e)));
                }
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    /** Reports a single run, and returns its summary. */
    Summary report(Summary run) {
        flown = run;
        if (file != null) {
            try {
                write(file, new JUnitSuite(run.name(), List.of(verdict(run))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return run;
    }

    /** Reports a campaign or a shard of one, and returns its summary. */
    CampaignSummary report(CampaignSummary summary, CampaignFolder folder, Shard shard) throws IOException {
        if (file != null) {
            write(file, new CampaignCases(folder, summary, shard, command()).suite());
        }
        return summary;
    }

    private JUnitSuite.Case verdict(Summary run) {
        String name = "seed " + run.seed();
        String failures = run.expectations().stream()
                .filter(each -> !each.met())
                .map(Findings::failure)
                .collect(Collectors.joining(" "));
        String headline = new Findings(run).headline();
        Summary.Link link = run.link();
        if (!run.complete() || (link != null && !link.endedBy().equals(Field.label(Ending.LAST_FRAME)))) {
            return JUnitSuite.Case.error(
                    name, ("The run stopped before its last frame. " + failures).strip(), command());
        }
        if (run.accuracy() == null) {
            return JUnitSuite.Case.error(name, headline, command());
        }
        return failures.isEmpty()
                ? JUnitSuite.Case.passed(name, headline)
                : JUnitSuite.Case.failure(name, failures, command());
    }

    private JUnitSuite error(String message) {
        return new JUnitSuite(
                flown == null ? spec.name() : flown.name(),
                List.of(JUnitSuite.Case.error(
                        flown == null ? "gradnav " + spec.name() : "seed " + flown.seed(), message, command())));
    }

    /** The command as it was typed, without this option. */
    private String command() {
        List<String> words =
                new ArrayList<>(spec.root().commandLine().getParseResult().originalArgs());
        for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
            if (words.get(i).equals(NAME) || words.get(i).startsWith(NAME + "=")) {
                words.subList(i, i + (words.get(i).equals(NAME) ? 2 : 1)).clear();
                break;
            }
        }
        return ShellCommand.gradnav(words.stream());
    }

    private Path prepare(Path named, @Nullable Path out) {
        try {
            Path target = resolved(named);
            if (Files.exists(target) && !isReport(target)) {
                throw refusal(named, "is not a JUnit report, so it is left as it is");
            }
            if (out != null
                    && target.startsWith(resolved(out))
                    && (target.equals(resolved(out)) || !target.toString().endsWith(".xml"))) {
                throw refusal(named, "could take the place of a result in --out, unless its name ends in .xml");
            }
            Path existing = nearestExisting(target);
            if (!Files.isWritable(existing) || !(existing.equals(target) || Files.isDirectory(existing))) {
                throw refusal(named, "cannot be written, since " + existing + " is read-only or no folder");
            }
            // A folder that is missing may be the default one for the results.
            if (!wouldClaim(target, out) && (out != null || Files.isDirectory(target.resolveSibling("")))) {
                write(target, error("The command did not finish."));
            }
            return target;
        } catch (IOException e) {
            throw refusal(named, "cannot be written: " + InputException.reason(e));
        }
    }

    /** Whether the file would be the first in the results' folder, which would then be refused as someone else's. */
    private static boolean wouldClaim(Path target, @Nullable Path out) throws IOException {
        if (out == null || !target.startsWith(resolved(out))) {
            return false;
        }
        try (Stream<Path> entries = Files.isDirectory(out) ? Files.list(out) : Stream.empty()) {
            return entries.allMatch(entry -> String.valueOf(entry.getFileName()).startsWith("."));
        }
    }

    private static boolean isReport(Path existing) throws IOException {
        if (!Files.isRegularFile(existing)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(existing)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            return head.isBlank() || head.contains("<testsuite");
        }
    }

    /** A path without links, which need not exist. */
    private static Path resolved(Path path) throws IOException {
        Path absolute = path.toAbsolutePath().normalize();
        Path existing = nearestExisting(absolute);
        return existing.toRealPath().resolve(existing.relativize(absolute));
    }

    private static Path nearestExisting(Path absolute) {
        return Files.exists(absolute) || absolute.getParent() == null
                ? absolute
                : nearestExisting(absolute.resolveSibling(""));
    }

    private static void write(Path target, JUnitSuite suite) throws IOException {
        if (!Files.isDirectory(target.resolveSibling(""))) {
            Files.createDirectories(target.resolveSibling(""));
        }
        AtomicFile.write(target, suite::writeTo);
    }

    private static String cause(Exception e) {
        return e instanceof IOException || e instanceof InputException
                ? Objects.requireNonNullElse(e.getMessage(), e.toString())
                : e.toString();
    }

    private static InputException refusal(Path named, String problem) {
        return new InputException(named, problem + "; give " + NAME + " another file");
    }
}
