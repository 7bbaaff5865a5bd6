package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.Retrodiction;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * An epoch-differenced gradient (Chen, Sun and Sun, Eq. 25 to 30). Differencing cancels the biases. Differences one
 * interval apart share a sample, which is ignored here as in the paper, so this filter's covariance is not exact.
 *
 * <pre>z_k - z_(k-s) = h(t_k) - h(t_(k-s)),   H = H_k - H_(k-s) Phi(t_(k-s), t_k)</pre>
 */
final class DifferencedGradient extends GradientMeasurement {
    /** The group of the tracker's three angles of misalignment, which only a body that turns has. */
    static final String MISALIGNMENT = "tracker_misalignment";

    private final int firstAngle;
    private final Retrodiction newerState;
    private final Retrodiction olderState;
    private final double[] noiseVariances = new double[COUNT];

    DifferencedGradient(Upload upload, StateLayout layout, Supplier<Retrodiction> past, OrbitState reference) {
        super(reference, layout.size());
        firstAngle = layout.has(MISALIGNMENT) ? layout.first(MISALIGNMENT) : -1;
        newerState = past.get();
        olderState = past.get();
        // The periodic error keeps its sign for a long time. Where it outweighs the white one, it counts once for each
        // sample in a quarter of an orbit.
        double samples = upload.orbitPeriodS() / 4 / upload.sensors().gradiometerPeriodS();
        Arrays.setAll(
                noiseVariances,
                i -> Math.max(
                        upload.differenceVarianceE2(i), samples * Math.pow(upload.differencedPeriodicE(i), 2) / 2));
    }

    @Override
    void restart() {
        super.restart();
        newerState.restart();
        olderState.restart();
    }

    @Override
    int samples() {
        return 2;
    }

    @Override
    double noiseVariance(int component) {
        return noiseVariances[component];
    }

    @Override
    void evaluate(GradientModel model, GradientSample newer, GradientSample older) {
        clear();
        add(model, 1, newer, newerState);
        addMisalignment(model, 1);
        add(model, -1, older, olderState);
        addMisalignment(model, -1);
    }

    /** On a body that turns, the tracker's misalignment spoils the two samples differently, and does not cancel. */
    private void addMisalignment(GradientModel model, double sign) {
        for (int axis = 0; axis < 3 && firstAngle >= 0; axis++) {

            for (int i = 0; i < COUNT; i++) {
                jacobians[i][firstAngle + axis] += sign * model.byTurn(GradientComponent.at(i), axis);
            }
        }
    }
}
