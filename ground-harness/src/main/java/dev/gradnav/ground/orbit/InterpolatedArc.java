package dev.gradnav.ground.orbit;

import dev.gradnav.sim.truth.Trajectory.Knot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orekit.utils.PVCoordinates;

/** A stretch of samples as a function of time, with the likely error of each step. Immutable. */
final class InterpolatedArc {
    /** A double holds a GPS time to 0.2 microseconds, which is this far along the track. */
    private static final double TIME_ROUNDING_M = 1e-3;
    /** A derived velocity has up to this many times the rounding of the positions, over the step. */
    private static final double DERIVED_GAIN = 4;
    /** Derived velocities smooth a sudden change over several steps, which hides all but about a third of its error. */
    private static final double SMOOTHING = 3;
    /** A burn over more steps than this is taken for a steady thrust, and not for an impulse in each. */
    private static final double IMPULSIVE_STEPS = 3.5;
    /** What the free fall lacks stays below this, even low over the Moon. */
    private static final double UNMODELLED_M_S2 = 2e-3;
    /** Outside its samples the arc falls freely, but for no longer than this. */
    private static final double LONGEST_FALL_S = 86400;

    private final Stretch stretch;
    private final FreeFall fall;
    private final List<Knot> knots;
    private final double[] timesS;
    private final List<Step> steps;
    private final boolean derived;

    InterpolatedArc(Stretch stretch, FreeFall fall) {
        this.stretch = stretch;
        this.fall = fall;
        List<Knot> given = stretch.knots();

        derived = !given.stream().allMatch(Stretch::hasVelocity);
        knots = derived ? DerivedVelocities.complete(given, fall) : given;
        timesS = knots.stream().mapToDouble(Knot::timeS).toArray();
        steps = Step.along(knots, fall);
    }

    double fromS() {
        return stretch.fromS();
    }

    double toS() {
        return stretch.toS();
    }

    boolean hasDerivedVelocities() {
        return derived;
    }

    /** All of them, with those of the padding. */
    List<Step> steps() {
        return steps;
    }

    /** The samples that may be used, from one at the start of that span to one at its end. */
    List<Knot> usableKnots() {
        return Stream.concat(
                        Stream.concat(
                                Stream.of(knot(fromS())),
                                knots.stream().filter(knot -> knot.timeS() > fromS() && knot.timeS() < toS())),
                        toS() > fromS() ? Stream.of(knot(toS())) : Stream.empty())
                .toList();
    }

    Knot knot(double timeS) {
        int found = Arrays.binarySearch(timesS, timeS);
        if (found >= 0) {
            return knots.get(found);
        }
        int next = -found - 1;
        if (next == 0 || next == knots.size()) {
            Knot end = knots.get(Math.max(0, next - 1));
            return fall.carry(
                    end, Math.max(end.timeS() - LONGEST_FALL_S, Math.min(end.timeS() + LONGEST_FALL_S, timeS)));
        }
        Step step = steps.get(next - 1);
        PVCoordinates state = step.at(timeS, fall, Math.max(2 * roundingM(), noiseM(step)));
        return new Knot(timeS, state.getPosition(), state.getVelocity());
    }

    /** The part of a step's offset that neither a burn nor an unmodelled force can have caused. */
    private double noiseM(Step step) {
        double h = step.lengthS();
        return derived
                ? 0
                : step.offset().getNorm() - step.velocityMiss().getNorm() * h / 2 - UNMODELLED_M_S2 * h * h / 4;
    }

    /** How far the rounding may have moved a sample. */
    double roundingM() {
        return stretch.rounding().positionM() + (derived ? TIME_ROUNDING_M : 0);
    }

    /** How far the rounding may have changed the velocity at either end of a step. */
    double roundingMS(Step step) {
        return derived
                ? DERIVED_GAIN * roundingM() / Math.max(DerivedVelocities.LEAST_SPACING_S, step.lengthS())
                : stretch.rounding().velocityMS();
    }

    /**
     * The likely largest error within a step. The cubic is exact if the acceleration that the free fall lacks changes
     * steadily. Where that acceleration differs by a from the next step's, the difference may as well have come all at
     * once, which would put the cubic out by a h²/8. The neighbour that agrees better is taken, since the other may
     * hold a burn. The step's offset and the rounding add to that.
     */
    double errorM(int index) {
        Step step = steps.get(index);
        double h = step.lengthS();
        double unsteady = IntStream.of(index - 1, index + 1)
                .filter(i -> i >= 0 && i < steps.size())
                .mapToDouble(i -> steps.get(i).acceleration().distance(step.acceleration()))
                .reduce(step.acceleration().getNorm(), Math::min);
        return unsteady * h * h / 8
                + step.offset().getNorm() / 2
                + roundingM()
                + stretch.rounding().velocityMS() * h / 4;
    }

    /** The same for a step in a burn or a jump, where a neighbour that agrees may only hold a burn of its own. */
    double errorWithinM(int index, Discontinuities.Found change) {
        Step step = steps.get(index);
        if (derived) {
            return SMOOTHING * errorM(index);
        }
        boolean impulsive = change.toS() - change.fromS() < IMPULSIVE_STEPS * step.lengthS();
        return Math.max(errorM(index), impulsive ? step.velocityMiss().getNorm() * step.lengthS() / 8 : 0);
    }
}
