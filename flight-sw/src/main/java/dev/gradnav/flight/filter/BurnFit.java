package dev.gradnav.flight.filter;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The burn that best explains a {@link BurnSearch}'s evidence in one part of the orbit. It is two impulses b, at a knot
 * and the next, with the prior b = T u for a u of unit variance. With the information C and the score d:
 *
 * <pre>L L' = I + T' C T,   z = L⁻¹ T' d,   R = T L'⁻¹,   b = R z,   cov b = R R',   ln ratio = z'z / 2 - ln det L
 * </pre>
 */
public final class BurnFit {
    /** The sizes of burn that are tried, in m/s. */
    private static final double[] SIZES_M_S = {0.05, 0.2, 0.8, 3.2, 12.8, 51.2};

    /** How much of a burn the two impulses may differ by, if its time is unknown, and if it is known. */
    private static final double ANY_TIME = 0.5;

    private static final double KNOWN_TIME = 0.05;

    /** The test's linear model is not exact, so the filter gets this many times the variance that it gives. */
    private static final double CAUTION = 2;

    /** And this share of the burn as a further error of each impulse. */
    private static final double MODEL_ERROR = 0.05;

    private final Plane plane;
    private final BurnSearch search;
    private final Estimate estimate;
    private final BurnStates states;
    private final int[] impulses;
    private final int size;
    private final double[][] prior;
    private final double[][] factor;
    private final double[][] root;
    private final double[] whitened;
    private final double[] mean;
    private final double[] work;
    private int knot;
    private double sizeMS;
    private double share;
    private double spread;
    private boolean timed;
    private double logRatio = Double.NEGATIVE_INFINITY;
    private double chiSquare;

    BurnFit(Plane plane, BurnSearch search, Estimate estimate, BurnStates states) {
        this.plane = plane;
        this.search = search;
        this.estimate = estimate;
        this.states = states;
        impulses = IntStream.range(0, BurnStates.COUNT)
                .filter(i -> Plane.of(i % 3) == plane)
                .toArray();
        size = impulses.length;
        prior = new double[size][size];
        factor = new double[size][size];
        root = new double[size][size];
        whitened = new double[size];
        mean = new double[size];
        work = new double[estimate.layout.size()];
    }

    /** There is no burn to speak of. */
    public void clear() {
        logRatio = Double.NEGATIVE_INFINITY;
        chiSquare = 0;
    }

    /** Tries every time and size. */
    public void search() {
        double best = Double.NEGATIVE_INFINITY;
        int bestKnot = 0;
        double bestMS = SIZES_M_S[0];
        for (int each = 0; each < BurnSearch.KNOTS; each++) {
            for (double triedMS : SIZES_M_S) {
                solve(each, triedMS, 0.5, ANY_TIME);
                if (logRatio > best) {
                    best = logRatio;
                    bestKnot = each;
                    bestMS = triedMS;
                }
            }
        }
        solve(bestKnot, bestMS, 0.5, ANY_TIME);
        timed = false;
    }

    /**
     * Tries one burn, which lies a share of the way from the knot at a time to the next. The error of that time is
     * given as an angle along the orbit.
     *
     * @return false if that knot is no longer there
     */
    public boolean tryAt(double knotS, double wayToNext, double triedMS, double timeErrorRad) {
        int found = search.knotAt(knotS);
        if (found < 0) {
            clear();
            return false;
        }
        solve(found, triedMS, wayToNext, Math.min(ANY_TIME, Math.max(KNOWN_TIME, timeErrorRad)));
        timed = true;
        return true;
    }

    /** The logarithm of how much likelier the measurements are with this burn than with none. */
    public double logRatio() {
        return logRatio;
    }

    /** The chi-square that it explains. */
    public double chiSquare() {
        return chiSquare;
    }

    /** That of the measurements since its start that were not used, which it ought to explain. */
    public double excess() {
        return search.excess(knot);
    }

    /** The root mean square of its size, by what is known of it. */
    public double rmsMS() {
        double squares = 0;
        for (int i = 0, half = size / 2; i < half; i++) {
            squares += Math.pow(mean[i] + mean[half + i], 2);
            for (int term = 0; term < size; term++) {
                squares += Math.pow(root[i][term] + root[half + i][term], 2);
            }
        }
        return Math.sqrt(squares);
    }

    public double fromS() {
        return search.knotS(knot);
    }

    /** The time of its second impulse. */
    public double toS() {
        return search.isNewest(knot) ? estimate.state.timeS() : search.knotS(knot + 1);
    }

    /** Adds the mean square of the error that it would have left in the orbit, times a weight, to a 6 by 6 matrix. */
    public void addError(double weight, double[][] covariance) {
        for (int term = 0; term <= size; term++) {
            for (int state = 0; state < Estimate.ORBIT; state++) {
                work[state] = 0;
                for (int i = 0; i < size; i++) {
                    work[state] += effect(state, i) * (term == size ? mean[i] : root[i][term]);
                }
            }
            for (int row = 0; row < Estimate.ORBIT; row++) {
                for (int column = 0; column < Estimate.ORBIT; column++) {
                    covariance[row][column] += weight * work[row] * work[column];
                }
            }
        }
    }

    /** Makes the {@link BurnStates} stand for a new burn, of which nothing has been adopted yet. */
    public void begin(int number) {
        states.begin(number, Math.pow(MODEL_ERROR * SIZES_M_S[0], 2));
    }

    /**
     * Corrects the estimate for the burn, and adds the uncertainty of that. The impulses become {@link BurnStates}, so
     * the filter goes on to refine them. Sizes that the evidence could not yet have shown are allowed for.
     */
    public void adopt() {
        if (search.isNewest(knot)) {
            search.addKnot(estimate.state);
        }
        solve(knot, timed ? sizeMS : 2 * sizeMS, share, spread);
        double squares = 0;
        for (int i = 0; i < size; i++) {
            squares += mean[i] * mean[i];
        }
        for (int i = 0; i < size; i++) {
            states.forget(impulses[i], MODEL_ERROR * MODEL_ERROR * (squares + SIZES_M_S[0] * SIZES_M_S[0]));
            estimate.parameters[states.state(impulses[i])] = mean[i];
        }
        for (int term = 0; term < size; term++) {
            Arrays.fill(work, 0);
            for (int i = 0; i < size; i++) {
                work[states.state(impulses[i])] = root[i][term];
            }
            estimate.covariance.addOuter(CAUTION, work);
        }
        Arrays.fill(work, 0);
        for (int state = 0; state < states.state(0); state++) {
            for (int i = 0; i < size; i++) {
                estimate.covariance.accumulate(state, effect(state, i), states.state(impulses[i]));
                work[state] += effect(state, i) * mean[i];
            }
        }
        estimate.shift(work);
        search.clear(plane);
        search.addKnot(estimate.state);
        clear();
    }

    private double effect(int state, int i) {
        int column = search.column(knot, impulses[i]);
        return column < 0 ? 0 : search.effects[state][column];
    }

    private void solve(int newKnot, double newSizeMS, double newShare, double newSpread) {
        knot = newKnot;
        sizeMS = newSizeMS;
        share = newShare;
        spread = newSpread;
        for (int i = 0, half = size / 2; i < half; i++) {
            prior[i][i] = sizeMS * (1 - share);
            prior[half + i][i] = sizeMS * share;
            prior[i][half + i] = sizeMS * spread;
            prior[half + i][half + i] = -sizeMS * spread;
        }
        double determinant = 1;
        chiSquare = 0;
        Arrays.fill(mean, 0);
        for (int row = 0; row < size; row++) {
            factorRow(row);
            determinant *= factor[row][row];
            chiSquare += whitened[row] * whitened[row];
            for (int i = 0; i < size; i++) {
                mean[i] += root[i][row] * whitened[row];
            }
        }
        logRatio = chiSquare / 2 - Math.log(determinant);
    }

    /** One row of L by Cholesky's method, with its element of z and its column of R. */
    private void factorRow(int row) {
        double score = 0;
        for (int i = 0; i < size; i++) {
            score += prior[i][row] * search.score(knot, impulses[i]);
            root[i][row] = prior[i][row];
            work[i] = 0;
            for (int j = 0; j < size; j++) {
                work[i] += search.information(knot, impulses[i], impulses[j]) * prior[j][row];
            }
        }
        for (int column = 0; column <= row; column++) {
            double sum = row == column ? 1 : 0;
            for (int i = 0; i < size; i++) {
                sum += prior[i][column] * work[i];
            }
            for (int k = 0; k < column; k++) {
                sum -= factor[row][k] * factor[column][k];
            }
            factor[row][column] = row == column ? Math.sqrt(sum) : sum / factor[column][column];
        }
        for (int k = 0; k < row; k++) {
            score -= factor[row][k] * whitened[k];
            for (int i = 0; i < size; i++) {
                root[i][row] -= factor[row][k] * root[i][k];
            }
        }
        whitened[row] = score / factor[row][row];
        for (int i = 0; i < size; i++) {
            root[i][row] /= factor[row][row];
        }
    }
}
