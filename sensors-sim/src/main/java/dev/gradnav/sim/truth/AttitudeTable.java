package dev.gradnav.sim.truth;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.utils.PVCoordinates;

/**
 * A pointing through tabulated attitudes. Each element of the quaternion follows a cubic spline, so that the angular
 * acceleration, which accelerometers feel, has no spike at a sample. Immutable.
 */
public final class AttitudeTable implements Pointing {
    /** The fewest samples that make a spline. */
    public static final int LEAST_SAMPLES = 3;

    /** The rotation from body to inertial axes at a GPS time. */
    public record Knot(double timeS, Rotation attitude) {}

    /** Samples in time order, which are used from one time to another. Interpolation never crosses to another arc. */
    public record Arc(double fromS, double toS, List<Knot> knots) {}

    @SuppressWarnings("ArrayRecordComponent") // Nothing compares splines.
    private record Spline(double firstS, double[] knotsS, List<PolynomialSplineFunction> elements) {}

    private final NavigableMap<Double, Spline> splines = new TreeMap<>();

    /** Where arcs overlap, the one that begins later is used. */
    public AttitudeTable(List<Arc> arcs) {
        arcs.forEach(arc -> splines.put(arc.fromS(), spline(arc.knots())));
    }

    /** Beyond an arc's samples, its last piece goes on. */
    @Override
    public Rotation at(double timeS, PVCoordinates state) {
        Spline spline = Objects.requireNonNullElse(splines.floorEntry(timeS), splines.firstEntry())
                .getValue();
        double sinceS = timeS - spline.firstS();
        double[] knotsS = spline.knotsS();
        double withinS = Math.max(0, Math.min(knotsS[knotsS.length - 1], sinceS));
        double[] q = spline.elements().stream()
                .mapToDouble(element -> withinS == sinceS ? element.value(sinceS) : beyond(element, knotsS, sinceS))
                .toArray();
        return new Rotation(q[0], q[1], q[2], q[3], true);
    }

    private static double beyond(PolynomialSplineFunction element, double[] knotsS, double sinceS) {
        int piece = sinceS < 0 ? 0 : knotsS.length - 2;
        return element.getPolynomials()[piece].value(sinceS - knotsS[piece]);
    }

    private static Spline spline(List<Knot> knots) {
        double firstS = knots.get(0).timeS();
        double[] timesS =
                knots.stream().mapToDouble(knot -> knot.timeS() - firstS).toArray();
        double[][] elements = new double[4][knots.size()];
        for (int k = 0; k < knots.size(); k++) {
            Rotation attitude = knots.get(k).attitude();
            double[] q = {attitude.getQ0(), attitude.getQ1(), attitude.getQ2(), attitude.getQ3()};
            // q and -q are the same attitude, and the spline needs the one that is nearer to the last.
            double dot = 0;
            for (int i = 0; k > 0 && i < q.length; i++) {
                dot += q[i] * elements[i][k - 1];
            }
            for (int i = 0; i < q.length; i++) {
                elements[i][k] = dot < 0 ? -q[i] : q[i];
            }
        }
        return new Spline(
                firstS,
                timesS,
                Stream.of(elements)
                        .map(values -> new SplineInterpolator().interpolate(timesS, values))
                        .toList());
    }
}
