package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;

/**
 * Gathers the evidence for a burn that nobody announced: the generalised likelihood ratio test of Willsky and Jones, "A
 * Generalized Likelihood Ratio Approach to the Detection and Estimation of Jumps in Linear Systems".
 *
 * <p>For each of the last few <em>knots</em> in time, and each orbital axis, it follows the error S that an impulse of
 * 1 m/s would have left in the estimate. A measurement with Jacobian h, gain K and innovation ν of variance σ² adds
 *
 * <pre>g = h S,   score += g ν / σ²,   information += g g' / σ²,   S -= K g</pre>
 *
 * A burn between two knots is an impulse at each, so only neighbours need their joint information. {@link BurnFit}
 * draws the conclusions.
 */
public final class BurnSearch {
    /** They cover two revolutions, which a burn across the track may take to show. */
    static final int KNOTS = 16;

    private static final int KNOTS_PER_ORBIT = 8;
    private static final int ORBIT = Estimate.ORBIT;
    private static final int COLUMNS = 3 * KNOTS;

    /** From a knot's radial impulse to the next one's along the track, both included. */
    private static final int BAND = 5;

    /** A measurement that was not used may be an outlier, or far from linear. It counts as wrong by this share. */
    private static final double UNUSED_SPREAD = 0.2;

    /** S, by state and then by column. A column is three times the knot, plus the axis. */
    final double[][] effects;

    private final boolean enabled;
    private final double spacingS;
    private final double[] knotsS = new double[KNOTS];
    private final double[] scores = new double[COLUMNS];
    private final double[][] information = new double[BAND][COLUMNS];
    private final double[] excesses = new double[KNOTS];
    private int newest;

    private final double[] seen = new double[COLUMNS];
    private final double[] wrapped = new double[COLUMNS + BAND];
    private final double[][] moved = new double[ORBIT][COLUMNS];
    private final Vector3 axis = new Vector3();

    BurnSearch(Upload upload, StateLayout layout) {
        enabled = upload.filter().recovers() && upload.filter().kind() != FilterKind.FIX;
        spacingS = upload.orbitPeriodS() / KNOTS_PER_ORBIT;
        effects = new double[layout.size()][COLUMNS];
    }

    /** Drops all evidence, since the estimate that it was gathered against has been replaced or widened. */
    public void clear() {
        clear(Plane.IN_PLANE);
        clear(Plane.CROSS_TRACK);
    }

    /**
     * Drops what the measurements have said, since a sensor was at fault. A burn of the past may still show. But one in
     * the plane would have shown within half an orbit, so for older ones it is remembered that they did not. Otherwise
     * a huge burn, which the filter would long since have taken up, could explain anything.
     */
    public void forgetMeasurements() {
        Arrays.fill(scores, 0);
        Arrays.fill(excesses, 0);
        for (int column = 0; column < COLUMNS; column++) {
            if (Plane.of(column % 3) == Plane.CROSS_TRACK
                    || Math.floorMod(newest - column / 3, KNOTS) <= KNOTS_PER_ORBIT / 2) {
                clearInformation(column);
            }
        }
    }

    /** Drops all evidence in one part of the orbit. */
    void clear(Plane plane) {
        for (int column = 0; column < COLUMNS; column++) {
            if (plane == Plane.of(column % 3)) {
                clear(column);
            }
        }
        Arrays.fill(excesses, 0);
    }

    /** The largest chi-square that any one impulse explains in a part of the orbit. */
    public double largestChiSquare(Plane plane) {
        double largest = 0;
        for (int column = 0; column < COLUMNS; column++) {
            if (plane == Plane.of(column % 3) && scores[column] * scores[column] > largest * information[0][column]) {
                largest = scores[column] * scores[column] / information[0][column];
            }
        }
        return largest;
    }

    /** The knot at a time, or -1 if there is none now. */
    int knotAt(double timeS) {
        for (int knot = 0; knot < KNOTS; knot++) {
            if (knotsS[knot] == timeS) {
                return knot;
            }
        }
        return -1;
    }

    double knotS(int knot) {
        return knotsS[knot % KNOTS];
    }

    boolean isNewest(int knot) {
        return knot == newest;
    }

    /** The column of one of the six impulses at a knot and the next, or -1 if that next has not come yet. */
    int column(int knot, int impulse) {
        return impulse >= 3 && knot == newest ? -1 : (3 * knot + impulse) % COLUMNS;
    }

    double score(int knot, int impulse) {
        return column(knot, impulse) < 0 ? 0 : scores[column(knot, impulse)];
    }

    double information(int knot, int one, int other) {
        return column(knot, Math.max(one, other)) < 0
                ? 0
                : information[Math.abs(one - other)][column(knot, Math.min(one, other))];
    }

    /** The chi-square of the measurements since a knot that were not used, beyond what sound ones would have. */
    double excess(int knot) {
        return excesses[knot];
    }

    /** Called before each step of the prediction. */
    void addKnotIfDue(OrbitState state) {
        if (enabled && !(Math.abs(state.timeS() - knotsS[newest]) < spacingS)) {
            addKnot(state);
        }
    }

    void addKnot(OrbitState state) {
        newest = state.timeS() == knotsS[newest] ? newest : (newest + 1) % KNOTS;
        knotsS[newest] = state.timeS();
        excesses[newest] = 0;
        for (int i = 0; i < 3; i++) {
            clear(3 * newest + i);
            state.toInertial(axis.set(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0));
            for (int j = 0; j < 3; j++) {
                effects[3 + j][3 * newest + i] = axis.get(j);
            }
        }
    }

    /** As {@link UdCovariance#propagate}. */
    void propagate(double[][] transition) {
        if (!enabled) {
            return;
        }
        for (int i = 0; i < ORBIT; i++) {
            Arrays.fill(moved[i], 0);
            for (int j = 0; j < transition[i].length; j++) {
                addScaled(moved[i], transition[i][j], effects[j]);
            }
        }
        for (int i = 0; i < ORBIT; i++) {
            System.arraycopy(moved[i], 0, effects[i], 0, COLUMNS);
        }
    }

    /** As {@link UdCovariance#accumulate}. */
    void accumulate(int state, double factor, int later) {
        addScaled(effects[state], factor, effects[later]);
    }

    void scale(int state, double factor) {
        addScaled(effects[state], factor - 1, effects[state]);
    }

    /** Begins to take a measurement. */
    void see(double[] jacobian) {
        Arrays.fill(seen, 0);
        for (int state = 0; enabled && state < jacobian.length; state++) {
            addScaled(seen, jacobian[state], effects[state]);
        }
    }

    /** Counts that measurement's innovation as evidence. */
    void weigh(double innovation, double variance, boolean used) {
        if (!enabled) {
            return;
        }
        double spread = used ? 0 : UNUSED_SPREAD * innovation;
        double weight = 1 / (variance + spread * spread);
        addScaled(scores, weight * innovation, seen);
        System.arraycopy(seen, 0, wrapped, 0, COLUMNS);
        System.arraycopy(seen, 0, wrapped, COLUMNS, BAND);
        for (int apart = 0; apart < BAND; apart++) {
            double[] band = information[apart];
            for (int column = 0; column < COLUMNS; column++) {
                band[column] += weight * seen[column] * wrapped[column + apart];
            }
        }
        for (int knot = 0; !used && knot < KNOTS; knot++) {
            excesses[knot] += weight * innovation * innovation - 1;
        }
    }

    /** The filter has taken that measurement in, and with it some of each impulse's error. */
    void absorb(double[] gain) {
        for (int state = 0; enabled && state < gain.length; state++) {
            addScaled(effects[state], -gain[state], seen);
        }
    }

    void set(BurnSearch other) {
        for (int state = 0; state < effects.length; state++) {
            System.arraycopy(other.effects[state], 0, effects[state], 0, COLUMNS);
        }
        System.arraycopy(other.knotsS, 0, knotsS, 0, KNOTS);
        newest = other.newest;
        takeEvidence(other);
    }

    /** Takes what another search has gathered, if that has the same knots. */
    void takeEvidence(BurnSearch other) {
        if (Arrays.equals(knotsS, other.knotsS)) {
            for (int apart = 0; apart < BAND; apart++) {
                System.arraycopy(other.information[apart], 0, information[apart], 0, COLUMNS);
            }
            System.arraycopy(other.scores, 0, scores, 0, COLUMNS);
            System.arraycopy(other.excesses, 0, excesses, 0, KNOTS);
        }
    }

    int savedBytes() {
        return Double.BYTES * (COLUMNS * (effects.length + BAND + 1) + 2 * KNOTS) + Integer.BYTES;
    }

    void transfer(StateImage image) {
        for (double[] row : effects) {
            image.reals(row);
        }
        for (double[] band : information) {
            image.reals(band);
        }
        image.reals(scores);
        image.reals(knotsS);
        image.reals(excesses);
        newest = image.integer(newest);
    }

    private void clear(int column) {
        for (double[] row : effects) {
            row[column] = 0;
        }
        scores[column] = 0;
        clearInformation(column);
    }

    private void clearInformation(int column) {
        for (int apart = 0; apart < BAND; apart++) {
            information[apart][column] = 0;
            information[apart][(column - apart + COLUMNS) % COLUMNS] = 0;
        }
    }

    private static void addScaled(double[] sum, double factor, double[] row) {
        if (factor != 0) {
            for (int column = 0; column < sum.length; column++) {
                sum[column] += factor * row[column];
            }
        }
    }
}
