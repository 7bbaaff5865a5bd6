package dev.gradnav.sim.truth;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/** An orbit in inertial axes, interpolated from samples. Times are GPS seconds. Immutable. */
public final class Trajectory {
    /** An orbit needs this many samples a revolution to be interpolated. */
    public static final int SAMPLES_PER_ORBIT = 8;

    /** With their velocities, these samples make a polynomial of degree 9. */
    private static final int POINTS = 5;

    private static final double AT_SAMPLE_S = 0.01;

    /** A position and a velocity at a time. */
    public record Knot(double timeS, Vector3D position, Vector3D velocity) {}

    /** A way to find the state between samples. */
    @FunctionalInterface
    public interface Interpolator {
        /** The state at a time, given the index of the last arc that begins no later, or else of the first. */
        PVCoordinates at(int arc, double timeS);
    }

    private final List<List<Knot>> arcs;
    private final Interpolator interpolator;

    /**
     * Takes arcs in time order, and interpolates by polynomials, which need smooth samples at even steps. Interpolation
     * never crosses from one arc to the next, so a manoeuvre can part them.
     */
    public Trajectory(List<List<Knot>> arcs) {
        this.arcs = arcs.stream().map(List::copyOf).toList();
        interpolator = (arc, timeS) -> polynomial(this.arcs.get(arc), timeS);
    }

    /** Takes arcs in time order, and a way to interpolate them. */
    public Trajectory(List<List<Knot>> arcs, Interpolator interpolator) {
        this.arcs = arcs.stream().map(List::copyOf).toList();
        this.interpolator = interpolator;
    }

    public double startS() {
        return arcs.get(0).get(0).timeS();
    }

    public double endS() {
        List<Knot> last = arcs.get(arcs.size() - 1);
        return last.get(last.size() - 1).timeS();
    }

    public List<List<Knot>> arcs() {
        return arcs;
    }

    /** Whether a time is at a sample, or between two that are no further apart than this. */
    public boolean covers(double timeS, double longestGapS) {
        List<Knot> arc = arcs.get(arcAt(timeS));
        int before = before(arc, timeS);
        double fromS = arc.get(before).timeS();
        double toS = arc.get(Math.min(before + 1, arc.size() - 1)).timeS();
        return Math.min(Math.abs(timeS - fromS), Math.abs(timeS - toS)) < AT_SAMPLE_S
                || (timeS > fromS && timeS < toS && toS - fromS <= longestGapS);
    }

    /** Whether a span lies within the samples of one arc, and so holds no manoeuvre. */
    boolean isOneArc(double fromS, double toS) {
        int index = arcAt(fromS);
        List<Knot> arc = arcs.get(index);
        return index == arcAt(toS)
                && fromS >= arc.get(0).timeS()
                && toS <= arc.get(arc.size() - 1).timeS();
    }

    public PVCoordinates at(double timeS) {
        return interpolator.at(arcAt(timeS), timeS);
    }

    private static PVCoordinates polynomial(List<Knot> arc, double timeS) {
        int before = before(arc, timeS);
        if (arc.get(before).timeS() == timeS) {
            return new PVCoordinates(arc.get(before).position(), arc.get(before).velocity());
        }
        int from = Math.max(0, Math.min(arc.size() - POINTS, before - POINTS / 2));
        return hermite(arc.subList(from, Math.min(arc.size(), from + POINTS)), timeS);
    }

    /**
     * Hermite's polynomial in Lagrange's form: each knot adds [p + d (v - 2 l' p)] l², where d is the time since the
     * knot, l is its Lagrange polynomial, and l' that one's slope at the knot. Hipparchus's general routine takes ten
     * times as long.
     */
    private static PVCoordinates hermite(List<Knot> knots, double timeS) {
        Vector3D origin = knots.get(knots.size() / 2).position();
        double[] position = new double[3];
        double[] velocity = new double[3];
        for (int k = 0; k < knots.size(); k++) {
            Knot knot = knots.get(k);
            double value = 1;
            double slope = 0;
            double slopeAtKnot = 0;
            for (int j = 0; j < knots.size(); j++) {
                if (j != k) {
                    double inverse = 1 / (knot.timeS() - knots.get(j).timeS());
                    double factor = (timeS - knots.get(j).timeS()) * inverse;
                    slope = slope * factor + value * inverse;
                    value *= factor;
                    slopeAtKnot += inverse;
                }
            }
            double[] p = knot.position().subtract(origin).toArray();
            double[] v = knot.velocity().toArray();
            for (int axis = 0; axis < 3; axis++) {
                double rate = v[axis] - 2 * slopeAtKnot * p[axis];
                double line = p[axis] + (timeS - knot.timeS()) * rate;
                position[axis] += line * value * value;
                velocity[axis] += (rate * value + 2 * line * slope) * value;
            }
        }
        return new PVCoordinates(origin.add(new Vector3D(position)), new Vector3D(velocity));
    }

    /** The semi-major axis, averaged over the first revolution. */
    double meanSemiMajorAxisM(double fromS, double gm) {
        DoubleUnaryOperator osculating = timeS -> semiMajorAxisM(at(Math.min(timeS, endS())), gm);
        double periodS = periodS(osculating.applyAsDouble(fromS), gm);
        int samples = 64;
        return IntStream.range(0, samples)
                        .mapToDouble(i -> fromS + i * periodS / samples)
                        .map(osculating)
                        .sum()
                / samples;
    }

    public static double semiMajorAxisM(PVCoordinates state, double gm) {
        return 1 / (2 / state.getPosition().getNorm() - state.getVelocity().getNormSq() / gm);
    }

    public static double periodS(double semiMajorAxisM, double gm) {
        return 2 * Math.PI * semiMajorAxisM * Math.sqrt(semiMajorAxisM / gm);
    }

    private int arcAt(double timeS) {
        return Math.max(0, floor(arcs.size(), i -> arcs.get(i).get(0).timeS(), timeS));
    }

    private static int before(List<Knot> arc, double timeS) {
        return Math.max(0, floor(arc.size(), i -> arc.get(i).timeS(), timeS));
    }

    /** The last index whose time is not after the given one, or -1. */
    private static int floor(int size, IntToDoubleFunction timeOf, double timeS) {
        int low = -1;
        int high = size;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (timeOf.applyAsDouble(middle) <= timeS) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
