package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;

/**
 * Looks for an orbit error in the innovations of one gradient component.
 *
 * <p>The noise of successive differences cancels in their sum, and white noise averages out, so a fading sum shows
 * errors far below the gate. An orbit error swings once a revolution and a step in the bias does not, so one excursion
 * is only a suspicion; a second, of the other sign, confirms it. An error too large for the gate shows instead as a
 * smooth run of rejections that is longer than any step could cause.
 */
final class Trend {
    enum State {
        QUIET,
        /** The sum has swung far to one side. */
        EXCURSION,
        CONFIRMED
    }

    private static final double MEMORY_S = 900;
    private static final double SUSPECT_SIGMAS = 4.5;
    private static final double CONFIRM_SIGMAS = 3;
    private static final double OMITTED_SIGMAS = 2;
    private static final int RUN_MARGIN = 8;

    /** The share of the periodic error that the augmented filter's oscillator fails to follow. */
    private static final double UNTRACKED = 0.3;

    /** The augmented filter learns a bias anew within this many samples of a step. */
    private static final int SAMPLES_TO_RELEARN = 4;

    /** The other side's swing comes between these shares of an orbit after the first. */
    private static final double EARLIEST_ORBITS = 0.125;

    private static final double LATEST_ORBITS = 0.75;
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    private final double fading;
    private final double noiseGain;
    private final double systematicBoundE;
    private final double orbitS;
    private final int longestStep;
    private double sumE;
    private double extraVariance;
    private double excursionS = NEVER;
    private double excursionSign;
    private double lastRejectedE;
    private int run;
    private boolean confirmed;

    /** {@code omittedE} is the field beyond the model's degree. */
    Trend(Upload upload, int component, double omittedE) {
        double periodS = upload.sensors().gradiometerPeriodS();
        orbitS = upload.orbitPeriodS();
        fading = Math.exp(-periodS / MEMORY_S);
        double phase = 2 * Math.PI * periodS / orbitS;
        double resonance = 1 / Math.hypot(1 - fading * Math.cos(phase), fading * Math.sin(phase));
        if (upload.filter().kind() == FilterKind.DIFFERENCED) {
            int interval = upload.filter().differencingInterval();
            double uncancelled = 1 - Math.pow(fading, interval);
            noiseGain = uncancelled / (1 - fading * fading);
            systematicBoundE = upload.differencedPeriodicE(component) * resonance
                    + OMITTED_SIGMAS * omittedE * uncancelled / (1 - fading);
            longestStep = 2 * interval;
        } else {
            noiseGain = 1 / (1 - fading * fading);
            systematicBoundE = UNTRACKED * upload.sensors().periodicAmplitudeE().get(component) * resonance;
            longestStep = SAMPLES_TO_RELEARN;
        }
    }

    /** An innovation that passed the gate. */
    void passed(double timeS, double innovationE, double noiseVariance, double priorVariance) {
        fade(priorVariance);
        sumE += innovationE;
        run = Math.max(0, run - 1);
        double sigmas = (Math.abs(sumE) - systematicBoundE) / Math.sqrt(noiseGain * noiseVariance + extraVariance);
        if (state(timeS) == State.EXCURSION && sumE * excursionSign < 0) {
            confirmed = sigmas > CONFIRM_SIGMAS && timeS - excursionS > EARLIEST_ORBITS * orbitS;
        } else if (sigmas > SUSPECT_SIGMAS) {
            excursionS = timeS;
            excursionSign = Math.signum(sumE);
        }
    }

    void rejected(double innovationE, double noiseVariance) {
        broken(noiseVariance);
        run = Math.abs(innovationE - lastRejectedE) < Math.abs(innovationE) / 2 ? run + 1 : Math.max(0, run - 3);
        lastRejectedE = innovationE;
        confirmed |= run > longestStep + RUN_MARGIN;
    }

    /** A link is missing from the chain of differences, which leaves two samples' noise uncancelled. */
    void broken(double noiseVariance) {
        fade(noiseVariance);
    }

    State state(double nowS) {
        return confirmed ? State.CONFIRMED : nowS - excursionS < LATEST_ORBITS * orbitS ? State.EXCURSION : State.QUIET;
    }

    void confirm() {
        confirmed = true;
    }

    void forget() {
        sumE = 0;
        excursionS = NEVER;
        run = 0;
        confirmed = false;
    }

    void transfer(StateImage image) {
        sumE = image.real(sumE);
        extraVariance = image.real(extraVariance);
        excursionS = image.real(excursionS);
        excursionSign = image.real(excursionSign);
        lastRejectedE = image.real(lastRejectedE);
        run = image.integer(run);
        confirmed = image.flag(confirmed);
    }

    private void fade(double addedVariance) {
        sumE *= fading;
        extraVariance = fading * fading * extraVariance + addedVariance;
    }
}
