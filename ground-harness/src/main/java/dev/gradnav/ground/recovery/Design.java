package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.gravity.PotentialPartials;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * The design matrix A of the potential at the samples, which is never formed. Its products run on every core, in fixed
 * parts, so their bits do not depend on the number of cores. Each arc's constant and drift are eliminated by taking
 * them out of every vector of observations.
 */
final class Design {
    private static final int PARTS = 8;

    /** An arc's place among the samples, and orthonormal polynomials in its time. */
    private record Trend(int first, int length, List<RealVector> polynomials) {}

    private final Terms terms;
    private final List<List<EnergyIntegral.Sample>> arcs;
    private final int driftOrder;
    private final List<EnergyIntegral.Sample> samples;
    private final List<Trend> trends = new ArrayList<>();

    Design(Terms terms, List<List<EnergyIntegral.Sample>> arcs, int driftOrder) {
        this.terms = terms;
        this.arcs = arcs;
        this.driftOrder = driftOrder;
        samples = arcs.stream().flatMap(List::stream).toList();
        int first = 0;
        for (List<EnergyIntegral.Sample> arc : arcs) {
            trends.add(new Trend(first, arc.size(), polynomials(arc, driftOrder)));
            first += arc.size();
        }
    }

    /** That of another degree, at the same samples. */
    Design toDegree(int degree) {
        return new Design(Terms.of(terms.like(), degree), arcs, driftOrder);
    }

    Terms terms() {
        return terms;
    }

    List<List<EnergyIntegral.Sample>> arcs() {
        return arcs;
    }

    List<EnergyIntegral.Sample> samples() {
        return samples;
    }

    double meanRadiusM() {
        return samples.stream()
                .mapToDouble(sample -> sample.position().getNorm())
                .average()
                .orElseThrow();
    }

    /** The samples, less the parameters of their arcs. */
    int freedom() {
        return samples.size()
                - trends.stream().mapToInt(trend -> trend.polynomials().size()).sum();
    }

    /** The RMS of the white noise that would leave these residuals after a fit. */
    double noise(RealVector residuals) {
        return residuals.getNorm() / Math.sqrt(freedom() - terms.size());
    }

    /** The observations less a field's potential. */
    RealVector residuals(GravityModel field) {
        RealVector energies = new ArrayRealVector(
                samples.stream().mapToDouble(EnergyIntegral.Sample::energy).toArray(), false);
        return withoutTrends(energies.subtract(potentials(field)));
    }

    RealVector times(RealVector coefficients) {
        return withoutTrends(potentials(terms.model(coefficients, 0)));
    }

    /** The product with A', of a vector that has no trends. */
    RealVector transposeTimes(RealVector weights) {
        List<RealVector> sums = parts().mapToObj(part -> {
                    PotentialPartials partials = new PotentialPartials(terms.like());
                    indices(part).forEach(i -> {
                        Vector3D at = samples.get(i).position();
                        partials.add(at.getX(), at.getY(), at.getZ(), weights.getEntry(i));
                    });
                    return terms.vector(partials);
                })
                .toList();
        return sums.stream().reduce(RealVector::add).orElseThrow();
    }

    /** For each arc, A' times its polynomials. Eliminating the trends takes their outer products from A'A. */
    Stream<List<RealVector>> trendRows() {
        PotentialPartials partials = new PotentialPartials(terms.like());
        return trends.stream()
                .map(trend -> trend.polynomials().stream()
                        .map(polynomial -> {
                            partials.clear();
                            for (int i = 0; i < trend.length(); i++) {
                                Vector3D at = samples.get(trend.first() + i).position();
                                partials.add(at.getX(), at.getY(), at.getZ(), polynomial.getEntry(i));
                            }
                            return terms.vector(partials);
                        })
                        .toList());
    }

    private RealVector potentials(GravityModel field) {
        double[] potentials = new double[samples.size()];
        parts().forEach(part -> {
            GravityKernel kernel = GravityKernel.of(field);
            FieldPoint point = new FieldPoint();
            indices(part).forEach(i -> {
                Vector3D at = samples.get(i).position();
                kernel.accelerate(at.getX(), at.getY(), at.getZ(), point);
                potentials[i] = point.potential();
            });
        });
        return new ArrayRealVector(potentials, false);
    }

    /** Works in place. The constant is ten trillion times the noise, so the trends are taken out twice over. */
    RealVector withoutTrends(RealVector values) {
        for (Trend trend : trends) {
            values.setSubVector(
                    trend.first(),
                    without(
                            without(values.getSubVector(trend.first(), trend.length()), trend.polynomials()),
                            trend.polynomials()));
        }
        return values;
    }

    private static List<RealVector> polynomials(List<EnergyIntegral.Sample> arc, int order) {
        double middleS = (arc.get(0).timeS() + arc.get(arc.size() - 1).timeS()) / 2;
        RealVector times = new ArrayRealVector(
                arc.stream().mapToDouble(sample -> sample.timeS() - middleS).toArray(), false);
        List<RealVector> polynomials = new ArrayList<>(List.of(new ArrayRealVector(arc.size(), 1).unitVector()));
        for (int power = 0; power < order; power++) {
            polynomials.add(without(polynomials.get(power).ebeMultiply(times), polynomials)
                    .unitVector());
        }
        return polynomials;
    }

    private static RealVector without(RealVector values, List<RealVector> orthonormal) {
        orthonormal.forEach(basis -> values.combineToSelf(1, -basis.dotProduct(values), basis));
        return values;
    }

    private static IntStream parts() {
        return IntStream.range(0, PARTS).parallel();
    }

    private IntStream indices(int part) {
        return IntStream.range(
                (int) ((long) part * samples.size() / PARTS), (int) ((part + 1L) * samples.size() / PARTS));
    }
}
