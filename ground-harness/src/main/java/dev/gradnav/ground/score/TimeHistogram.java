package dev.gradnav.ground.score;

import org.HdrHistogram.Histogram;

/** A distribution of durations, to three digits and in bounded memory. */
public final class TimeHistogram {
    private static final double NANOS_PER_US = 1000;

    private static final int MOST_STEPS = 10_000;

    private final Histogram nanos = new Histogram(3);

    TimeHistogram copy() {
        TimeHistogram copy = new TimeHistogram();
        copy.nanos.add(nanos);
        return copy;
    }

    public void add(double microseconds) {
        nanos.recordValue(Math.max(0, Math.round(microseconds * NANOS_PER_US)));
    }

    /**
     * Adds a frame's latency, and that of each frame skipped before it, whose release its solution is the first after.
     */
    public void addFrame(double latencyUs, long skipped, double periodUs) {
        add(latencyUs);
        long each = skipped / MOST_STEPS + 1;
        for (long before = skipped; before > 0; before -= each) {
            nanos.recordValueWithCount(
                    Math.round(Math.max(0, latencyUs + (double) before * periodUs) * NANOS_PER_US),
                    Math.min(each, before));
        }
    }

    /** In microseconds. */
    public Summary.Percentiles percentiles() {
        return new Summary.Percentiles(at(50), at(99), at(99.9), at(100));
    }

    /** The share of the durations that are longer than this. */
    public double shareAbove(double microseconds) {
        return nanos.getTotalCount() == 0
                ? 0
                : 1 - nanos.getPercentileAtOrBelowValue(Math.round(microseconds * NANOS_PER_US)) / 100;
    }

    /** In microseconds. */
    public double at(double percentile) {
        return (double) nanos.getValueAtPercentile(percentile) / NANOS_PER_US;
    }
}
