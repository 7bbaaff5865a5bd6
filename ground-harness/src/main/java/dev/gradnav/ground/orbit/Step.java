package dev.gradnav.ground.orbit;

import dev.gradnav.sim.truth.Trajectory.Knot;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * The orbit from one sample to the next. It is the free fall from the first, plus the cubic that takes up what that
 * misses at the second. No other sample enters, so uneven steps do no harm, and a burn spoils only its own step.
 *
 * @param positionMiss the second sample less the free fall
 */
record Step(Knot from, Knot to, Vector3D positionMiss, Vector3D velocityMiss) {
    static Step between(Knot from, Knot to, FreeFall fall) {
        Knot fallen = fall.carry(from, to.timeS());
        return new Step(
                from,
                to,
                to.position().subtract(fallen.position()),
                to.velocity().subtract(fallen.velocity()));
    }

    /** The steps from each knot to the next. */
    static List<Step> along(List<Knot> knots, FreeFall fall) {
        return IntStream.range(1, knots.size())
                .mapToObj(i -> between(knots.get(i - 1), knots.get(i), fall))
                .toList();
    }

    double lengthS() {
        return to.timeS() - from.timeS();
    }

    /** The mean of the acceleration that the free fall lacks. */
    Vector3D acceleration() {
        return lengthS() > 0 ? velocityMiss.scalarMultiply(1 / lengthS()) : Vector3D.ZERO;
    }

    /** That acceleration at a share of the step, from 0 to 1. */
    Vector3D accelerationAt(double share) {
        return acceleration().add(6 * (1 - 2 * share) / (lengthS() * lengthS()), offset());
    }

    /** The part of the position's miss that a steady acceleration does not explain. */
    Vector3D offset() {
        return positionMiss.subtract(lengthS() / 2, velocityMiss);
    }

    /** An offset within {@code noiseM} is kept out of the velocity, which it would swamp over a short step. */
    PVCoordinates at(double timeS, FreeFall fall, double noiseM) {
        Knot fallen = fall.carry(from, timeS);
        double h = lengthS();
        double s = (timeS - from.timeS()) / h;
        Vector3D offset = offset();
        double real = offset.getNorm() > noiseM ? 1 - noiseM / offset.getNorm() : 0;
        return new PVCoordinates(
                new Vector3D(1, fallen.position(), h * s * s / 2, velocityMiss, s * s * (3 - 2 * s), offset),
                new Vector3D(1, fallen.velocity(), s, velocityMiss, real * 6 * s * (1 - s) / h, offset));
    }
}
