package dev.gradnav.ground.orbit;

import dev.gradnav.sim.environment.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Finds the burns and the jumps in an orbit: steps that miss the free fall by far more than the file's others do. */
final class Discontinuities {
    /** A step stands out at this many times the miss that three quarters of the file's time stay below. */
    private static final double OUTLIER = 15;

    /** Beside such a step, one with this share of the limit holds the start or the end of the same burn. */
    private static final double EDGE = 0.3;

    private static final double USUAL_SHARE = 0.75;
    private static final double LEAST_BURN_M_S = 2e-3;
    private static final double LEAST_JUMP_M = 0.1;
    /** The field that the free fall lacks pulls by up to this many times Kaula's constant, as a share of gravity. */
    private static final double ROUGHNESS = 1.5;

    /** A burn or a jump, between two GPS times. */
    record Found(double fromS, double toS, double deltaV, double jumpM, boolean burn) {}

    private final FreeFall fall;
    private final double usualAcceleration;
    private final double usualOffsetM;

    Discontinuities(List<InterpolatedArc> arcs, FreeFall fall) {
        this.fall = fall;
        List<Step> steps = arcs.stream().flatMap(arc -> arc.steps().stream()).toList();
        usualAcceleration = usual(steps, step -> step.acceleration().getNorm());
        usualOffsetM = usual(steps, step -> step.offset().getNorm());
    }

    /** The value that three quarters of the steps' time stays below, or zero if there is none. */
    static double usual(List<Step> steps, ToDoubleFunction<Step> value) {
        double leftS = USUAL_SHARE * steps.stream().mapToDouble(Step::lengthS).sum();
        for (double[] each : steps.stream()
                .map(step -> new double[] {value.applyAsDouble(step), step.lengthS()})
                .sorted(Comparator.comparingDouble(pair -> pair[0]))
                .toList()) {
            leftS -= each[1];
            if (leftS <= 0) {
                return each[0];
            }
        }
        return 0;
    }

    /** Those among some steps of an arc, or among the step that joins it to the next. Neighbours count as one. */
    List<Found> among(List<Step> steps, InterpolatedArc arc) {
        List<Found> found = new ArrayList<>();
        int first = 0;
        for (int i = 0; i <= steps.size(); i++) {
            if (i == steps.size() || !standsOut(steps.get(i), arc, EDGE)) {
                List<Step> run = steps.subList(first, i);
                if (run.stream().anyMatch(step -> standsOut(step, arc, 1))) {
                    measure(run, arc).ifPresent(found::add);
                }
                first = i + 1;
            }
        }
        return found;
    }

    private boolean standsOut(Step step, InterpolatedArc arc, double share) {
        return step.velocityMiss().getNorm()
                        > share * accelerationLimit(step) * step.lengthS() + 2 * arc.roundingMS(step)
                || step.offset().getNorm() > offsetLimit(step, arc);
    }

    private Optional<Found> measure(List<Step> steps, InterpolatedArc arc) {
        double fromS = steps.get(0).from().timeS();
        double toS = steps.get(steps.size() - 1).to().timeS();
        double deltaV = steps.stream()
                .mapToDouble(step -> step.velocityMiss().getNorm())
                .sum();
        Vector3D net = steps.stream().map(Step::velocityMiss).reduce(Vector3D.ZERO, Vector3D::add);
        double limit = steps.stream()
                .mapToDouble(step -> velocityLimit(step, arc))
                .max()
                .orElseThrow();
        // A wrong sample, or a jump among derived velocities, changes the velocity and changes it back.
        if (net.getNorm() > Math.max(LEAST_BURN_M_S, limit)
                && steps.stream()
                        .allMatch(
                                step -> step.offset().getNorm() <= offsetLimit(step, arc) + deltaV * step.lengthS())) {
            double burnMS = arc.hasDerivedVelocities() ? Math.max(net.getNorm(), netInOrbitAxes(steps)) : deltaV;
            return Optional.of(new Found(fromS, toS, burnMS, 0, true));
        }
        double jumpM = steps.stream()
                .mapToDouble(step ->
                        Math.max(step.offset().getNorm(), step.positionMiss().getNorm()))
                .max()
                .orElseThrow();
        return jumpM > offsetLimit(steps.get(0), arc)
                ? Optional.of(new Found(fromS, toS, net.getNorm(), jumpM, false))
                : Optional.empty();
    }

    /**
     * Derived velocities ring round a burn, so their misses are summed with their signs. In these axes that also holds
     * for a long thrust that turns with the orbit.
     */
    private static double netInOrbitAxes(List<Step> steps) {
        return steps.stream()
                .map(step -> {
                    Vector3D up = step.to().position().normalize();
                    Vector3D normal = up.crossProduct(step.to().velocity());
                    Vector3D miss = step.velocityMiss();
                    double scale = 1 / Math.max(normal.getNorm(), Double.MIN_NORMAL);
                    return new Vector3D(
                            miss.dotProduct(up),
                            scale * miss.dotProduct(normal.crossProduct(up)),
                            scale * miss.dotProduct(normal));
                })
                .reduce(Vector3D.ZERO, Vector3D::add)
                .getNorm();
    }

    private double velocityLimit(Step step, InterpolatedArc arc) {
        return accelerationLimit(step) * step.lengthS() + 2 * arc.roundingMS(step);
    }

    private double offsetLimit(Step step, InterpolatedArc arc) {
        return Math.max(LEAST_JUMP_M, OUTLIER * usualOffsetM)
                + 2 * arc.roundingM()
                + velocityLimit(step, arc) * step.lengthS() / 4;
    }

    private double accelerationLimit(Step step) {
        World world = fall.world();
        double radiusM =
                Math.min(step.from().position().getNorm(), step.to().position().getNorm());
        double field = world.body().kaula() * world.gm() * Math.pow(world.equatorialRadiusM() / radiusM / radiusM, 2);
        return Math.max(OUTLIER * usualAcceleration, ROUGHNESS * field);
    }
}
