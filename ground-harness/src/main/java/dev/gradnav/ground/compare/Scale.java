package dev.gradnav.ground.compare;

/** How the values of a measure are compared. */
enum Scale {
    /** By their ratio: the statistics are those of the logarithms. */
    RATIO(0.001),
    /** By their difference, as for all below. */
    SHARE(0.002),
    COUNT(0.2),
    SECONDS(10);

    /** The least spread over seeds that a test assumes. A few runs that agree by chance must not prove a change. */
    final double leastSpread;

    Scale(double leastSpread) {
        this.leastSpread = leastSpread;
    }

    /** A value as the statistics take it, or NaN if it has no place on this scale. */
    double from(double value) {
        return this != RATIO ? value : value > 0 ? Math.log(value) : Double.NaN;
    }

    /** The inverse of {@link #from}. It also turns a shift into a ratio or a difference. */
    double back(double value) {
        return this == RATIO ? Math.exp(value) : value;
    }
}
