package dev.gradnav.ground.batch;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.measurement.Announcements;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.score.AccuracyTally;
import dev.gradnav.ground.score.ScoredState;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/** Finds an orbit from a whole arc, scores it, and writes its folder. */
public final class Batch {
    private final BatchSource source;
    private final BatchOptions options;
    private final Operator operator;

    public Batch(BatchSource source, BatchOptions options, Operator operator) {
        this.source = source;
        this.options = options;
        this.operator = operator;
    }

    /** {@code notes} is told of the burns that miss the arc. */
    public BatchFindings solve(Path out, Consumer<String> notes) throws IOException {
        ProblemSetup setup = new ProblemSetup(source, options);
        Problem problem = setup.problem();
        burnsOutside(problem).ifPresent(notes);
        BatchFolder folder = new BatchFolder(out, source);
        long began = System.nanoTime();
        List<BatchSummary.Iteration> history = new ArrayList<>();
        Optional<BatchSolution> solution;
        try (Operator.Progress progress = operator.begin("Iterations", 2L * options.maxIterations())) {
            solution = solve(setup, problem, iteration -> {
                        history.add(scored(iteration, problem.arc().startS()));
                        progress.reach(history.size());
                    })
                    .map(BatchSolution::new);
        }
        double solveS = (double) (System.nanoTime() - began) / 1e9;

        BatchSummary.Status status = solution.map(BatchSolution::status).orElse(BatchSummary.Status.NOT_CONVERGED);
        boolean good = status == BatchSummary.Status.CONVERGED;
        List<ScoredState> states = solution.map(BatchSolution::states).orElse(List.of()).stream()
                .map(this::scored)
                .toList();
        AccuracyTally accuracy = new AccuracyTally(
                problem.arc().startS() - source.upload().schedule().startS());
        states.forEach(accuracy::add);
        Optional<VehicleEstimates> vehicle = solution.map(BatchSolution::vehicle);
        BatchSummary summary = new BatchSummary(
                BatchSummary.FORMAT,
                source.scenario().get(Keys.NAME),
                Field.label(options.method()),
                status,
                good,
                new BatchSummary.Span(
                        CalendarDate.at(problem.arc().startS(), source.world()).toString(),
                        problem.arc().endS() - problem.arc().startS(),
                        problem.segments()),
                estimated(solution.map(BatchSolution::unknowns).orElse(problem.unknowns()), setup.forces()),
                accuracy.result().orElse(null),
                source.onboard().orElse(null),
                solution.map(BatchSolution::fit).orElse(null),
                vehicle.map(found -> found.burns(source.upload().schedule().startS()))
                        .orElse(List.of()),
                vehicle.map(VehicleEstimates::others).orElse(Map.of()),
                source.measurements().counts(),
                solution.filter(found -> good)
                        .flatMap(found -> found.calibration(source.world()))
                        .orElse(null),
                history,
                solveS,
                source.data(),
                Summary.Platform.current());
        BatchFindings findings =
                new BatchFindings(summary, source.burnsBefore(problem.arc().endS()));
        folder.write(summary, solution, new BatchReport(source, summary).page(findings, states, solution));
        return findings;
    }

    /**
     * The air is first taken for noise, and estimated once the orbit is known. The gravity model's error comes last.
     */
    private Optional<Solver.Outcome> solve(ProblemSetup setup, Problem problem, Consumer<Solver.Iteration> history) {
        BiFunction<Problem, Trial, Optional<Solver.Outcome>> onward =
                (next, from) -> new Solver(next, from.widenedTo(next.unknowns()), options.maxIterations(), history)
                        .solve(BatchOptions.Method.ITERATED);
        Optional<Solver.Outcome> first = new Solver(problem, options.maxIterations(), history).solve(options.method());
        Optional<Pass> settled = first.filter(Solver.Outcome::converged).map(Solver.Outcome::pass);
        Optional<Problem> wider = settled.flatMap(setup::withAir);
        Optional<Solver.Outcome> withAir = wider.isPresent()
                ? onward.apply(wider.get(), settled.orElseThrow().trial())
                : first;
        return withAir.filter(found -> found.converged() && problem.unknowns().estimatesAccelerations())
                .map(found -> new ModelError(found, setup.fieldLimits(found.pass())).allowedFor(onward))
                .orElse(withAir);
    }

    /** With the dates, since a burn often misses the arc because its time counts from another start. */
    private Optional<String> burnsOutside(Problem problem) {
        double startS = source.upload().schedule().startS();
        Set<Integer> inArc = problem.unknowns().vehicle().burns().inArc().stream()
                .map(placed -> placed.burn().number())
                .collect(Collectors.toSet());
        List<PlannedBurn> outside = source.announced().burns().stream()
                .filter(burn -> !inArc.contains(burn.number()))
                .map(burn -> Announcements.planned(burn, startS))
                .toList();
        World world = source.world();
        return outside.isEmpty()
                ? Optional.empty()
                : Optional.of(BurnNames.of(outside, burn -> world.utc(startS + burn.atS()))
                        + (outside.size() == 1 ? " is" : " are") + " outside the arc ("
                        + world.utc(problem.arc().startS())
                        + " to " + world.utc(problem.arc().endS()) + ") and not estimated; at_s counts from "
                        + world.utc(startS));
    }

    private static List<String> estimated(Unknowns unknowns, Set<BatchOptions.Force> forces) {
        return Stream.of(
                        Stream.of("orbit"),
                        Arrays.stream(Nuisance.values())
                                .filter(kind -> unknowns.estimates(kind) && kind != Nuisance.COMMON_MODE_BIAS)
                                .map(Field::label),
                        unknowns.air().stream().map(plan -> "air"),
                        Stream.of("burns")
                                .filter(name ->
                                        !unknowns.vehicle().burns().inArc().isEmpty()),
                        Stream.of("radiation_coefficient")
                                .filter(name -> unknowns.vehicle().feelsSunlight()),
                        Stream.of("clock").filter(name -> unknowns.vehicle().hasClock()),
                        Stream.of("empirical_accelerations")
                                .filter(name -> forces.contains(BatchOptions.Force.EMPIRICAL)))
                .flatMap(names -> names)
                .toList();
    }

    private BatchSummary.Iteration scored(Solver.Iteration iteration, double startS) {
        Vector3D position = new Vector3D(iteration.orbit().getSubVector(0, 3).toArray());
        return new BatchSummary.Iteration(
                Field.label(iteration.stage()),
                iteration.spanS(),
                iteration.used(),
                iteration.edited(),
                iteration.residualRms(),
                iteration.stepM(),
                reference(startS)
                        .map(truth -> truth.getPosition().distance(position))
                        .orElse(null));
    }

    private ScoredState scored(BatchSolution.State state) {
        return ScoredState.of(
                state.timeS() - source.upload().schedule().startS(),
                state.coordinates(),
                state.covariance()::getEntry,
                reference(state.timeS()));
    }

    private Optional<PVCoordinates> reference(double timeS) {
        double longestGapS = source.upload().orbitPeriodS() / Trajectory.SAMPLES_PER_ORBIT;
        return source.reference()
                .filter(orbit -> orbit.covers(timeS, longestGapS))
                .map(orbit -> orbit.at(timeS));
    }
}
