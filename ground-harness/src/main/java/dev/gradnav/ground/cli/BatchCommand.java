package dev.gradnav.ground.cli;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.ground.batch.Batch;
import dev.gradnav.ground.batch.BatchFindings;
import dev.gradnav.ground.batch.BatchOptions;
import dev.gradnav.ground.batch.BatchSource;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.measurement.UnusedPackets;
import dev.gradnav.ground.orbit.OrbitFormat;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.OrbitForm;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.scenario.VehicleKeys;
import dev.gradnav.ground.stored.StoredRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav batch}. */
@Command(
        name = "batch",
        description = "Find the best orbit and the gradiometer's calibration from a whole arc of measurements.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  gradnav batch runs/goce-seed1 --no-refraction --out runs/goce-batch",
            "  gradnav batch measured.csv --scenario config/goce.yaml --out runs/measured"
        })
final class BatchCommand implements Callable<Integer> {
    private static final String NONE = "none";

    @CommandLine.ParentCommand
    private GradNav gradnav;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Parameters(
            paramLabel = "RUN_DIR|MEASUREMENTS",
            arity = "1..*",
            description = "A run folder; or CSV files, or GOCE's EGG_NOM_1b or EGG_NOM_2, perhaps with its SST_PSO_2.")
    private List<Path> inputs;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the solution.")
    private Path out;

    @Option(names = "--method", paramLabel = "METHOD", description = "iterated, unscented or hybrid. Default: hybrid.")
    private BatchOptions.Method method = BatchOptions.Method.HYBRID;

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            description = "The first guess and the models. Default: the run's.")
    private @Nullable Path scenarioFile;

    @Mixin
    private Overrides overrides;

    @Option(
            names = "--reference",
            paramLabel = "ORBIT",
            description = "An orbit file to score against. Default: the run's truth, or the scenario's orbit file.")
    private @Nullable Path reference;

    @Mixin
    private OrbitFileOptions described;

    @Option(
            names = "--components",
            paramLabel = "xx,yy,...|none",
            split = ",",
            description = "The gradient components to use. Default: all six.")
    private @Nullable List<String> components;

    @Option(
            names = "--refraction",
            negatable = true,
            description = "Use the refraction angles. Default: as flight.measurements has it.")
    private @Nullable Boolean refraction;

    @Option(
            names = "--biases",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description = "Estimate the biases. Default: yes. If not, they are zero or the scenario's calibration.")
    private boolean biases;

    @Option(
            names = "--drifts",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description = "Estimate their drifts too. Default: yes.")
    private boolean drifts;

    @Option(
            names = "--forces",
            paramLabel = "drag,empirical|none",
            split = ",",
            description = "The forces to estimate. Default: both, or empirical if the spacecraft is drag-free.")
    private @Nullable List<String> forces;

    @Option(names = "--from", paramLabel = "SECONDS", description = "The arc's start, after the scenario's.")
    private double fromS;

    @Option(names = "--to", paramLabel = "SECONDS", description = "The arc's end, after the scenario's start.")
    private double toS = Keys.MAX_DURATION_S;

    @Option(names = "--step", paramLabel = "SECONDS", description = "Thin the gradients to one in this time.")
    private double stepS;

    @Option(
            names = "--segment",
            paramLabel = "SECONDS",
            description = "How long a varying parameter stays constant. Default: ${DEFAULT-VALUE}.")
    private double segmentS = 300;

    @Option(
            names = "--edit-sigmas",
            paramLabel = "N",
            description = "A residual beyond this is an outlier. Default: ${DEFAULT-VALUE}.")
    private double editSigmas = 5;

    @Option(names = "--max-iterations", paramLabel = "N", description = "In each stage. Default: ${DEFAULT-VALUE}.")
    private int maxIterations = 25;

    @Override
    public Integer call() throws IOException {
        BatchOptions options = options();
        // The notes wait, so that an input that is refused gets one message.
        Set<String> notes = new LinkedHashSet<>();
        BatchFindings findings = new Batch(source(notes::add), options, gradnav.operator()).solve(out, notes::add);
        notes.addAll(UnusedPackets.notes(inputs));
        notes.forEach(gradnav.operator()::note);
        gradnav.print(findings.lines(), out);
        findings.remedy().ifPresent(remedy -> gradnav.operator().note(findings.headline() + "; " + remedy));
        return findings.summary().converged() ? 0 : GradNav.FAILURE;
    }

    private BatchOptions options() {
        Converters.requireWithin("--from", fromS, 0, Keys.MAX_DURATION_S);
        Converters.requireWithin("--to", toS, fromS, Keys.MAX_DURATION_S);
        Converters.requireWithin("--step", stepS, 0, 86400);
        Converters.requireWithin("--segment", segmentS, 10, 86400);
        Converters.requireWithin("--edit-sigmas", editSigmas, 2, 1e12);
        Converters.requireWithin("--max-iterations", maxIterations, 1, 1000);
        return new BatchOptions(
                method,
                chosen("--components", components, GradientComponent.class)
                        .orElse(EnumSet.allOf(GradientComponent.class)),
                Optional.ofNullable(refraction),
                biases,
                drifts,
                chosen("--forces", forces, BatchOptions.Force.class),
                new BatchOptions.Span(fromS, toS, stepS, segmentS),
                editSigmas,
                maxIterations);
    }

    private BatchSource source(Consumer<String> notes) throws IOException {
        inputs.stream().filter(input -> !Files.exists(input)).findFirst().ifPresent(missing -> {
            throw new InputException(missing, "no such file or folder; check the path");
        });
        List<Path> orbits = Stream.concat(
                        Stream.ofNullable(reference),
                        inputs.stream().filter(input -> OrbitFormat.of(input) == OrbitFormat.GOCE))
                .toList();
        List<Path> measured = inputs.stream()
                .filter(input -> !orbits.contains(input))
                .map(InputFile::resolve)
                .toList();
        if (measured.isEmpty() || orbits.size() > 1) {
            throw new InputException(orbits.get(0), "is an orbit; give measurements, and at most one orbit with them");
        }
        StoredRun run =
                measured.size() == 1 && Files.isDirectory(measured.get(0)) ? new StoredRun(measured.get(0)) : null;
        if (run == null && scenarioFile == null) {
            throw new InputException(
                    inputs.get(0), "holds bare measurements; give --scenario, for the first guess and the models");
        }
        ScenarioReader reader = scenarioFile != null
                ? new ScenarioReader(scenarioFile)
                : requireNonNull(run).scenario();
        overrides.applyTo(reader);
        Scenario scenario = reader.scenario();
        if (orbits.isEmpty()) {
            described.requireUnused("--reference");
        }
        // A satellite that the scenario names serves for the reference too.
        OrbitOptions orbit = described.get().orSatellite(scenario.find(Keys.ORBIT_SATELLITE));
        if (run == null && !orbits.isEmpty() && !OrbitForm.isStated(scenario) && !Keys.statesInitialState(scenario)) {
            return BatchSource.ofFiles(
                    measured,
                    reader.setOrbitFile(InputFile.resolve(orbits.get(0)), orbit, "--reference")
                            .scenario(),
                    notes);
        }
        BatchSource source = run != null
                ? BatchSource.ofRun(run, scenario, changes(), notes)
                : BatchSource.ofFiles(measured, scenario, notes);
        return orbits.isEmpty() ? source : source.against(orbits.get(0), orbit, notes);
    }

    private BatchSource.Changes changes() {
        List<String> assignments = spec.commandLine().getParseResult().matchedOptionValue("--set", List.of());
        return new BatchSource.Changes(
                scenarioFile != null,
                assignments.stream()
                        .map(assignment ->
                                assignment.substring(0, assignment.indexOf('=')).strip())
                        .anyMatch(VehicleKeys.BURNS.path()::equalsIgnoreCase));
    }

    private static <E extends Enum<E>> Optional<Set<E>> chosen(
            String option, @Nullable List<String> names, Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        return Optional.ofNullable(names)
                .map(given -> given.stream()
                        .filter(name -> !name.equalsIgnoreCase(NONE))
                        .map(name -> all.stream()
                                .filter(value -> value.name().equalsIgnoreCase(name.strip()))
                                .findAny()
                                .orElseThrow(() -> new InputException(
                                        option + " has '" + name + "', but takes " + NONE + " or some of "
                                                + all.stream().map(Field::label).collect(Collectors.joining(",")))))
                        .collect(Collectors.toSet()));
    }
}
