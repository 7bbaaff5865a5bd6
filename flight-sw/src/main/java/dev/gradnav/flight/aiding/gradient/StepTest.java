package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;

/**
 * Finds a step in the gradient readings, even one too small for the gate. Only the instrument can make one: a shift of
 * its biases, its scale or the star tracker's alignment. A burn makes a ramp.
 *
 * <p>It compares the last six samples with the six before, in all components at once. A step must be significant by
 * chi-square, and must explain more than any ramp or single spike does.
 */
final class StepTest {
    /** The samples that a step takes to show. */
    private static final int SAMPLES = 6;

    private static final int WINDOW = 2 * SAMPLES;
    private static final int COUNT = GradientComponent.COUNT;

    /** With six components, noise exceeds this once in 360,000 samples. */
    private static final double THRESHOLD = 36;

    /** A step must explain this much more than its rivals. */
    private static final double MARGIN = 5;

    private static final double GAP_PERIODS = 4.5;

    private final double longestGapS;
    private final double[] slowVariances = new double[COUNT];

    /** By component, and then oldest first. */
    private final double[][] residualsE = new double[COUNT][WINDOW];

    private final double[][] variances = new double[COUNT][WINDOW];
    private int filled;
    private double lastS;

    StepTest(Upload upload) {
        double periodS = upload.sensors().gradiometerPeriodS();
        longestGapS = GAP_PERIODS * periodS;
        double turnRad = Math.min(1, 2 * Math.PI * SAMPLES * periodS / upload.orbitPeriodS());
        Arrays.setAll(
                slowVariances,
                i -> Math.pow(turnRad * upload.sensors().periodicAmplitudeE().get(i), 2));
    }

    /**
     * Takes one component of the next sample, less its model, with the variance of all that changes between samples.
     */
    void put(int component, double residualE, double variance) {
        System.arraycopy(residualsE[component], 1, residualsE[component], 0, WINDOW - 1);
        residualsE[component][WINDOW - 1] = residualE;
        System.arraycopy(variances[component], 1, variances[component], 0, WINDOW - 1);
        variances[component][WINDOW - 1] = variance + slowVariances[component];
    }

    /** Ends that sample, and says whether the readings stepped six samples ago. */
    boolean stepped(double timeS) {
        filled = timeS - lastS > longestGapS ? 1 : Math.min(WINDOW, filled + 1);
        lastS = timeS;
        double step = 0;
        for (int i = 0; i < COUNT; i++) {
            step += stepE(i) * stepE(i) * SAMPLES / 2 / meanVariance(i);
        }
        if (filled < WINDOW || !(step > THRESHOLD)) {
            return false;
        }
        for (int from = 0; from < WINDOW; from++) {
            if (Math.max(explained(from, true), explained(from, false)) > step - MARGIN) {
                return false;
            }
        }
        filled = SAMPLES;
        return true;
    }

    /** The size of that step in a component. */
    double stepE(int component) {
        double sum = 0;
        for (int k = 0; k < SAMPLES; k++) {
            sum += residualsE[component][SAMPLES + k] - residualsE[component][k];
        }
        return sum / SAMPLES;
    }

    /** The estimate has moved, so the residuals before and after cannot be compared. */
    void restart() {
        filled = 0;
    }

    void transfer(StateImage image) {
        for (int i = 0; i < COUNT; i++) {
            image.reals(residualsE[i]);
            image.reals(variances[i]);
        }
        filled = image.integer(filled);
        lastS = image.real(lastS);
    }

    /** The chi-square that a ramp from a sample on explains, or else a spike at it. */
    private double explained(int from, boolean ramp) {
        double mean = 0;
        for (int k = 0; k < WINDOW; k++) {
            mean += shape(k, from, ramp) / WINDOW;
        }
        double chiSquare = 0;
        for (int i = 0; i < COUNT; i++) {
            double product = 0;
            double squares = 0;
            for (int k = 0; k < WINDOW; k++) {
                double centred = shape(k, from, ramp) - mean;
                product += centred * (residualsE[i][k] - residualsE[i][0]);
                squares += centred * centred;
            }
            chiSquare += product * product / squares / meanVariance(i);
        }
        return chiSquare;
    }

    private double meanVariance(int component) {
        double sum = 0;
        for (double variance : variances[component]) {
            sum += variance;
        }
        return sum / WINDOW;
    }

    private static double shape(int sample, int from, boolean ramp) {
        return ramp ? Math.max(0, sample - from + 1) : sample == from ? 1 : 0;
    }
}
