package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.orbit.Interpolation;
import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.NamedModel;
import dev.gradnav.sim.environment.EarthRotation;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.linear.RealVector;

/** Recovers a field from orbit files, calibrates its errors, compares it with another, and writes its folder. */
public final class FieldRecovery {
    private final World world;
    private final RecoveryOptions options;
    private final Operator operator;
    private final Map<String, DataUsed> data;

    /** {@code data} are those that the world was made from. */
    public FieldRecovery(World world, Map<String, DataUsed> data, RecoveryOptions options, Operator operator) {
        this.world = world;
        this.options = options;
        this.operator = operator;
        this.data = new TreeMap<>(data);
        this.data.put("comparison", options.comparison().source());
        options.reference().ifPresent(reference -> this.data.put("reference", reference.source()));
        options.energy()
                .accelerometer()
                .ifPresent(file ->
                        this.data.put("accelerometer", DataUsed.of("measured", List.of(file.toAbsolutePath()))));
    }

    public RecoverySummary recover(List<Path> files, List<OrbitFile> read, RecoveryFolder folder) throws IOException {
        long began = System.nanoTime();
        List<Trajectory> orbits = read.stream().map(OrbitFile::trajectory).toList();
        data.put(
                "orbit",
                DataUsed.of(
                        "from files", files.stream().map(Path::toAbsolutePath).toList()));
        Jumps jumps = Jumps.cut(observe(orbits), world.gm());
        List<List<EnergyIntegral.Sample>> arcs = jumps.arcs();
        GravityModel constants = options.reference().map(NamedModel::model).orElseGet(world.body()::builtinField);
        Terms terms = Terms.of(constants, options.degree());
        Design design = new Design(terms, arcs, options.energy().driftOrder());
        Coverage coverage = new Coverage(arcs);
        coverage.require(files.get(0), options.degree(), design.freedom(), options.kaula());
        folder.claim();

        GravityModel start = start(terms);
        RealVector priorWeights = terms.vector((n, m, sine) -> priorWeight(n, m));
        Convergence convergence = new Convergence(terms);
        FieldSolver.Result result = new FieldSolver(
                        terms,
                        design,
                        start,
                        options.maxIterations(),
                        iteration -> operator.note(convergence.add(iteration)))
                .solve(priorWeights);
        Calibration.Errors errors = new Calibration(result, priorWeights, convergence).errors(operator);
        RealVector sigmas =
                poleUnknown() ? UnknownPole.widen(errors.sigmas(), design, world.spinRadS()) : errors.sigmas();
        double solveS = (double) (System.nanoTime() - began) / 1e9;

        Comparison field = Comparison.of(
                terms, terms.vector(start).add(result.change()), sigmas, result.formalSigmas(), options.comparison());
        GeoidMap map = new GeoidMap(terms.model(field.difference(), 0));
        RecoverySummary summary = new RecoverySummary(
                RecoverySummary.FORMAT,
                options.degree(),
                result.converged(),
                setting(),
                samples(orbits, jumps, changes(read), coverage),
                result.residualRms(),
                new RecoverySummary.Calibration(
                        errors.basis().calibrated(),
                        errors.basis(),
                        errors.revolutions(),
                        errors.uncertaintyFactor(),
                        poleUnknown()),
                field.geoid(options.comparison().model().degree(), map.rmsM(coverage.reachRad())),
                field.resolvedDegree(),
                field.lowDegree(),
                convergence.rate(),
                convergence.iterations(),
                field.degrees(convergence),
                solveS,
                data,
                Summary.Platform.current());
        folder.write(
                summary, terms.model(field.values(), 1), terms.model(sigmas, 0), new RecoveryReport(summary).page(map));
        return summary;
    }

    private boolean poleUnknown() {
        return world.earthRotation() == EarthRotation.IERS && !data.containsKey("earth_orientation");
    }

    private GravityModel start(Terms terms) {
        return options.reference()
                .map(reference -> reference.tideFreeLike(
                        terms.like(), Math.max(terms.degree(), reference.model().degree())))
                .orElse(terms.like());
    }

    private List<List<EnergyIntegral.Sample>> observe(List<Trajectory> orbits) {
        RecoveryOptions.Energy energy = options.energy();
        Optional<MeasuredAccelerations> accelerometer =
                energy.accelerometer().map(file -> new MeasuredAccelerations(file, world));
        List<List<Trajectory.Knot>> arcs = Arcs.of(orbits, accelerometer, energy.longestArcS());
        if (arcs.isEmpty() && accelerometer.isPresent()) {
            throw new InputException(
                    energy.accelerometer().orElseThrow(), "covers no arc of the orbit; check its times");
        }
        return arcs.stream()
                .map(arc -> new EnergyIntegral(world, energy, accelerometer, arc).samples())
                .toList();
    }

    private RecoverySummary.Setting setting() {
        RecoveryOptions.Energy energy = options.energy();
        return new RecoverySummary.Setting(
                Field.label(world.earthRotation()),
                energy.sunAndMoon(),
                energy.solidTides(),
                energy.accelerometer().isPresent(),
                energy.driftOrder(),
                options.kaula());
    }

    private RecoverySummary.Samples samples(
            List<Trajectory> orbits, Jumps jumps, List<Interpolation.Change> changes, Coverage coverage) {
        List<List<EnergyIntegral.Sample>> arcs = jumps.arcs();
        return new RecoverySummary.Samples(
                orbits.stream()
                        .flatMap(orbit -> orbit.arcs().stream())
                        .mapToLong(List::size)
                        .sum(),
                arcs.stream().mapToLong(List::size).sum(),
                arcs.size(),
                arcs.stream()
                        .mapToDouble(arc ->
                                arc.get(arc.size() - 1).timeS() - arc.get(0).timeS())
                        .sum(),
                Math.toDegrees(coverage.reachRad()),
                jumps.timesS().stream().map(world::utc).toList(),
                changes);
    }

    /** Timed from the earliest sample. Of those that overlap, as in files that do, the first is kept. */
    private static List<Interpolation.Change> changes(List<OrbitFile> files) {
        double startS = files.stream()
                .mapToDouble(file -> file.trajectory().startS())
                .min()
                .orElseThrow();
        List<Interpolation.Change> changes = new ArrayList<>();
        files.stream()
                .flatMap(file -> file.over(startS, file.trajectory().endS()).changes().stream())
                .sorted(Comparator.comparingDouble(Interpolation.Change::atS))
                .forEachOrdered(change -> {
                    if (changes.isEmpty()
                            || change.atS() > changes.get(changes.size() - 1).endS()) {
                        changes.add(change);
                    }
                });
        return changes;
    }

    /** The oblateness is far beyond Kaula's rule, and is left free. */
    private double priorWeight(int n, int m) {
        return options.kaula() && (n > 2 || m > 0)
                ? Math.pow(n * n / world.body().kaula(), 2)
                : 0;
    }
}
