package dev.gradnav.ground.batch;

import dev.gradnav.flight.packet.GradientComponent;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The gravity model's error in the gradients, as the residuals show it, and the noise that stands for it.
 *
 * <p>It does not average out as an instrument's noise does: samples close in time share it, and so do the components.
 * It also gathers in a few places, such as mountains, which are those that tell most about the position.
 *
 * @param variancesE2 of each component's error, over the arc
 * @param sharing how many measurements have one error between them. Its variance counts that many times
 * @param roughness for each stretch of {@code stretchS}, by its number: how many times the arc's variance it has
 */
record FieldNoise(List<Double> variancesE2, double sharing, double stretchS, Map<Long, Double> roughness) {
    static final FieldNoise NONE = new FieldNoise(Collections.nCopies(GradientComponent.COUNT, 0.0), 1, 1, Map.of());

    /** A wave along the track shows in xx, xz and zz, and one across it in yy, yz and zz. */
    private static final int COMPONENTS_SHARING = 3;

    /** A sum of squares this many of its own sigmas above its expected value is not chance. */
    private static final double SIGNIFICANT = 3;

    /** A stretch has this many independent errors of each component to be judged by. */
    private static final int MEANS_IN_STRETCH = 5;

    /** The mean of one component's residuals over the time for which an error lasts, and its variance without one. */
    private record Mean(double timeS, int channel, double valueE, double noiseE2) {
        double excessE2() {
            return valueE * valueE - noiseE2;
        }
    }

    List<Double> sigmasE() {
        return variancesE2.stream().map(Math::sqrt).toList();
    }

    /** What is added to the variance of a measurement. */
    double addedE2(double timeS, int channel) {
        double varianceE2 = variancesE2.get(channel);
        return varianceE2 == 0 ? 0 : sharing * varianceE2 * roughness.getOrDefault(number(timeS, stretchS), 1.0);
    }

    /** The error that a pass shows, if it was weighted with this one. Its samples are {@code stepS} apart. */
    FieldNoise measuredIn(Pass pass, FieldLimits limits, double stepS) {
        List<List<Mean>> means = IntStream.range(0, GradientComponent.COUNT)
                .mapToObj(channel -> means(pass, channel, limits.correlationS()))
                .toList();
        List<Double> variances = means.stream()
                .map(its -> Math.min(excessE2(its), Math.pow(limits.gradientE(), 2)))
                .toList();
        long components = variances.stream().filter(variance -> variance > 0).count();
        double lengthS = MEANS_IN_STRETCH * Math.max(stepS, limits.correlationS());
        return new FieldNoise(
                variances,
                Math.min(COMPONENTS_SHARING, components) * Math.max(1, limits.correlationS() / stepS),
                lengthS,
                means.stream()
                        .flatMap(List::stream)
                        .filter(mean -> variances.get(mean.channel()) > 0)
                        .collect(Collectors.groupingBy(
                                mean -> number(mean.timeS(), lengthS),
                                Collectors.collectingAndThen(Collectors.toList(), its -> roughness(its, variances)))));
    }

    private List<Mean> means(Pass pass, int channel, double spanS) {
        return pass.residuals().stream()
                .filter(one -> one.channel() == channel && pass.editing().keeps(one))
                .collect(Collectors.groupingBy(one -> number(one.timeS(), spanS), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(its -> new Mean(
                        its.get(0).timeS(),
                        channel,
                        its.stream().mapToDouble(Residual::value).sum() / its.size(),
                        its.stream()
                                        .mapToDouble(one -> one.sigma() * one.sigma() - addedE2(one.timeS(), channel))
                                        .sum()
                                / Math.pow(its.size(), 2)))
                .toList();
    }

    /** Zero unless the excess is more than chance would give. */
    private static double excessE2(List<Mean> means) {
        double squares = means.stream()
                .mapToDouble(mean -> mean.valueE() * mean.valueE() / mean.noiseE2())
                .sum();
        double weights = means.stream().mapToDouble(mean -> 1 / mean.noiseE2()).sum();
        double excess = squares - means.size();
        return excess > SIGNIFICANT * Math.sqrt(2.0 * means.size()) ? excess / weights : 0;
    }

    /** The least-squares factor on the arc's variances. A few small residuals may be luck, so it is at least 1. */
    private static double roughness(Collection<Mean> means, List<Double> variancesE2) {
        double found = 0;
        double usual = 0;
        for (Mean mean : means) {
            double varianceE2 = variancesE2.get(mean.channel());
            double weight = varianceE2 / Math.pow(mean.noiseE2() + varianceE2, 2);
            found += weight * mean.excessE2();
            usual += weight * varianceE2;
        }
        return Math.max(1, found / usual);
    }

    private static long number(double timeS, double lengthS) {
        return (long) Math.floor(timeS / lengthS);
    }
}
