package dev.gradnav.ground.advice;

import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.AirSource;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.SurfaceForces;
import dev.gradnav.sim.truth.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Says when a run's covariance does not match its error, with the likely causes and their remedies. */
public record NeesAdvice(Scenario scenario, World world, Trajectory truth) {
    /** One frame's NEES lies between these nine times in ten, and the mean of a run's frames more often still. */
    private static final double LOWEST = 0.35;

    private static final double HIGHEST = 7.8;
    /** An assumed size counts as wrong if it is this many times the simulated one, or that much smaller. */
    private static final double WRONG_RATIO = 1.5;

    /** What the flight software is told of a size, and what the simulator has. */
    private record Size(Key<?> assumed, Key<?> simulated) {}

    private static final List<Size> SIZES = List.of(
            new Size(Keys.ASSUMED_WHITE_NOISE, Keys.WHITE_NOISE),
            new Size(Keys.ASSUMED_PERIODIC, Keys.PERIODIC_AMPLITUDE),
            new Size(Keys.ASSUMED_DRIFT, Keys.DRIFT),
            new Size(Keys.ASSUMED_TRACKER_NOISE, Keys.TRACKER_NOISE),
            new Size(Keys.ASSUMED_TRACKER_MISALIGNMENT, AttitudeKeys.TRACKER_MISALIGNMENT),
            new Size(Keys.ASSUMED_TRACKER_MISALIGNMENT, AttitudeKeys.GRADIOMETER_MISALIGNMENT),
            new Size(Keys.ASSUMED_REFRACTION_NOISE, Keys.REFRACTION_NOISE),
            new Size(Keys.ASSUMED_CAMERA_MISALIGNMENT, Keys.CAMERA_MISALIGNMENT),
            new Size(SkyKeys.ASSUMED_DENSITY_ERROR, SkyKeys.DENSITY_ERROR));

    public Optional<String> advice(Summary summary) {
        Summary.Accuracy accuracy = summary.accuracy();
        Double nees = accuracy == null ? null : accuracy.meanNees();
        if (nees == null || (nees >= LOWEST && nees <= HIGHEST)) {
            return understatedSizes()
                    .findFirst()
                    .filter(cause -> Objects.requireNonNullElse(summary.health().falseAlarms(), 0L) > 0)
                    .map(cause -> "A sensor was set aside, or the filter reset, with no fault. Likely: " + cause + ".");
        }
        boolean cautious = nees < LOWEST;
        List<String> causes = (cautious ? causesOfCaution() : causesOfExcess(summary)).toList();
        return Optional.of("The mean NEES is " + Decimals.significant(nees, 3) + ", outside its band of "
                + LOWEST + " to " + HIGHEST
                + (cautious
                        ? ": the covariance is wider than the error. "
                        : ": the covariance does not cover the error. ")
                + (!causes.isEmpty()
                        ? "Likely: " + String.join("; or ", causes) + "."
                        : "Likely: "
                                + (cautious
                                        ? "the filter allows for errors that this run did not have;"
                                                + " try more seeds or a longer run, and then lower "
                                        : "a force or a sensor error that the filter does"
                                                + " not model; try more seeds, and then raise ")
                                + Keys.PROCESS_NOISE + " or the sizes under flight.assumed."));
    }

    private Stream<String> understatedSizes() {
        return SIZES.stream()
                .filter(size -> WRONG_RATIO * largest(size.assumed()) < largest(size.simulated()))
                .map(size -> size.assumed() + " is below " + size.simulated() + ", so raise it");
    }

    private Stream<String> causesOfCaution() {
        Stream<String> sizes = SIZES.stream()
                .filter(size -> largest(size.assumed()) > WRONG_RATIO * largest(size.simulated()))
                .filter(size -> !scenario.find(size.assumed())
                        .equals(scenario.without(size.assumed()).find(size.assumed())))
                .map(size -> size.assumed() + " is above " + size.simulated() + ", so lower it");
        return processNoiseRatio() > WRONG_RATIO
                ? Stream.concat(sizes, Stream.of(Keys.PROCESS_NOISE + " is above its default, so lower it"))
                : sizes;
    }

    private double processNoiseRatio() {
        return scenario.get(Keys.PROCESS_NOISE)
                / scenario.without(Keys.PROCESS_NOISE).get(Keys.PROCESS_NOISE);
    }

    private Stream<String> causesOfExcess(Summary summary) {
        List<String> causes = new ArrayList<>();
        if (!summary.faults().isEmpty()) {
            causes.add("an injected fault, so compare with --set faults=null");
        }
        boolean manoeuvred = Optional.ofNullable(summary.data().get(TruthSetup.ROLE))
                .map(DataUsed::interpolation)
                .filter(file -> !file.changes().isEmpty())
                .isPresent();
        if (manoeuvred) {
            causes.add("the burn or jump in the orbit file, so set start and duration_s to avoid it");
        } else if (summary.faults().isEmpty()) {
            drag().ifPresent(causes::add);
        }
        if (scenario.get(Keys.MEASUREMENTS).contains(MeasurementType.REFRACTION)) {
            if (SkyKeys.hasWeather(scenario) && scenario.get(SkyKeys.ATMOSPHERE).equals(AirSource.LAW)) {
                causes.add("real weather with only the law on board, so set " + SkyKeys.ATMOSPHERE + " to climatology");
            }
            Stream.of(
                            new Size(SkyKeys.ASSUMED_OBLATE_LIMB, SkyKeys.OBLATE_LIMB),
                            new Size(SkyKeys.ASSUMED_ABERRATION, SkyKeys.ABERRATION),
                            new Size(SkyKeys.ASSUMED_WAVELENGTH, SkyKeys.WAVELENGTH))
                    .filter(each -> !scenario.get(each.assumed()).equals(scenario.get(each.simulated())))
                    .forEach(each ->
                            causes.add(each.assumed() + " differs from " + each.simulated() + ", so make them agree"));
        }
        understatedSizes().forEach(causes::add);
        if (AttitudeKeys.turns(scenario) && !scenario.get(AttitudeKeys.ASSUMED_TURNS)) {
            causes.add("a body that turns, so set " + AttitudeKeys.ASSUMED_TURNS + " to true");
        }
        if (scenario.get(AttitudeKeys.ASSUMED_UPRIGHT)
                && !scenario.without(AttitudeKeys.ASSUMED_UPRIGHT).get(AttitudeKeys.ASSUMED_UPRIGHT)) {
            causes.add("a position fix at the antipode, so set " + AttitudeKeys.ASSUMED_UPRIGHT + " to false");
        }
        if (WRONG_RATIO * processNoiseRatio() < 1) {
            causes.add(Keys.PROCESS_NOISE + " is below its default, so raise it");
        }
        if (!scenario.get(Keys.TRUTH_GRAVITY).equals(scenario.get(Keys.FLIGHT_GRAVITY))
                || scenario.states(Keys.ORBIT_FILE)) {
            causes.add(
                    "the error of " + Keys.FLIGHT_GRAVITY + ", so give a better model or raise " + Keys.PROCESS_NOISE);
        }
        return causes.stream();
    }

    /**
     * The drag shows in how fast the true orbit sinks. It counts if it outgrows the process noise within a revolution.
     */
    private Optional<String> drag() {
        Mission first = new Mission(world, truth, SurfaceForces.NONE, truth.startS());
        double periodS = first.orbitPeriodS();
        double apartS = truth.endS() - periodS - truth.startS();
        if (!(apartS > periodS / 2)) {
            return Optional.empty();
        }
        double sunkM = first.semiMajorAxisM()
                - new Mission(world, truth, SurfaceForces.NONE, truth.startS() + apartS).semiMajorAxisM();
        double drag = Math.PI / periodS * sunkM / apartS;
        boolean differenced = scenario.get(Keys.FILTER) == FilterKind.DIFFERENCED;
        boolean modelled = !differenced
                && scenario.get(Keys.ASSUMED_BALLISTIC) * WRONG_RATIO
                        > scenario.without(Keys.ASSUMED_BALLISTIC).get(Keys.ASSUMED_BALLISTIC);
        if (modelled || drag < WRONG_RATIO * Math.sqrt(scenario.get(Keys.PROCESS_NOISE) / periodS)) {
            return Optional.empty();
        }
        return Optional.of("drag of about " + Decimals.exact(Decimals.round(drag, 1)) + " m/s^2, "
                + (differenced
                        ? "which the differenced filter does not model, so --set " + Keys.FILTER
                                + "=augmented, or raise " + Keys.PROCESS_NOISE + " to "
                                + Decimals.exact(Decimals.round(drag * drag * periodS, 1))
                        : "so raise " + Keys.ASSUMED_BALLISTIC));
    }

    /** The value of a key that has one number, or the largest of its list. */
    private double largest(Key<?> key) {
        Object value = scenario.get(key);
        return (value instanceof List<?> list ? list.stream() : Stream.of(value))
                .mapToDouble(each -> Math.abs((Double) each))
                .max()
                .orElse(0);
    }
}
