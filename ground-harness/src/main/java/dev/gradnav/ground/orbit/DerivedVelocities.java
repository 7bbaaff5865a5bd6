package dev.gradnav.ground.orbit;

import dev.gradnav.sim.truth.Trajectory.Knot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Velocities for samples that have only positions. They are those that make the acceleration which the free fall lacks
 * continuous from step to step: a cubic spline, but of the departure from free fall and not of the orbit itself.
 */
final class DerivedVelocities {
    /** The spline leaves out samples that are nearer than this, which would magnify their rounding. */
    static final double LEAST_SPACING_S = 4.5;

    /** It also leaves out those that would make a step shorter than this share of the one beside it. */
    private static final double LEAST_RATIO = 0.2;

    private static final int MAX_ITERATIONS = 30;
    private static final double SETTLED_M_S = 1e-7;

    /** One equation for the corrections u to three velocities in a row. */
    private record Row(double before, double own, double after, Vector3D value) {}

    private DerivedVelocities() {}

    /** Takes at least two knots with no gap between them, and gives a velocity to each that has none. */
    static List<Knot> complete(List<Knot> knots, FreeFall fall) {
        double spacingS = Math.min(
                LEAST_SPACING_S,
                (knots.get(knots.size() - 1).timeS() - knots.get(0).timeS()) / 4);
        List<Knot> nodes = guessed(reversed(spaced(reversed(spaced(knots, spacingS)), spacingS)), fall);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            List<Vector3D> corrections = solve(equations(Step.along(nodes, fall)));
            for (int i = 0; i < nodes.size(); i++) {
                nodes.set(i, moving(nodes.get(i), nodes.get(i).velocity().add(corrections.get(i))));
            }
            if (corrections.stream().allMatch(correction -> correction.getNorm() < SETTLED_M_S)) {
                break;
            }
        }
        List<Step> steps = Step.along(nodes, fall);
        List<Knot> completed = new ArrayList<>();
        int index = 0;
        for (Knot knot : knots) {
            while (index + 1 < steps.size() && steps.get(index + 1).from().timeS() <= knot.timeS()) {
                index++;
            }
            completed.add(
                    Stretch.hasVelocity(knot)
                            ? knot
                            : moving(
                                    knot,
                                    steps.get(index).at(knot.timeS(), fall, 0).getVelocity()));
        }
        return completed;
    }

    private static List<Knot> spaced(List<Knot> knots, double spacingS) {
        List<Knot> kept = new ArrayList<>(List.of(knots.get(0)));
        double lastStepS = 0;
        for (Knot knot : knots) {
            double stepS = Math.abs(knot.timeS() - kept.get(kept.size() - 1).timeS());
            if (stepS >= Math.max(spacingS, LEAST_RATIO * lastStepS)) {
                kept.add(knot);
                lastStepS = stepS;
            }
        }
        return kept;
    }

    /** Each with the velocity that would take it to its neighbour if gravity grew in proportion to the radius. */
    private static List<Knot> guessed(List<Knot> nodes, FreeFall fall) {
        List<Knot> guessed = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Knot node = nodes.get(i);
            Knot other = nodes.get(i == 0 ? 1 : i - 1);
            double rateRadS = Math.min(fall.rateRadS(node.position()), fall.rateRadS(other.position()));
            double angleRad = rateRadS * (other.timeS() - node.timeS());
            guessed.add(moving(
                    node,
                    other.position()
                            .subtract(StrictMath.cos(angleRad), node.position())
                            .scalarMultiply(rateRadS / StrictMath.sin(angleRad))));
        }
        return guessed;
    }

    /**
     * Corrections u and w at the start and the end of a step of length h change its acceleration at the start by -(4u +
     * 2w)/h, and at the end by (2u + 4w)/h. That neglects the gravity gradient, which the iteration makes up for. In
     * the first and the last step the acceleration is steady, and in a lone step it is zero.
     */
    private static List<Row> equations(List<Step> steps) {
        Step first = steps.get(0);
        Step last = steps.get(steps.size() - 1);
        if (steps.size() == 1) {
            return List.of(
                    new Row(0, first.lengthS(), 0, first.positionMiss()), new Row(1, -1, 0, first.velocityMiss()));
        }
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(0, first.lengthS() / 2, first.lengthS() / 2, first.offset()));
        for (int i = 1; i < steps.size(); i++) {
            double before = 1 / steps.get(i - 1).lengthS();
            double after = 1 / steps.get(i).lengthS();
            rows.add(new Row(
                    2 * before,
                    4 * (before + after),
                    2 * after,
                    steps.get(i).accelerationAt(0).subtract(steps.get(i - 1).accelerationAt(1))));
        }
        rows.add(new Row(last.lengthS() / 2, last.lengthS() / 2, 0, last.offset()));
        return rows;
    }

    /** By elimination down the three diagonals, and substitution back up. */
    private static List<Vector3D> solve(List<Row> rows) {
        double[] next = new double[rows.size()];
        Vector3D[] solution = new Vector3D[rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double pivot = row.own() - (i == 0 ? 0 : row.before() * next[i - 1]);
            next[i] = row.after() / pivot;
            solution[i] = (i == 0 ? row.value() : row.value().subtract(row.before(), solution[i - 1]))
                    .scalarMultiply(1 / pivot);
        }
        for (int i = rows.size() - 2; i >= 0; i--) {
            solution[i] = solution[i].subtract(next[i], solution[i + 1]);
        }
        return List.of(solution);
    }

    private static List<Knot> reversed(List<Knot> knots) {
        List<Knot> reversed = new ArrayList<>(knots);
        Collections.reverse(reversed);
        return reversed;
    }

    private static Knot moving(Knot knot, Vector3D velocity) {
        return new Knot(knot.timeS(), knot.position(), velocity);
    }
}
