package dev.gradnav.flight.aiding.gradient.fix;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.GradientComponent;
import java.util.Arrays;

/**
 * The position at one epoch, from six gradient components and the attitude. It allocates nothing.
 *
 * <p>A point mass has the tensor GM (3 u u' - I) / r³. So the largest eigenvalue gives the radius and its eigenvector
 * the direction, up to its sign, and least squares in the whole field starts from there.
 */
public final class PositionFix extends Descent {
    private static final int COUNT = GradientComponent.COUNT;
    private static final int POWER_ITERATIONS = 6;

    /** The antipode is ruled out if its chi-square is larger by this. */
    private static final double DECISIVE = 25;

    /** A rough field has false minima. Further starts lie on a spiral, the last this share of the radius away. */
    private static final int MAX_RESTARTS = 40;

    private static final double RESTART_REACH = 0.06;
    private static final double GOLDEN_ANGLE_RAD = 2.39996;

    private final GradientModel model;
    private final double gm;
    private final double[] valuesE = new double[COUNT];
    private final double[] sigmasE = new double[COUNT];
    private final Matrix3 attitude = new Matrix3();
    private final Matrix3 shifted = new Matrix3();
    private final Vector3 start = new Vector3();
    private final Vector3 east = new Vector3();
    private final Vector3 north = new Vector3();
    private final Vector3 slope = new Vector3();
    private final Fix best = new Fix();
    private final Fix candidate = new Fix();
    private final double[] bestBySide = new double[2];
    private double timeS;

    public PositionFix(RotatingField field) {
        super(3, field.model().radiusM());
        model = new GradientModel(field, true);
        gm = field.model().gm();
    }

    /** Sets one component of the next measurement, in instrument axes and without its bias. */
    public void set(GradientComponent component, double valueE, double sigmaE) {
        valuesE[component.ordinal()] = valueE;
        sigmasE[component.ordinal()] = sigmaE;
    }

    /**
     * Finds the position. The result is overwritten by the next call.
     *
     * @param toInertial the rotation from instrument to inertial axes
     * @param up within 90° of the zenith, in instrument axes; or zero, to let the field's odd terms choose the side
     */
    public Fix solve(double atS, Matrix3 toInertial, Vector3 up) {
        timeS = atS;
        attitude.set(toInertial);
        closedForm();
        int sides = up.norm() == 0 ? 2 : 1;
        attitude.apply(start.scale(start.dot(up) < 0 ? -1 : 1), start);
        north.set(
                Math.abs(start.x()) < Math.abs(start.y()) ? 1 : 0,
                Math.abs(start.x()) < Math.abs(start.y()) ? 0 : 1,
                0);
        north.setCross(start, east.setCross(north, start).normalize());
        east.scale(start.norm());
        best.chiSquare = Double.POSITIVE_INFINITY;
        best.quality = Fix.Quality.NO_FIT;
        Arrays.fill(bestBySide, Double.POSITIVE_INFINITY);
        for (int attempt = 0; attempt <= MAX_RESTARTS && best.quality == Fix.Quality.NO_FIT; attempt++) {
            for (int side = 0; side < sides; side++) {
                descendFrom(attempt, side);
            }
        }
        if (best.quality == Fix.Quality.GOOD && Math.abs(bestBySide[0] - bestBySide[1]) < DECISIVE) {
            best.quality = Fix.Quality.AMBIGUOUS;
        }
        return best;
    }

    @Override
    double misfit(Vector3 position) {
        model.evaluate(timeS, position, attitude);
        double sum = 0;
        for (int i = 0; i < COUNT; i++) {
            double sigmas = (valuesE[i] - model.valueE(GradientComponent.at(i))) / sigmasE[i];
            sum += sigmas * sigmas;
        }
        return sum;
    }

    @Override
    void linearise() {
        for (int i = 0; i < COUNT; i++) {
            model.byPosition(GradientComponent.at(i), slope);
            problem.by(0, slope.x())
                    .by(1, slope.y())
                    .by(2, slope.z())
                    .add(valuesE[i] - model.valueE(GradientComponent.at(i)), sigmasE[i]);
        }
    }

    private void descendFrom(int attempt, int side) {
        double reach = RESTART_REACH * Math.sqrt((double) attempt / MAX_RESTARTS);
        candidate
                .position
                .set(start)
                .scale(1 + reach * (attempt % 3 - 1) / 3)
                .addScaled(reach * Math.cos(attempt * GOLDEN_ANGLE_RAD), east)
                .addScaled(reach * Math.sin(attempt * GOLDEN_ANGLE_RAD), north)
                .scale(side == 0 ? 1 : -1);
        descend(candidate);
        bestBySide[side] = Math.min(bestBySide[side], candidate.chiSquare);
        if (candidate.chiSquare < best.chiSquare) {
            best.set(candidate);
        }
    }

    /** Adding GM/r³ to the diagonal leaves nearly a multiple of u u', so a few products with that find u. */
    private void closedForm() {
        double squares = 0;
        for (int i = 0; i < COUNT; i++) {
            GradientComponent component = GradientComponent.at(i);
            shifted.set(component.row(), component.column(), valuesE[i]);
            shifted.set(component.column(), component.row(), valuesE[i]);
            squares += (i < 3 ? 1 : 2) * valuesE[i] * valuesE[i];
        }
        double shiftE = Math.sqrt(squares / 6);
        int largest = valuesE[0] >= Math.max(valuesE[1], valuesE[2]) ? 0 : valuesE[1] >= valuesE[2] ? 1 : 2;
        shifted.addDiagonal(shiftE).row(largest, start);
        for (int i = 0; i < POWER_ITERATIONS; i++) {
            shifted.apply(start.normalize(), start);
        }
        double eigenvalue = (start.norm() - shiftE) * FieldPoint.EOTVOS;
        start.normalize().scale(Math.cbrt(2 * gm / eigenvalue));
    }
}
