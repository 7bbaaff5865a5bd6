package dev.gradnav.ground.recovery;

import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomGenerator;

/**
 * Sources of error in the energy that are of one kind. Each has a known shape and an unknown size, and a measure of
 * power that responds to it above all.
 */
interface NoiseFamily {
    /** The number of sources. */
    int size();

    /**
     * One source's noise at each sample, at a size that is arbitrary but always the same.
     *
     * @param turn where this draw lies among its source's draws, from 0 to 1
     */
    RealVector draw(int source, double turn, RandomGenerator random);

    /** Each source's power in residuals, scaled so that white noise would give its variance. */
    double[] powers(RealVector residuals);

    /** About how many independent squares a source's power is the mean of. */
    double freedom(int source);
}
