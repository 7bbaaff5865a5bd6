package dev.gradnav.ground.campaign;

/** What is said of one metric over the runs of a group. */
public enum Statistic {
    MIN(0),
    P5(0.05),
    MEDIAN(0.5),
    P90(0.9),
    P95(0.95),
    P99(0.99),
    MAX(1),
    MEAN(Double.NaN);

    private final double share;

    Statistic(double share) {
        this.share = share;
    }

    /** Takes at least one value, in rising order. */
    Interval of(double[] sorted) {
        return this == MEAN ? Interval.mean(sorted) : Interval.quantile(sorted, share);
    }
}
