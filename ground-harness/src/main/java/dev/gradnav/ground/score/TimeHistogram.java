package dev.gradnav.ground.score;

import org.HdrHistogram.Histogram;

/** A distribution of durations, to three digits and in bounded memory. */
public final class TimeHistogram {
    private static final double NANOS_PER_US = 1000;

    private final Histogram nanos = new Histogram(3);

    public void add(double microseconds) {
        nanos.recordValue(Math.max(0, Math.round(microseconds * NANOS_PER_US)));
    }

    /** In microseconds. */
    public Summary.Percentiles percentiles() {
        return new Summary.Percentiles(at(50), at(99), at(99.9), at(100));
    }

    /** In microseconds. */
    public double at(double percentile) {
        return (double) nanos.getValueAtPercentile(percentile) / NANOS_PER_US;
    }
}
