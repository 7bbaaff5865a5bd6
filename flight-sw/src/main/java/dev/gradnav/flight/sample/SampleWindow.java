package dev.gradnav.flight.sample;

import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;

/** How long a sample may wait to be used, and so how many a buffer must hold. */
public final class SampleWindow {
    /** Two samples in a row may be missing. */
    private static final double GAP_PERIODS = 3.5;
    /** Over longer gaps a satellite's pointing wanders by more than its sensor's noise. */
    private static final double LONGEST_GAP_S = 150;

    private static final int SPARE_SAMPLES = 8;

    private final double longestWaitS;
    private final double spanS;

    /** A sample may come late, wait for a frame, and wait for the attitudes round it. */
    public SampleWindow(Upload upload) {
        Schedule schedule = upload.schedule();
        longestWaitS = schedule.windowS()
                + schedule.periodS()
                + longestGapS(upload.sensors().trackerPeriodS());
        spanS = longestWaitS + schedule.periodS() + schedule.windowS();
    }

    /** The longest step between attitudes of a period that may be interpolated over. */
    public static double longestGapS(double periodS) {
        return Math.min(GAP_PERIODS * periodS, LONGEST_GAP_S);
    }

    /** For samples of a period that must be kept for {@code extraS} longer than they may wait. */
    public int capacity(double periodS, double extraS) {
        return (int) Math.ceil((spanS + extraS) / periodS) + SPARE_SAMPLES;
    }

    /**
     * Where to start looking for pending samples. Those before this index have been dealt with, or expired long ago.
     */
    public int firstRecent(TimeSeries<?> series, double nowS) {
        return Math.max(series.firstPending(), series.floor(nowS - 2 * longestWaitS) + 1);
    }

    public boolean expired(Sample sample, double nowS) {
        return nowS - sample.timeS() > longestWaitS;
    }
}
