package dev.gradnav.ground.batch;

import dev.gradnav.flight.aiding.builtin.BuiltinAiding;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.measurement.Conventions;
import dev.gradnav.ground.measurement.Measurements;
import dev.gradnav.ground.scenario.Keys;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Poses the problem that a source and the user's choices make, and refuses those that make none. */
final class ProblemSetup {
    private static final double MAX_SEGMENTS = 50_000;

    private final BatchSource source;
    private final BatchOptions options;
    private final Upload upload;

    ProblemSetup(BatchSource source, BatchOptions options) {
        this.source = source;
        this.options = options;
        upload = source.upload();
    }

    Problem problem() {
        BatchOptions.Span span = options.span();
        Schedule schedule = upload.schedule();
        Measurements chosen = chosen(schedule.startS() + span.fromS(), schedule.startS() + span.toS());
        // The result's epochs are the flight's frames, from the last one before the measurements.
        double startS = Math.min(
                chosen.startS(),
                schedule.timeOf(Math.max(0, schedule.frameAtOrAfter(chosen.startS() + CucTime.RESOLUTION_S) - 1)));
        if ((chosen.endS() - startS) / span.segmentS() > MAX_SEGMENTS) {
            throw new InputException("the arc has more than " + Decimals.exact(MAX_SEGMENTS)
                    + " segments; shorten it with --to, or lengthen --segment");
        }
        Arc arc = Arc.of(chosen, startS, schedule.periodS(), span.segmentS());
        Unknowns unknowns = unknowns(arc);
        Dynamics dynamics = new Dynamics(upload, unknowns);
        Problem.Prior prior = prior(dynamics, unknowns, startS, chosen);
        return new Problem(
                arc,
                unknowns,
                dynamics,
                new SensorModels(
                        upload, unknowns, options, chosen.gradients().size() > 1 ? chosen.stepS() : schedule.periodS()),
                prior,
                options.editSigmas());
    }

    /**
     * A problem with unknowns for the air's departure from its table, if there is a table and there are stars. They
     * belong to places, and so need an orbit that is already about right.
     */
    Optional<Problem> withAir(Pass orbit) {
        Problem problem = orbit.problem();
        List<Set<Integer>> seen = IntStream.range(0, problem.segments())
                .mapToObj(k ->
                        problem.sensors().meshNodes(problem.arc().segments().get(k), orbit.points(k)))
                .toList();
        if (seen.stream().allMatch(Set::isEmpty)) {
            return Optional.empty();
        }
        Unknowns unknowns = problem.unknowns().with(AirPlan.of(problem.arc(), seen, upload.orbitPeriodS() / 2));
        return Optional.of(new Problem(
                problem.arc(),
                unknowns,
                new Dynamics(upload, unknowns),
                problem.sensors().with(unknowns),
                problem.prior(),
                problem.editSigmas()));
    }

    FieldLimits fieldLimits(Pass orbit) {
        return FieldLimits.of(
                upload.gravity(),
                Math.max(source.world().body().kaula(), upload.surroundings().kaula()),
                orbit.lowestRadiusM());
    }

    /** A drag-free spacecraft still feels the tides and whatever the gravity model has wrong. */
    Set<BatchOptions.Force> forces() {
        boolean dragFree = upload.surroundings().ballisticM2Kg() == 0;
        return options.forces()
                .orElse(dragFree ? Set.of(BatchOptions.Force.EMPIRICAL) : EnumSet.allOf(BatchOptions.Force.class));
    }

    private Measurements chosen(double fromS, double toS) {
        Measurements all = source.measurements();
        if (options.refraction().orElse(false) && all.stars().isEmpty()) {
            throw new InputException(source.path(), "holds no refraction angles; leave --refraction out");
        }
        boolean stars = options.refraction()
                .orElse(source.scenario().get(Keys.MEASUREMENTS).contains(MeasurementType.REFRACTION));
        Measurements chosen = (stars ? all : all.withoutStars())
                .select(fromS, toS, options.span().stepS());
        if (chosen.stars().isEmpty()
                && (chosen.gradients().isEmpty() || options.components().isEmpty())) {
            double startS = upload.schedule().startS();
            throw new InputException(
                    source.path(),
                    "has none of the chosen measurements in the arc. They run from "
                            + Decimals.fixed(all.startS() - startS, 0) + " to " + Decimals.fixed(all.endS() - startS, 0)
                            + " s; check --from, --to and --components");
        }
        return chosen;
    }

    private Unknowns unknowns(Arc arc) {
        StateLayout layout = BuiltinAiding.states(upload).withoutGroups().layout();
        if (forces().contains(BatchOptions.Force.DRAG) && !layout.has(Nuisance.DRAG)) {
            throw source.scenario()
                    .error(
                            Keys.ASSUMED_BALLISTIC,
                            "is 0, so there is no drag to estimate; set it, or use --forces empirical");
        }
        // Over a segment, the mean of the filter's white acceleration has this sigma.
        double empiricalSigma =
                Math.sqrt(upload.filter().processNoiseM2S3() / options.span().segmentS());
        Unknowns unknowns = Unknowns.of(
                layout,
                forces().contains(BatchOptions.Force.EMPIRICAL) ? empiricalSigma : 0,
                first -> new VehicleUnknowns(upload, source.announced(), arc, first));
        unknowns = forces().contains(BatchOptions.Force.DRAG) ? unknowns : unknowns.holding(Nuisance.DRAG);
        unknowns = options.biases() ? unknowns : unknowns.holding(Nuisance.GRADIENT_BIAS);
        return options.biases() && options.drifts() ? unknowns : unknowns.holding(Nuisance.GRADIENT_DRIFT);
    }

    /** Carries the first guess to the arc's start, and checks the measurements' conventions along it. */
    private Problem.Prior prior(Dynamics dynamics, Unknowns unknowns, double startS, Measurements chosen) {
        RealVector parameters = unknowns.means(startS);
        FirstGuess guess = source.guessAt().apply(startS);
        try {
            Problem.Prior prior = carried(guess, dynamics, unknowns, startS);
            OrbitState latest = Dynamics.state(startS, prior.orbit());
            Conventions.require(
                    source.path(),
                    chosen,
                    upload.gravity(),
                    upload.rotation(),
                    timeS -> latest.set(dynamics.fly(latest, parameters, timeS).state())
                            .position());
            return prior;
        } catch (Dynamics.Diverged e) {
            List<PlannedBurn> burns = source.burnsBefore(chosen.endS());
            throw new InputException(
                    source.path(),
                    "the first guess is an orbit that hits "
                            + source.world().body().title()
                            + "; check " + (burns.isEmpty() ? "" : BurnNames.withSizes(burns) + ", ")
                            + "flight.initial_state or flight.guess_error, and their units");
        }
    }

    /** A burn on the way makes the guess less certain. So does the clock, since the guess is for a GPS time. */
    private static Problem.Prior carried(FirstGuess guess, Dynamics dynamics, Unknowns unknowns, double startS) {
        VehicleUnknowns vehicle = unknowns.vehicle();
        OrbitState state = Dynamics.state(guess.timeS(), vector(guess.state()));
        RealMatrix root = new DiagonalMatrix(vector(guess.sigmas()).toArray());
        do {
            double toS = vehicle.burns().nextEdgeS(state.timeS(), startS);
            Dynamics.Point point = dynamics.fly(state, unknowns.means(startS), toS);
            root = widened(
                    point.transition().multiply(root),
                    vehicle.burnErrors().mapToObj(point.sensitivity()::getColumnVector));
            state = point.state();
        } while (Math.abs(startS - state.timeS()) > 0);
        RealVector byClock =
                dynamics.motion(state).mapMultiply(vehicle.clockReadings().priorSigmaS());
        return new Problem.Prior(Dynamics.orbit(state), widened(root, Stream.of(byClock)));
    }

    /** A square root of a covariance, once it has gained independent errors that each move the orbit by a vector. */
    private static RealMatrix widened(RealMatrix root, Stream<RealVector> errors) {
        double[][] added = errors.filter(error -> error.getNorm() > 0)
                .map(RealVector::toArray)
                .toArray(double[][]::new);
        if (added.length == 0) {
            return root;
        }
        RealMatrix stacked = new Array2DRowRealMatrix(Unknowns.ORBIT + added.length, Unknowns.ORBIT);
        stacked.setSubMatrix(root.transpose().getData(), 0, 0);
        stacked.setSubMatrix(added, Unknowns.ORBIT, 0);
        return new QRDecomposition(stacked)
                .getR()
                .getSubMatrix(0, Unknowns.ORBIT - 1, 0, Unknowns.ORBIT - 1)
                .transpose();
    }

    private static RealVector vector(List<Double> values) {
        return new ArrayRealVector(values.toArray(Double[]::new));
    }
}
