package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.Burn;

/**
 * The last states of an estimate, which stand for its latest burn. Of an announced one the first three are the errors
 * of its {@link Burn}. Of a detected one all six are two impulses, as {@link BurnSearch} has them.
 */
public final class BurnStates {
    /** The number of these states. */
    public static final int COUNT = 6;

    /** The number of the burn, before there has been any. */
    public static final int NONE = 0;

    /** No scenario or source can have a group of this name. */
    static final String GROUP = "vehicle.burn";

    private final Estimate estimate;
    private final int first;
    private final int label;

    BurnStates(Estimate estimate) {
        this.estimate = estimate;
        first = estimate.layout.first(GROUP);
        label = estimate.layout.firstLabel(GROUP);
    }

    /** The burn that they now stand for. */
    public int number() {
        return estimate.labels()[label];
    }

    /** Where one of them lies in the estimate. */
    public int state(int which) {
        return first + which;
    }

    /** Writes an announced burn as it is now estimated, in m/s. */
    public Vector3 deltaV(Burn burn, Vector3 out) {
        return burn.number() == number() ? burn.deltaV(estimate.parameters, first, out) : out.set(burn.planned());
    }

    /** The standard deviation of one component of the announced burn that they stand for, in m/s. */
    public double sigma(Burn burn, int axis) {
        double variance = 0;
        for (int i = 0; i < Burn.ERRORS; i++) {
            for (int j = 0; j < Burn.ERRORS; j++) {
                variance += burn.error(i).get(axis)
                        * estimate.covariance(first + i, first + j)
                        * burn.error(j).get(axis);
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    /** Gives them to another burn. What the orbit's covariance has had from the one before stays in it. */
    void begin(int number, double variance) {
        estimate.labels()[label] = number;
        for (int which = 0; which < COUNT; which++) {
            forget(which, variance);
        }
    }

    void forget(int which, double variance) {
        estimate.parameters[first + which] = 0;
        estimate.covariance.replace(first + which, variance);
    }
}
