package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;

/**
 * Finds the frequency of one component's periodic error, and tunes that component's oscillator to it.
 *
 * <p>An oscillator at the orbit frequency looks like an error of the orbit, so the filter shares between the two
 * whatever the oscillator follows, even an error whose frequency shows that it is the instrument's. This class keeps
 * the component's residuals over the last four orbits, as means over blocks of time, and takes their periodogram at the
 * end of each block. The oscillator moves to the strongest line if that lies outside its band, explains most of the
 * residuals, and is about as large as the data sheet says. Otherwise it stays at the orbit frequency, which is the
 * cautious place. Its phase never jumps, so its states and their covariance stay valid.
 *
 * <p>The tuning says what the oscillator's states stand for. So it is held in the estimate's labels, with the residuals
 * that it rests on, and is saved, guarded and rolled back with them.
 */
final class PeriodicTuning {
    private static final String LABELS = "gradient.tuning";

    private static final int BLOCKS_PER_ORBIT = 8;
    private static final int BLOCKS = 4 * BLOCKS_PER_ORBIT;

    /** Frequencies are whole numbers of steps, and the orbit's is this many. */
    private static final int ORBIT_STEPS = 40;

    /** The search runs from a tenth of the orbit frequency, below which the bias takes over, to twice it. */
    private static final int LEAST_STEPS = ORBIT_STEPS / 10;

    private static final int MOST_STEPS = 2 * ORBIT_STEPS;

    /** A line nearer to the orbit frequency than this is hard to tell from an error of the orbit in four orbits. */
    private static final int BAND_STEPS = 6;

    /** Phases are whole numbers of what one step gains in one block, and a turn is this many. */
    private static final int TURN = ORBIT_STEPS * BLOCKS_PER_ORBIT;

    /** A line must explain this share of the residuals' power. White noise hardly ever does. */
    private static final double LEAST_POWER_SHARE = 0.5;

    /** A line must have this share of the data sheet's amplitude, or a larger error could hide at the orbit's. */
    private static final double LEAST_AMPLITUDE_SHARE = 0.5;

    /** Residuals are whole numbers, and the data sheet's amplitude is this many. */
    private static final int AMPLITUDE = 1000;

    private static final double[] COSINES = new double[TURN];
    private static final double[] SINES = new double[TURN];

    // The labels of one component.
    private static final int OFFSET = 0;
    private static final int PHASE = 1;
    private static final int BLOCK = 2;
    private static final int SUM = 3;
    private static final int SAMPLES = 4;
    private static final int TRUSTED_FROM = 5;
    private static final int MEANS = 6;
    private static final int SIZE = MEANS + BLOCKS;

    static {
        Arrays.setAll(COSINES, i -> Math.cos(2 * Math.PI * i / TURN));
        Arrays.setAll(SINES, i -> Math.sin(2 * Math.PI * i / TURN));
    }

    private final Estimate estimate;
    private final int[] labels;
    private final int first;
    private final int cosineState;
    private final double startS;
    private final double orbitS;
    private final double unitE;

    PeriodicTuning(Upload upload, Estimate estimate, int component) {
        this.estimate = estimate;
        labels = estimate.labels();
        first = estimate.layout().firstLabel(LABELS) + component * SIZE;
        cosineState = estimate.layout().state(Nuisance.GRADIENT_PERIODIC, 2 * component);
        startS = upload.schedule().startS();
        orbitS = upload.orbitPeriodS();
        unitE = Math.sqrt(2) * estimate.layout().parameter(cosineState).sigma() / AMPLITUDE;
    }

    static void declare(StateList states) {
        states.addLabels(LABELS, GradientComponent.COUNT * SIZE);
    }

    /**
     * The orbit was wrong or the instrument has changed, which shifts any line in the residuals. So every oscillator
     * returns to the orbit frequency until the filter has had an orbit to settle, and those residuals have all been
     * replaced.
     */
    static void distrust(Estimate estimate) {
        if (estimate.layout().has(Nuisance.GRADIENT_PERIODIC)) {
            int[] labels = estimate.labels();
            for (int i = 0, at = estimate.layout().firstLabel(LABELS); i < GradientComponent.COUNT; i++, at += SIZE) {
                labels[at + TRUSTED_FROM] = labels[at + BLOCK] + BLOCKS_PER_ORBIT + BLOCKS;
            }
        }
    }

    /** The oscillator's frequency, as a multiple of the orbit's. */
    double frequency() {
        return 1 + (double) labels[first + OFFSET] / ORBIT_STEPS;
    }

    /** Moves on to a sample's time, and turns the oscillator's part of a Jacobian from {@link GradientErrors}. */
    void tune(double timeS, double[] jacobian) {
        double orbits = (timeS - startS) / orbitS;
        int block = (int) (orbits * BLOCKS_PER_ORBIT);
        if (block > labels[first + BLOCK]) {
            begin(block);
        }
        if (labels[first + OFFSET] != 0 || labels[first + PHASE] != 0) {
            double phase = 2 * Math.PI * (frequency() * orbits + (double) labels[first + PHASE] / TURN);
            jacobian[cosineState] = Math.cos(phase);
            jacobian[cosineState + 1] = Math.sin(phase);
        }
    }

    /** Takes the innovation of the sample whose Jacobian was just tuned, and puts back what the oscillator took. */
    void add(double innovationE, double[] jacobian) {
        double residualE = innovationE
                + jacobian[cosineState] * estimate.parameter(cosineState)
                + jacobian[cosineState + 1] * estimate.parameter(cosineState + 1);
        // The cast saturates.
        labels[first + SUM] = (int) (labels[first + SUM] + Math.rint(residualE / unitE));
        labels[first + SAMPLES]++;
    }

    /** Closes the open block. It and any that were passed over count as zero if they had no samples. */
    private void begin(int block) {
        int closed = labels[first + BLOCK];
        labels[first + MEANS + closed % BLOCKS] = labels[first + SUM] / Math.max(1, labels[first + SAMPLES]);
        for (int empty = Math.max(closed + 1, block - BLOCKS); empty < block; empty++) {
            labels[first + MEANS + empty % BLOCKS] = 0;
        }
        if (closed >= BLOCKS_PER_ORBIT && (labels[first + SAMPLES] == 0 || block > closed + 1)) {
            // A gap shifts a line too.
            labels[first + TRUSTED_FROM] = Math.max(labels[first + TRUSTED_FROM], block + BLOCKS);
        }
        labels[first + BLOCK] = block;
        labels[first + SUM] = 0;
        labels[first + SAMPLES] = 0;
        int offset = block < labels[first + TRUSTED_FROM] ? 0 : lineOffset();
        labels[first + PHASE] =
                Math.floorMod(labels[first + PHASE] + (labels[first + OFFSET] - offset) * (block % TURN), TURN);
        labels[first + OFFSET] = offset;
    }

    /** The steps from the orbit frequency to a line that is worth following, or zero. */
    private int lineOffset() {
        int strongest = ORBIT_STEPS;
        double amplitude = 0;
        for (int steps = LEAST_STEPS; steps <= MOST_STEPS; steps++) {
            double candidate = amplitudeAt(steps);
            if (candidate > amplitude) {
                amplitude = candidate;
                strongest = steps;
            }
        }
        double power = 0;
        for (int i = 0; i < BLOCKS; i++) {
            double mean = labels[first + MEANS + i];
            power += mean * mean / BLOCKS;
        }
        boolean clear = amplitude >= LEAST_AMPLITUDE_SHARE * AMPLITUDE
                && amplitude * amplitude / 2 >= LEAST_POWER_SHARE * power;
        return clear && Math.abs(strongest - ORBIT_STEPS) >= BAND_STEPS ? strongest - ORBIT_STEPS : 0;
    }

    private double amplitudeAt(int steps) {
        int oldest = labels[first + BLOCK] % BLOCKS;
        double cosine = 0;
        double sine = 0;
        for (int i = 0; i < BLOCKS; i++) {
            double mean = labels[first + MEANS + (oldest + i) % BLOCKS];
            cosine += mean * COSINES[steps * i % TURN];
            sine += mean * SINES[steps * i % TURN];
        }
        return 2 * Math.sqrt(cosine * cosine + sine * sine) / BLOCKS;
    }
}
