package dev.gradnav.sim.truth;

import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * A turn of the body about one of its own axes, which may repeat. Its rate rises and falls as sin², so the angular
 * acceleration has no step, and the peak rate is twice the mean.
 *
 * @param atS when it begins, in seconds from the start of the run
 * @param axis in body axes, of any length
 * @param everyS from one beginning to the next; infinite if it happens once
 * @param alternates whether every second one turns back
 */
public record Slew(double atS, double forS, Vector3D axis, double angleDeg, double everyS, boolean alternates) {
    public Slew {
        if (!(atS >= 0 && forS > 0 && Double.isFinite(atS + forS + angleDeg))) {
            throw new IllegalArgumentException("a slew needs a start from 0, a positive duration and a finite angle");
        }
        if (!(axis.getNorm() > 0 && Double.isFinite(axis.getNorm()))) {
            throw new IllegalArgumentException("a slew's axis has no length; give a direction in body axes");
        }
        if (!(everyS >= forS)) {
            throw new IllegalArgumentException("a slew repeats before it has ended; repeat it less often");
        }
        if (alternates && Double.isInfinite(everyS)) {
            throw new IllegalArgumentException("a slew that happens once cannot alternate; say how often it repeats");
        }
    }

    /** One that happens once. */
    public static Slew of(double atS, double forS, Vector3D axis, double angleDeg) {
        return new Slew(atS, forS, axis, angleDeg, Double.POSITIVE_INFINITY, false);
    }

    /** This slew, again and again in the same sense. */
    public Slew every(double periodS) {
        return new Slew(atS, forS, axis, angleDeg, periodS, false);
    }

    /** This slew, there and back in turn. */
    public Slew alternatingEvery(double periodS) {
        return new Slew(atS, forS, axis, angleDeg, periodS, true);
    }

    /** Each time that it begins before a time, as a single slew. */
    Stream<Slew> occurrences(double untilS) {
        return Stream.iterate(0, number -> number + 1)
                .takeWhile(number -> beginsS(number) < untilS)
                .map(number -> of(beginsS(number), forS, axis, alternates && number % 2 == 1 ? -angleDeg : angleDeg));
    }

    /** The turn so far, at a time from the start of the run. */
    Rotation turnAt(double elapsedS) {
        double share = Math.max(0, Math.min(1, (elapsedS - atS) / forS));
        return new Rotation(
                axis,
                Math.toRadians(angleDeg) * (share - FastMath.sin(2 * Math.PI * share) / (2 * Math.PI)),
                RotationConvention.VECTOR_OPERATOR);
    }

    private double beginsS(int number) {
        return number == 0 ? atS : atS + number * everyS;
    }
}
