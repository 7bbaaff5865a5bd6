package dev.gradnav.sim.truth;

import dev.gradnav.flight.gravity.GravityModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.CombinatoricsUtils;
import org.jspecify.annotations.Nullable;

/**
 * The inertial gravity tensor along one orbit, by Lagrange's polynomial through evenly spaced evaluations. They are one
 * radian apart in the shortest wave that keeps 0.5% of its size up to the orbit.
 */
final class GradientTrack {
    private static final int POINTS = 12;
    private static final double LONGEST_STEP_S = 9;
    private static final double LEAST_ATTENUATION = 5e-3;

    /** The barycentric weights of evenly spaced points. */
    private static final double[] WEIGHTS = IntStream.range(0, POINTS)
            .mapToDouble(k -> (k % 2 == 0 ? 1 : -1) * CombinatoricsUtils.binomialCoefficientDouble(POINTS - 1, k))
            .toArray();

    /** The tensor at a time and a place. */
    interface Field {
        Tensor at(double timeS, Vector3D position);
    }

    private record Node(long number, Tensor tensor) {}

    private final Trajectory orbit;
    private final Field field;
    private final double startS;
    private final double stepS;
    private final @Nullable Node[] recent = new Node[2 * POINTS];

    private GradientTrack(Mission mission, double stepS, Field field) {
        orbit = mission.trajectory();
        startS = mission.startS();
        this.stepS = stepS;
        this.field = field;
    }

    /** Empty unless it saves at least half of the evaluations. */
    static Optional<GradientTrack> forReadings(Mission mission, GravityModel model, double periodS, Field field) {
        if (periodS > LONGEST_STEP_S / 2) {
            return Optional.empty();
        }
        double fastestRadS = mission.trajectory().arcs().stream()
                .flatMap(List::stream)
                .mapToDouble(knot -> shortestWaveRadS(knot, model))
                .max()
                .orElseThrow();
        // In eighths of a second, so that each time is exact.
        double stepS = Math.floor(8 * Math.min(LONGEST_STEP_S, 1 / fastestRadS)) / 8;
        return periodS > stepS / 2 ? Optional.empty() : Optional.of(new GradientTrack(mission, stepS, field));
    }

    private static double shortestWaveRadS(Trajectory.Knot knot, GravityModel model) {
        double radiusM = knot.position().getNorm();
        double degree = Math.log(LEAST_ATTENUATION) / Math.log(Math.min(0.9999, model.radiusM() / radiusM));
        return Math.min(degree, model.degree() + 3) * knot.velocity().getNorm() / radiusM;
    }

    Tensor at(Pose pose) {
        double place = (pose.timeS() - startS) / stepS;
        long before = (long) Math.floor(place);
        long first = before + 1 - POINTS / 2;
        if (!orbit.isOneArc(timeS(first), timeS(first + POINTS - 1))) {
            return field.at(pose.timeS(), pose.position());
        }
        if (place == Math.floor(place)) {
            return node(before);
        }
        double[] weights = new double[POINTS];
        Arrays.setAll(weights, k -> WEIGHTS[k] / (place - (double) (first + k)));
        return Tensor.weightedMean(weights, k -> node(first + k));
    }

    private Tensor node(long number) {
        int slot = Math.floorMod(number, recent.length);
        Node node = recent[slot];
        if (node == null || node.number() != number) {
            node = new Node(
                    number, field.at(timeS(number), orbit.at(timeS(number)).getPosition()));
            recent[slot] = node;
        }
        return node.tensor();
    }

    private double timeS(long number) {
        return startS + (double) number * stepS;
    }
}
