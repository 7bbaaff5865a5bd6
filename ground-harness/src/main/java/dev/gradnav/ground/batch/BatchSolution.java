package dev.gradnav.ground.batch;

import dev.gradnav.flight.filter.SmallForces;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.format.CalibrationFile;
import dev.gradnav.sim.environment.World;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.orekit.utils.PVCoordinates;

/** Where a solver ended, and what follows from that: the verdict, the ephemeris and the calibration. */
final class BatchSolution {
    /** An orbit that the measurements alone fix no better than this is not observable. */
    private static final double OBSERVABLE_WITHIN_M = 10e3;

    private static final double LARGEST_RESIDUAL_RMS = 5;
    private static final double LARGEST_EDITED_SHARE = 0.25;
    private static final double LARGEST_STRAIN = 1.5;
    private static final double LARGEST_FORCE_SIGMAS = 3;
    private static final double HOUR_S = 3600;

    /** The orbit at a published epoch. */
    record State(double timeS, PVCoordinates coordinates, RealMatrix covariance) {}

    private final Problem problem;
    private final Solver.Outcome outcome;
    private final List<Residual> residuals;
    private final Editing editing;
    private final double residualRms;
    private final List<State> states;
    private final VehicleEstimates vehicle;

    BatchSolution(Solver.Outcome outcome) {
        problem = outcome.pass().problem();
        this.outcome = outcome;
        residuals = outcome.pass().residuals();
        editing = outcome.pass().editing();
        residualRms = editing.rms(residuals, Residual::sigmas);
        states = new PublishedStates(outcome.pass(), this::covariance).all();
        vehicle = new VehicleEstimates(outcome.pass(), this::covariance);
    }

    BatchSummary.Status status() {
        if (!(outcome.unaidedSigmaM() <= OBSERVABLE_WITHIN_M)
                && (outcome.converged() || residualRms <= LARGEST_RESIDUAL_RMS)) {
            return BatchSummary.Status.NOT_OBSERVABLE;
        }
        if (!outcome.converged()) {
            return BatchSummary.Status.NOT_CONVERGED;
        }
        boolean fits =
                fit().channels().values().stream().allMatch(channel -> channel.rmsSigmas() <= LARGEST_RESIDUAL_RMS)
                        && strain() <= LARGEST_STRAIN
                        && !hasUnexplainedForce()
                        && !vehicle.contradictsPlan()
                        && vehicle.clockSigmas() <= VehicleEstimates.LARGEST_SIGMAS
                        && outliers().size() <= LARGEST_EDITED_SHARE * residuals.size();
        return fits ? BatchSummary.Status.CONVERGED : BatchSummary.Status.MISFIT;
    }

    Unknowns unknowns() {
        return problem.unknowns();
    }

    VehicleEstimates vehicle() {
        return vehicle;
    }

    List<State> states() {
        return states;
    }

    List<Residual> residuals() {
        return residuals;
    }

    boolean keeps(Residual residual) {
        return editing.keeps(residual);
    }

    List<Residual> outliers() {
        return residuals.stream().filter(residual -> !keeps(residual)).toList();
    }

    BatchSummary.Fit fit() {
        Map<String, BatchSummary.Channel> channels = new LinkedHashMap<>();
        residuals.stream()
                .collect(Collectors.groupingBy(Residual::channel, TreeMap::new, Collectors.toList()))
                .forEach((channel, its) -> {
                    long used = its.stream().filter(this::keeps).count();
                    channels.put(
                            Residual.name(channel),
                            new BatchSummary.Channel(
                                    used,
                                    its.size() - used,
                                    editing.rms(its, Residual::shown),
                                    editing.rms(its, Residual::sigmas)));
                });
        int edited = outliers().size();
        return new BatchSummary.Fit(
                residualRms,
                strain(),
                residuals.size() - edited,
                edited,
                channels,
                Math.sqrt(states.stream()
                        .mapToDouble(state ->
                                state.covariance().getSubMatrix(0, 2, 0, 2).getTrace())
                        .average()
                        .orElseThrow()),
                outcome.unaidedSigmaM(),
                problem.unknowns().estimates(Nuisance.DRAG) ? dragFactor() : null,
                problem.unknowns().estimatesAccelerations() ? allowance() : null,
                problem.unknowns().vehicle().hasClock() ? vehicle.clockSigmas() : null);
    }

    /** The biases at the arc's start. Without drifts they stand for its middle, and are dated there. */
    Optional<CalibrationFile> calibration(World world) {
        Unknowns unknowns = problem.unknowns();
        double sinceS = unknowns.estimates(Nuisance.GRADIENT_DRIFT)
                ? 0
                : (problem.arc().endS() - problem.arc().startS()) / 2;
        Map<String, CalibrationFile.Component> components = new LinkedHashMap<>();
        residuals.stream()
                .filter(this::keeps)
                .mapToInt(Residual::channel)
                .filter(channel -> channel != Residual.REFRACTION)
                .distinct()
                .sorted()
                .forEach(channel -> components.put(Residual.name(channel), component(channel, sinceS)));
        return Optional.of(new CalibrationFile(
                        CalibrationFile.FORMAT,
                        CalendarDate.at(problem.arc().startS() + sinceS, world).toString(),
                        components))
                .filter(file -> unknowns.estimates(Nuisance.GRADIENT_BIAS) && !components.isEmpty());
    }

    private CalibrationFile.Component component(int channel, double sinceS) {
        StateLayout layout = problem.unknowns().layout();
        RealVector values = outcome.pass().trial().parameters().get(0);
        RealMatrix covariance = covariance(0);
        int bias = layout.state(Nuisance.GRADIENT_BIAS, channel);
        double biasSigmaE = Math.sqrt(covariance.getEntry(bias, bias));
        if (!layout.has(Nuisance.GRADIENT_DRIFT)) {
            return new CalibrationFile.Component(values.getEntry(bias), biasSigmaE, 0, Double.MIN_NORMAL, 0);
        }
        int drift = layout.state(Nuisance.GRADIENT_DRIFT, channel);
        double driftSigma = sinceS == 0
                ? Math.sqrt(covariance.getEntry(drift, drift))
                : layout.parameter(drift).sigma();
        return new CalibrationFile.Component(
                values.getEntry(bias) + sinceS * values.getEntry(drift),
                biasSigmaE,
                HOUR_S * values.getEntry(drift),
                HOUR_S * driftSigma,
                covariance.getEntry(bias, drift) / (biasSigmaE * driftSigma));
    }

    /**
     * The varying parameters can bend far enough to hide a manoeuvre from the residuals, but not without showing here.
     */
    private double strain() {
        Unknowns unknowns = problem.unknowns();
        List<RealVector> values = outcome.pass().trial().parameters();
        RealVector squares = new ArrayRealVector(unknowns.size());
        for (int k = 1; k < values.size(); k++) {
            double spanS = problem.arc().segments().get(k - 1).spanS();
            RealVector change =
                    values.get(k).subtract(unknowns.transition(k - 1, spanS).operate(values.get(k - 1)));
            RealVector sigmas = change.ebeDivide(
                    unknowns.noise(k - 1, spanS).map(sigma -> sigma > 0 ? sigma : Double.POSITIVE_INFINITY));
            squares = squares.add(sigmas.ebeMultiply(sigmas));
        }
        for (int error : unknowns.vehicle().burnErrors().toArray()) {
            // These change only from one burn to the next, and each burn is judged by itself.
            squares.setEntry(error, 0);
        }
        return Math.sqrt(squares.getMaxValue() / values.size());
    }

    /** A manoeuvre in a gap is spread over all of it, and strains little. But it needs more than a field's error. */
    private boolean hasUnexplainedForce() {
        return problem.unknowns().estimatesAccelerations()
                && IntStream.range(0, 3)
                        .anyMatch(axis -> ForceEvidence.of(outcome, axis).exceeds(LARGEST_FORCE_SIGMAS));
    }

    private BatchSummary.Allowance allowance() {
        List<Double> sigmasE = problem.sensors().fieldNoise().sigmasE();
        Map<String, Double> gradientE = new LinkedHashMap<>();
        IntStream.range(0, sigmasE.size())
                .filter(channel -> sigmasE.get(channel) > 0)
                .forEach(channel -> gradientE.put(Residual.name(channel), sigmasE.get(channel)));
        Unknowns unknowns = problem.unknowns();
        return new BatchSummary.Allowance(
                gradientE,
                unknowns.accelerationSigmas().stream()
                        .map(sigma -> sigma / unknowns.statedAccelerationSigma())
                        .toList());
    }

    private double dragFactor() {
        StateLayout layout = problem.unknowns().layout();
        return 1
                + outcome.pass().trial().parameters().stream()
                        .mapToDouble(values -> values.getEntry(layout.state(Nuisance.DRAG, 0))
                                + values.getEntry(layout.state(Nuisance.DRAG, SmallForces.DRAG_STATES - 1)))
                        .average()
                        .orElseThrow();
    }

    /** Residuals larger than their sigmas widen the covariance with them. */
    private RealMatrix covariance(int segment) {
        return outcome.steps()
                .get(segment)
                .covariance()
                .scalarMultiply(residualRms > 1 ? residualRms * residualRms : 1);
    }
}
