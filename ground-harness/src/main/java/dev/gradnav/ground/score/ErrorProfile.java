package dev.gradnav.ground.score;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run's position error over time: the mean square in each eighth of an orbit, or null where no frame was flown. It is
 * small enough to keep, and is what a run with faults is compared with.
 */
public record ErrorProfile(double binS, List<@Nullable Double> meanSquaresM2) {
    private static final int BINS_PER_ORBIT = 8;

    /** An error counts as recovered when its RMS over an orbit is within this factor of the fault-free one. */
    private static final double RECOVERED_RATIO = 2;

    /** Gathers a profile. */
    static final class Tally {
        private final double binS;
        private final List<DoubleSummaryStatistics> bins = new ArrayList<>();

        Tally(double orbitPeriodS) {
            binS = orbitPeriodS / BINS_PER_ORBIT;
        }

        void add(double elapsedS, double errorM) {
            int bin = (int) (elapsedS / binS);
            while (bins.size() <= bin) {
                bins.add(new DoubleSummaryStatistics());
            }
            bins.get(bin).accept(errorM * errorM);
        }

        ErrorProfile result() {
            List<@Nullable Double> means = new ArrayList<>();
            bins.forEach(bin -> means.add(bin.getCount() == 0 ? null : bin.getAverage()));
            return new ErrorProfile(binS, means);
        }
    }

    /**
     * How long after a time this error has recovered: to the start of the first orbit-long window that is within twice
     * the reference's RMS, as is each window that starts in the orbit after. Empty if that never comes.
     */
    OptionalDouble recoveryS(double fromS, ErrorProfile reference) {
        int windows = Math.min(meanSquaresM2.size(), reference.meanSquaresM2.size()) - BINS_PER_ORBIT + 1;
        return IntStream.range((int) (fromS / binS), windows)
                .filter(first -> IntStream.range(first, Math.min(windows, first + BINS_PER_ORBIT))
                        .allMatch(
                                start -> window(start) <= RECOVERED_RATIO * RECOVERED_RATIO * reference.window(start)))
                .mapToDouble(first -> Math.max(0, first * binS - fromS))
                .findFirst();
    }

    /** The largest difference between this RMS error and a reference's in any one bin, in m. */
    double largestDifferenceM(ErrorProfile reference) {
        double largest = 0;
        for (int bin = 0; bin < Math.min(meanSquaresM2.size(), reference.meanSquaresM2.size()); bin++) {
            Double own = meanSquaresM2.get(bin);
            Double other = reference.meanSquaresM2.get(bin);
            if (own != null && other != null) {
                largest = Math.max(largest, Math.abs(Math.sqrt(own) - Math.sqrt(other)));
            }
        }
        return largest;
    }

    private double window(int start) {
        return meanSquaresM2.subList(start, start + BINS_PER_ORBIT).stream()
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(Double.NaN);
    }
}
