package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;

/**
 * How a gradient reading depends on the instrument's parameters. Each component has its own, but for the alignment θ:
 *
 * <pre>z = (1 + scale) h(t) + (dh/dθ) θ + bias + drift (t - now) + c cos(ωt) + s sin(ωt)</pre>
 *
 * With c and s fading slowly, their terms are a damped oscillator at the orbit frequency ω, in axes that turn with it.
 * On board, {@link PeriodicTuning} may move ω to the error's own frequency. The first sample's sensitivities to the
 * scale and to θ are counted into the bias. Considering a parameter that a bias can hardly be told from would otherwise
 * make that bias noisy.
 */
public final class GradientErrors {
    private static final int COUNT = GradientComponent.COUNT;

    private final StateLayout layout;
    private final double startS;
    private final double orbitRadS;
    private final double[] firstValuesE = new double[COUNT];
    private final double[] firstTurnsE = new double[3 * COUNT];
    private boolean begun;

    public GradientErrors(Upload upload, StateLayout layout) {
        this.layout = layout;
        startS = upload.schedule().startS();
        orbitRadS = 2 * Math.PI / upload.orbitPeriodS();
    }

    /** Fills in each component's Jacobian, for the sample that a model has just evaluated and the parameters of now. */
    public void differentiate(GradientModel model, double timeS, double nowS, double[][] jacobians) {
        double phase = orbitRadS * (timeS - startS);
        double cosine = Math.cos(phase);
        double sine = Math.sin(phase);
        for (int i = 0; i < COUNT; i++) {
            GradientComponent component = GradientComponent.at(i);
            layout.put(jacobians[i], Nuisance.GRADIENT_BIAS, i, 1);
            layout.put(jacobians[i], Nuisance.GRADIENT_DRIFT, i, timeS - nowS);
            layout.put(jacobians[i], Nuisance.GRADIENT_PERIODIC, 2 * i, cosine);
            layout.put(jacobians[i], Nuisance.GRADIENT_PERIODIC, 2 * i + 1, sine);
            firstValuesE[i] = begun ? firstValuesE[i] : model.valueE(component);
            layout.put(jacobians[i], Nuisance.GRADIENT_SCALE, i, model.valueE(component) - firstValuesE[i]);
            for (int axis = 0; axis < 3 && layout.has(Nuisance.TRACKER_ALIGNMENT); axis++) {
                double byTurn = model.byTurn(component, axis);
                firstTurnsE[3 * i + axis] = begun ? firstTurnsE[3 * i + axis] : byTurn;
                layout.put(jacobians[i], Nuisance.TRACKER_ALIGNMENT, axis, byTurn - firstTurnsE[3 * i + axis]);
            }
        }
        begun = true;
    }

    void transfer(StateImage image) {
        image.reals(firstValuesE);
        image.reals(firstTurnsE);
        begun = image.flag(begun);
    }
}
