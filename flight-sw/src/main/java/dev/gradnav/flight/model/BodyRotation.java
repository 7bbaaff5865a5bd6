package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * The rotation from inertial to body-fixed axes, tabulated on the ground at evenly spaced knots.
 *
 * <p>Each of the two nearest knots is spun about the body's z axis to the time asked for, and the results are blended.
 * Only precession, nutation and polar motion are left to interpolate, which costs under 1e-9 rad for the Earth. Outside
 * the table the end knot is spun on. Immutable.
 */
public final class BodyRotation {
    private static final double SPACING_S = 600;

    private final double firstTimeS;
    private final double spinRadS;
    private final Matrix3[] knots;

    private BodyRotation(double firstTimeS, double spinRadS, Matrix3[] knots) {
        this.firstTimeS = firstTimeS;
        this.spinRadS = spinRadS;
        this.knots = knots;
    }

    /** Tabulates a function from GPS time to the inertial-to-fixed matrix, over at least the given span. */
    public static BodyRotation tabulate(double fromS, double toS, double spinRadS, DoubleFunction<Matrix3> toFixed) {
        Matrix3[] knots = new Matrix3[(int) ((toS - fromS) / SPACING_S) + 2];
        Arrays.setAll(knots, k -> new Matrix3().set(toFixed.apply(fromS + k * SPACING_S)));
        return new BodyRotation(fromS, spinRadS, knots);
    }

    /** A body that spins evenly about the inertial z axis, with its x axis on the inertial one at GPS time zero. */
    public static BodyRotation uniform(double spinRadS, double nearS) {
        return tabulate(
                nearS,
                nearS,
                spinRadS,
                timeS -> new Quaternion()
                        .setRotation(Vector3.of(0, 0, -spinRadS * timeS))
                        .toMatrix(new Matrix3()));
    }

    public double spinRadS() {
        return spinRadS;
    }

    public Matrix3 inertialToFixed(double timeS, Matrix3 out) {
        double position = (timeS - firstTimeS) / SPACING_S;
        int knot = (int) Math.max(0, Math.min(knots.length - 2, position));
        double fraction = Math.max(0, Math.min(1, position - knot));
        out.setDiagonal(0);
        addSpun(knot, timeS, 1 - fraction, out);
        addSpun(knot + 1, timeS, fraction, out);
        return out;
    }

    private void addSpun(int knot, double timeS, double weight, Matrix3 out) {
        double angle = spinRadS * (timeS - firstTimeS - knot * SPACING_S);
        double cos = weight * Math.cos(angle);
        double sin = weight * Math.sin(angle);
        Matrix3 at = knots[knot];
        for (int j = 0; j < 3; j++) {
            out.set(0, j, out.get(0, j) + cos * at.get(0, j) + sin * at.get(1, j));
            out.set(1, j, out.get(1, j) - sin * at.get(0, j) + cos * at.get(1, j));
            out.set(2, j, out.get(2, j) + weight * at.get(2, j));
        }
    }

    public int savedBytes() {
        return 2 * Double.BYTES + Integer.BYTES + knots.length * 9 * Double.BYTES;
    }

    public void save(ByteBuffer out) {
        out.putDouble(firstTimeS).putDouble(spinRadS).putInt(knots.length);
        for (Matrix3 knot : knots) {
            knot.transfer(new StateImage(out).saving());
        }
    }

    public static BodyRotation restore(ByteBuffer in) {
        double firstTimeS = in.getDouble();
        double spinRadS = in.getDouble();
        Matrix3[] knots = new Matrix3[in.getInt()];
        for (int k = 0; k < knots.length; k++) {
            knots[k] = new Matrix3();
            knots[k].transfer(new StateImage(in).restoring());
        }
        return new BodyRotation(firstTimeS, spinRadS, knots);
    }
}
