package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.GravityModel;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomGenerator;

/**
 * The field just above the degree that is solved for, in three bands of degree, each with the slope of Kaula's rule. It
 * is the same on every pass over a place, so it does not average out as noise in time does. Still higher degrees are
 * left to the {@link FrequencyBands}.
 */
final class OmittedDegrees implements NoiseFamily {
    /** The most degrees that are added. */
    static final int REACH = 25;

    private final Design design;
    private final double revolutions;

    /** A band runs from above one edge up to the next. */
    private final int[] edges;

    private final double[] whitePowers;

    OmittedDegrees(Design solved, double revolutions) {
        int degree = solved.terms().degree();
        int reach = Math.min(REACH, degree + 10);
        edges = new int[] {degree, degree + reach / 6, degree + reach / 2, degree + reach};
        design = solved.toDegree(degree + reach);
        this.revolutions = revolutions;
        whitePowers = IntStream.range(0, edges.length - 1)
                .mapToDouble(
                        source -> degrees(source).mapToDouble(this::whitePower).sum())
                .toArray();
    }

    @Override
    public int size() {
        return whitePowers.length;
    }

    @Override
    public RealVector draw(int source, double turn, RandomGenerator random) {
        return design.times(design.terms().vector((n, m, sine) -> shape(source, n) * random.nextGaussian()));
    }

    @Override
    public double[] powers(RealVector residuals) {
        RealVector projections = design.transposeTimes(residuals);
        return IntStream.range(0, size())
                .mapToDouble(source -> {
                    RealVector band = projections.ebeMultiply(design.terms().vector((n, m, sine) -> shape(source, n)));
                    return band.dotProduct(band) / whitePowers[source];
                })
                .toArray();
    }

    /** A short orbit sees fewer waves than the band has. They count for half, since they are seen unequally. */
    @Override
    public double freedom(int source) {
        return Math.min(degrees(source).map(n -> 2 * n + 1).sum(), 2 * edges[source + 1] * revolutions) / 2;
    }

    private IntStream degrees(int source) {
        return IntStream.rangeClosed(edges[source] + 1, edges[source + 1]);
    }

    private double shape(int source, int n) {
        return n > edges[source] && n <= edges[source + 1] ? 1.0 / (n * n) : 0;
    }

    /** By the addition theorem, the squares of a degree's harmonics add up to 2n + 1 everywhere. */
    private double whitePower(int n) {
        GravityModel like = design.terms().like();
        double squares = design.samples().stream()
                .mapToDouble(
                        sample -> Math.pow(like.radiusM() / sample.position().getNorm(), 2 * n + 2))
                .sum();
        return (2 * n + 1) * Math.pow(like.gm() / like.radiusM() / (n * n), 2) * squares;
    }
}
