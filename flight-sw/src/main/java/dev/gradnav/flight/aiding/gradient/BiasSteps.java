package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.upload.Upload;

/**
 * Finds steps in the gradiometer's biases, which differencing would have shrugged off. An orbit error grows smoothly
 * and a spike does not last, so a step is an innovation that jumps and then stays where it is.
 */
final class BiasSteps {
    /** A bias that has stepped is widened by this many times the step, and so learned anew. */
    static final double MARGIN = 10;

    private static final int SAMPLES_TO_CONFIRM = 3;
    private static final double JUMP_SIGMAS = 3;

    /** A jump across a longer gap might as well be the orbit's. */
    private static final double GAP_PERIODS = 4.5;

    private final EventLog events;
    private final double longestGapS;
    private final double[] lastE = new double[GradientComponent.COUNT];
    private final double[] lastS = new double[GradientComponent.COUNT];

    /** For each component, the samples since it jumped, or zero. */
    private final double[] stayed = new double[GradientComponent.COUNT];

    BiasSteps(Upload upload, EventLog events) {
        this.events = events;
        longestGapS = GAP_PERIODS * upload.sensors().gradiometerPeriodS();
    }

    /** Takes a component's next innovation, and says whether its bias has stepped. */
    boolean stepped(int component, double timeS, Residual residual) {
        boolean jumped = Math.abs(residual.innovation() - lastE[component])
                > JUMP_SIGMAS * Math.sqrt(2 * residual.noiseVariance());
        if (residual.passed() || timeS - lastS[component] > longestGapS) {
            stayed[component] = 0;
        } else if (jumped) {
            stayed[component] = 1;
        } else if (stayed[component] > 0) {
            stayed[component]++;
        }
        lastE[component] = residual.innovation();
        lastS[component] = timeS;
        if (stayed[component] < SAMPLES_TO_CONFIRM) {
            return false;
        }
        stayed[component] = 0;
        events.report(EventKind.BIAS_STEPPED, Subject.GRADIOMETER, residual.innovation());
        return true;
    }

    void transfer(StateImage image) {
        image.reals(lastE);
        image.reals(lastS);
        image.reals(stayed);
    }
}
