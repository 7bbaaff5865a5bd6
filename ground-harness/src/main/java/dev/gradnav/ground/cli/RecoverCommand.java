package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.DataFolder;
import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.recovery.FieldRecovery;
import dev.gradnav.ground.recovery.RecoveryOptions;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.sim.environment.EarthRotation;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav recover}. */
@Command(
        name = "recover",
        description = "Recover the Earth's gravity field from an orbit, by the energy integral.",
        sortOptions = false,
        footer = {"%nExample:", "  gradnav recover day1.sp3 day2.sp3 --degree 12 --data orekit-data --out runs/field"})
final class RecoverCommand implements Callable<Integer> {
    private static final double DAY_S = 86400;

    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(
            paramLabel = "ORBIT",
            arity = "1..*",
            description = "SP3, OEM, SST_PSO_2 or CSV files. They may overlap and have gaps.")
    private List<Path> files;

    @Option(names = "--degree", paramLabel = "N", required = true, description = "The field's degree.")
    private int degree;

    @Mixin
    private SolverOptions solver;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "An orekit-data folder or zip, for the Earth's orientation.")
    private @Nullable Path data;

    @Option(
            names = "--compare",
            paramLabel = "MODEL",
            description = "A gravity file to compare with. Default: builtin.")
    private String comparison = "builtin";

    @Mixin
    private ConstantsOptions.OfComparison comparisonConstants;

    @Mixin
    private OrbitFileOptions described;

    @Option(names = "--accelerometer", paramLabel = "CSV", description = "Measured accelerations other than gravity.")
    private @Nullable Path accelerometer;

    @Option(
            names = "--earth-rotation",
            paramLabel = "iers|uniform",
            description = "Default: iers, unless the orbit says that it was simulated about a uniform Earth.")
    private @Nullable EarthRotation rotation;

    @Option(
            names = "--sun-and-moon",
            negatable = true,
            description = "Remove their pull. Default: yes, unless the Earth is uniform.")
    private @Nullable Boolean sunAndMoon;

    @Option(names = "--solid-tides", negatable = true, description = "Remove their pull. Default: likewise.")
    private @Nullable Boolean solidTides;

    @Option(
            names = "--drift-order",
            paramLabel = "N",
            description = "Of each arc's polynomial. Default: 2 for the drag, 1 with an accelerometer, 0"
                    + " if the Earth is uniform.")
    private @Nullable Integer driftOrder;

    @Option(
            names = "--longest-arc",
            paramLabel = "SECONDS",
            description = "Cut longer arcs. Default: a day, if they have a drift.")
    private @Nullable Double longestArcS;

    @Override
    public Integer call() throws IOException {
        EarthRotation turning = rotation != null ? rotation : OrbitFile.statedRotation(files.get(0));
        RecoveryOptions options = solver.options(
                degree,
                energy(turning == EarthRotation.IERS),
                comparison,
                comparisonConstants.given(),
                gradnav.operator());
        Optional<DataFolder> folder = Optional.ofNullable(data).map(DataFolder::new);
        World world = folder.map(DataFolder::world).orElseGet(World::builtin).turning(turning);
        List<OrbitFile> read = files.stream()
                .map(file -> OrbitFile.read(file, described.get(), world))
                .toList();
        read.stream().flatMap(file -> file.assumptions().stream()).distinct().forEach(gradnav.operator()::note);
        List<Trajectory> orbits = read.stream().map(OrbitFile::trajectory).toList();
        Map<String, DataUsed> used = new TreeMap<>();
        folder.ifPresent(given -> {
            orbits.forEach(orbit -> given.requireSpan(world.date(orbit.startS()), world.date(orbit.endS())));
            Stream.of("leap_seconds", "earth_orientation", "sun_and_moon")
                    .filter(role -> !given.files(role).isEmpty())
                    .forEach(role -> used.put(role, DataUsed.of("from the data folder", given.files(role))));
        });
        if (turning == EarthRotation.IERS
                && !used.containsKey("earth_orientation")
                && read.stream().noneMatch(OrbitFile::isEarthFixed)) {
            gradnav.operator()
                    .note("the Earth's orientation has no corrections, which is right for a simulated"
                            + " orbit; for a real one, give --data");
        }
        return solver.print(
                new FieldRecovery(world, used, options, gradnav.operator()).recover(files, read, solver.folder()),
                gradnav);
    }

    private RecoveryOptions.Energy energy(boolean real) {
        int order = Objects.requireNonNullElse(driftOrder, !real ? 0 : accelerometer != null ? 1 : 2);
        double arcS = Objects.requireNonNullElse(longestArcS, order > 0 ? DAY_S : Keys.MAX_DURATION_S);
        Converters.requireWithin("--drift-order", order, 0, 10);
        Converters.requireWithin("--longest-arc", arcS, 3600, Keys.MAX_DURATION_S);
        return new RecoveryOptions.Energy(
                Objects.requireNonNullElse(sunAndMoon, real),
                Objects.requireNonNullElse(solidTides, real),
                Optional.ofNullable(accelerometer),
                order,
                arcS);
    }
}
