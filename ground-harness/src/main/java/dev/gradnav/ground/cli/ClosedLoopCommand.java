package dev.gradnav.ground.cli;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.ground.recovery.FieldRecovery;
import dev.gradnav.ground.recovery.LoopOrbit;
import dev.gradnav.ground.recovery.RecoveryFolder;
import dev.gradnav.ground.recovery.RecoveryOptions;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.sim.environment.EarthRotation;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.RepeatOrbit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gradnav closed-loop}. */
@Command(
        name = "closed-loop",
        description = "Simulate a repeat orbit about a uniformly rotating Earth, and recover its field"
                + " from a start of zero.",
        sortOptions = false,
        showDefaultValues = true,
        footer = {"%nExample:", "  gradnav closed-loop --out runs/loop"})
final class ClosedLoopCommand implements Callable<Integer> {
    private static final double DAY_S = 86400;
    private static final double MAX_SAMPLES = 1.5e6;

    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Option(names = "--degree", paramLabel = "N", description = "Of both fields.")
    private int degree = 120;

    @Option(names = "--model", paramLabel = "MODEL", description = "The true field: a gravity file, or builtin.")
    private String model = "builtin";

    @Mixin
    private ConstantsOptions.OfModel constants;

    @Option(names = "--revolutions", paramLabel = "N", description = "In a repeat cycle.")
    private int revolutions = 467;

    @Option(names = "--days", paramLabel = "N", description = "In a repeat cycle.")
    private int days = 29;

    @Option(names = "--inclination-deg", paramLabel = "DEG", description = "Of the orbit.")
    private double inclinationDeg = 96;

    @Option(names = "--step-s", paramLabel = "N", description = "Between samples.")
    private int stepS = 10;

    @Option(names = "--duration-days", paramLabel = "DAYS", description = "Fly this long, and not one cycle.")
    private @Nullable Double durationDays;

    @Option(names = "--acceleration-m-s2", paramLabel = "SIGMA", description = "Random pushes, which are measured.")
    private double accelerationSigma;

    @Option(names = "--position-error-m", paramLabel = "SIGMA", description = "White, on each axis.")
    private double positionSigmaM;

    @Option(names = "--velocity-error-m-s", paramLabel = "SIGMA", description = "White, on each axis.")
    private double velocitySigmaMS;

    @Option(names = "--seed", paramLabel = "N", description = "Of those three.")
    private long seed = 1;

    @Mixin
    private SolverOptions solver;

    @Override
    public Integer call() throws IOException {
        RecoveryFolder folder = solver.folder();
        Optional<Path> accelerations =
                Optional.of(folder.folder().resolve(LoopOrbit.ACCELERATIONS)).filter(file -> accelerationSigma > 0);
        RecoveryOptions options = solver.options(
                degree,
                new RecoveryOptions.Energy(false, false, accelerations, 0, Keys.MAX_DURATION_S),
                model,
                constants.given(),
                gradnav.operator());
        World world = World.builtin().turning(EarthRotation.UNIFORM);
        GravityModel truth = options.comparison().model();
        long began = System.nanoTime();
        orbit().write(world, options.comparison().tideFreeLike(truth, truth.degree()), folder, gradnav.operator());
        Path file = folder.folder().resolve(LoopOrbit.ORBIT);
        gradnav.operator()
                .note("made " + file + " in " + Figures.number((double) (System.nanoTime() - began) / 1e9) + " s");
        return solver.print(
                new FieldRecovery(world, Map.of(), options, gradnav.operator())
                        .recover(List.of(file), List.of(OrbitFile.read(file, OrbitOptions.NONE, world)), folder),
                gradnav);
    }

    private LoopOrbit orbit() {
        Converters.requireWithin("--days", days, 1, 400);
        Converters.requireWithin("--revolutions", revolutions, 4.0 * days, 16.4 * days);
        Converters.requireWithin("--inclination-deg", inclinationDeg, 1, 179);
        Converters.requireWithin("--step-s", stepS, 1, 300);
        Converters.requireWithin(
                durationDays == null ? "--days" : "--duration-days",
                Objects.requireNonNullElse(durationDays, (double) days),
                0.1,
                Math.floor(MAX_SAMPLES * stepS / DAY_S));
        Converters.requireWithin("--acceleration-m-s2", accelerationSigma, 0, 1e-3);
        Converters.requireWithin("--position-error-m", positionSigmaM, 0, 1);
        Converters.requireWithin("--velocity-error-m-s", velocitySigmaMS, 0, 0.1);
        return new LoopOrbit(
                new RepeatOrbit.Design(revolutions, days, Math.toRadians(inclinationDeg)),
                stepS,
                Optional.ofNullable(durationDays).map(count -> count * DAY_S),
                accelerationSigma,
                positionSigmaM,
                velocitySigmaMS,
                seed);
    }
}
