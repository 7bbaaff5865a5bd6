package dev.gradnav.ground.batch;

import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.VehicleKeys;
import dev.gradnav.ground.score.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns the burns that a flight detected, and those that it was told of, into one list that {@code --set} takes. */
final class DetectedBurns {
    /** The widest errors that a scenario may state. */
    private static final double WIDEST_SIZE_ERROR = 0.3;

    private static final double WIDEST_DIRECTION_ERROR_DEG = 15;

    /** A detected burn's time may be off by this much. */
    private static final double TIME_ERROR_S = 300;

    /** A detected burn cancels a plan if what is left on each axis is within this share of it, or a few sigmas. */
    private static final double CANCELLED_WITHIN = 0.1;

    private static final double CANCELLED_SIGMAS = 3;

    /** Burns nearer than this are listed as one, since no two may overlap. */
    private static final double APART_S = 1;

    private final List<PlannedBurn> plan;
    private final List<PlannedBurn> added = new ArrayList<>();
    private final List<PlannedBurn> unfired = new ArrayList<>();

    /** The times of the announced burns count from the scenario's start, and the run began {@code runStartS} after. */
    DetectedBurns(List<PlannedBurn> announced, List<Summary.Burn> reported, double runStartS) {
        plan = new ArrayList<>(announced);
        for (Summary.Burn found : reported) {
            double atS = Math.rint(runStartS + found.atS());
            if (!found.announced() && atS >= 0) {
                take(found, atS, announced);
            }
        }
    }

    /** What was detected, and the option that allows for it. Empty if nothing was. */
    Optional<String> note(Scenario scenario) {
        List<String> findings = new ArrayList<>();
        if (!added.isEmpty()) {
            findings.add("the flight detected " + (added.size() == 1 ? "a burn that was" : "burns that were")
                    + " not announced, so the solution lacks " + BurnNames.withSizes(added));
        }
        if (!unfired.isEmpty()) {
            findings.add("the flight detected the opposite of " + BurnNames.withSizes(unfired)
                    + ", which probably never fired and should be removed");
        }
        List<PlannedBurn> listed = plan.stream()
                .filter(burn -> burn.atS() >= 0)
                .sorted(Comparator.comparingDouble(PlannedBurn::atS))
                .map(DetectedBurns::withinWidest)
                .toList();
        return findings.stream()
                .reduce((one, other) -> one + "; " + other)
                .map(text -> text + "; if that is in the arc, solve again with --set 'burns="
                        + scenario.with(VehicleKeys.BURNS, listed).printOnOneLine(VehicleKeys.BURNS) + "'");
    }

    private void take(Summary.Burn found, double atS, List<PlannedBurn> announced) {
        Optional<PlannedBurn> cancelled = announced.stream()
                .filter(burn -> plan.contains(burn) && distanceS(burn, atS) <= TIME_ERROR_S && cancels(found, burn))
                .min(Comparator.comparingDouble(burn -> distanceS(burn, atS)));
        if (cancelled.isPresent()) {
            plan.remove(cancelled.get());
            unfired.add(cancelled.get());
            return;
        }
        Optional<PlannedBurn> detected = uncertain(atS, 0, found.deltaV());
        detected.ifPresent(added::add);
        Optional<PlannedBurn> during =
                plan.stream().filter(burn -> distanceS(burn, atS) < APART_S).findFirst();
        if (during.isPresent()) {
            PlannedBurn burn = during.get();
            plan.remove(burn);
            uncertain(burn.atS(), burn.forS(), sum(burn, found)).ifPresent(plan::add);
        } else {
            detected.ifPresent(plan::add);
        }
    }

    private static boolean cancels(Summary.Burn found, PlannedBurn burn) {
        List<Double> left = sum(burn, found);
        double sizeMS = BurnNames.sizeMS(burn);
        // Wide sigmas alone must not pass a burn that leaves most of the plan standing.
        return left.stream().mapToDouble(part -> part * part).sum() < Math.pow(sizeMS / 2, 2)
                && IntStream.range(0, 3)
                        .allMatch(axis -> Math.abs(left.get(axis))
                                <= Math.max(
                                        CANCELLED_WITHIN * sizeMS,
                                        CANCELLED_SIGMAS * found.sigma().get(axis)));
    }

    private static List<Double> sum(PlannedBurn burn, Summary.Burn found) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> burn.deltaVMS().get(axis) + found.deltaV().get(axis))
                .toList();
    }

    private static double distanceS(PlannedBurn burn, double timeS) {
        return Math.max(0, Math.max(burn.atS() - timeS, timeS - burn.endS()));
    }

    /** An entry for an estimate. Empty if that is zero. */
    private static Optional<PlannedBurn> uncertain(double atS, double forS, List<Double> deltaV) {
        return Optional.of(deltaV.stream().map(part -> Decimals.round(part, 3)).toList())
                .filter(parts -> parts.stream().anyMatch(part -> part != 0))
                .map(parts -> new PlannedBurn(atS, forS, parts, WIDEST_SIZE_ERROR, WIDEST_DIRECTION_ERROR_DEG));
    }

    /** A command may state wider errors than a scenario. */
    private static PlannedBurn withinWidest(PlannedBurn burn) {
        return new PlannedBurn(
                burn.atS(),
                burn.forS(),
                burn.deltaVMS(),
                Math.min(burn.sizeError(), WIDEST_SIZE_ERROR),
                Math.min(burn.directionErrorDeg(), WIDEST_DIRECTION_ERROR_DEG));
    }
}
