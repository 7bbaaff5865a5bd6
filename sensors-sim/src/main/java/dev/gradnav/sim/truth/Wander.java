package dev.gradnav.sim.truth;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * A first-order Gauss-Markov process of unit variance. It is drawn on a grid of its own, so it is the same however it
 * is sampled.
 */
public final class Wander {
    private static final int STEPS_PER_CORRELATION = 64;
    private static final double DECAY = FastMath.exp(-1.0 / STEPS_PER_CORRELATION);

    private final RandomGenerator random;
    private final double startS;
    private final double stepS;
    private long step;
    private double value;

    public Wander(double startS, double correlationS, RandomGenerator random) {
        this.random = random;
        this.startS = startS;
        stepS = correlationS / STEPS_PER_CORRELATION;
        value = random.nextGaussian();
    }

    /** The value at a GPS time. An earlier time than the last gives the last value. */
    public double at(double timeS) {
        for (; step < (long) ((timeS - startS) / stepS); step++) {
            value = DECAY * value + Math.sqrt(1 - DECAY * DECAY) * random.nextGaussian();
        }
        return value;
    }
}
