package dev.gradnav.flight.model;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/** Another body's position about the central one, tabulated on the ground and interpolated linearly. Immutable. */
public final class Ephemeris {
    /** This leaves the Moon within 150 m, and the Earth's speed within 2 m/s. */
    private static final double SPACING_S = 600;

    private final double gm;
    private final double firstTimeS;
    private final Vector3[] knots;

    private Ephemeris(double gm, double firstTimeS, Vector3[] knots) {
        this.gm = gm;
        this.firstTimeS = firstTimeS;
        this.knots = knots;
    }

    /** Tabulates a function from GPS time to the position in inertial axes, over at least the given span. */
    public static Ephemeris tabulate(double gm, double fromS, double toS, DoubleFunction<Vector3> position) {
        Vector3[] knots = new Vector3[(int) ((toS - fromS) / SPACING_S) + 2];
        Arrays.setAll(knots, k -> new Vector3().set(position.apply(fromS + k * SPACING_S)));
        return new Ephemeris(gm, fromS, knots);
    }

    public double gm() {
        return gm;
    }

    public Vector3 position(double timeS, Vector3 out) {
        int knot = knot(timeS);
        return velocity(timeS, out).scale(timeS - firstTimeS - knot * SPACING_S).addScaled(1, knots[knot]);
    }

    public Vector3 velocity(double timeS, Vector3 out) {
        int knot = knot(timeS);
        return out.set(knots[knot + 1]).addScaled(-1, knots[knot]).scale(1 / SPACING_S);
    }

    public int savedBytes() {
        return 2 * Double.BYTES + Integer.BYTES + knots.length * 3 * Double.BYTES;
    }

    public void save(ByteBuffer out) {
        out.putDouble(gm).putDouble(firstTimeS).putInt(knots.length);
        for (Vector3 knot : knots) {
            knot.transfer(new StateImage(out).saving());
        }
    }

    public static Ephemeris restore(ByteBuffer in) {
        double gm = in.getDouble();
        double firstTimeS = in.getDouble();
        Vector3[] knots = new Vector3[in.getInt()];
        Arrays.setAll(knots, k -> Vector3.of(in.getDouble(), in.getDouble(), in.getDouble()));
        return new Ephemeris(gm, firstTimeS, knots);
    }

    private int knot(double timeS) {
        return (int) Math.max(0, Math.min(knots.length - 2, (timeS - firstTimeS) / SPACING_S));
    }
}
