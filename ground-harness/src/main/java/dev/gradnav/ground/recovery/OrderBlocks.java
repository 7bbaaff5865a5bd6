package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.PotentialPartials;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The normal matrix as it would be if the samples went evenly round each parallel. Orders then do not mix, and C and S
 * share a block. On a repeat orbit that is nearly so (Visser, Sneeuw and Gerlach, section 2.2); on any other it still
 * serves as a preconditioner. The blocks are summed over an even selection of the samples.
 */
final class OrderBlocks {
    private static final int SAMPLES_PER_DEGREE = 300;
    private static final int BATCH = 64;

    /**
     * This share of the diagonal is added to it, since rounding alone could spoil a block that a polar gap has
     * weakened.
     */
    static final double RIDGE = 1e-13;

    private final Terms terms;
    private final List<double[][]> lowerTriangles;

    OrderBlocks(Terms terms, List<EnergyIntegral.Sample> samples) {
        this.terms = terms;
        lowerTriangles = orders().mapToObj(m -> IntStream.rangeClosed(1, terms.length(m))
                        .mapToObj(double[]::new)
                        .toArray(double[][]::new))
                .toList();
        int count = Math.min(samples.size(), SAMPLES_PER_DEGREE * terms.degree());
        double weight = (double) samples.size() / count;
        PotentialPartials partials = new PotentialPartials(terms.like());
        double[] zonalSums = new double[terms.length(0)];
        for (int first = 0; first < count; first += BATCH) {
            List<double[][]> batch = IntStream.range(first, Math.min(count, first + BATCH))
                    .mapToObj(i ->
                            onMeridian(partials, samples.get((int) (i * weight)).position()))
                    .toList();
            orders().parallel()
                    .forEach(m -> batch.forEach(
                            row -> addOuter(lowerTriangles.get(m), row[m], m == 0 ? weight : weight / 2)));
            batch.forEach(row -> Arrays.setAll(zonalSums, i -> zonalSums[i] + row[0][i]));
        }
        // The arcs' constants take the mean out of each zonal term.
        addOuter(lowerTriangles.get(0), zonalSums, -weight / count);
    }

    /** The inverse of the blocks, after weights have been added to their diagonals. */
    Inverse inverse(RealVector weights) {
        return new Inverse(
                terms,
                orders().mapToObj(m -> {
                            RealMatrix block = new Array2DRowRealMatrix(terms.length(m), terms.length(m));
                            double[][] lower = lowerTriangles.get(m);
                            for (int i = 0; i < lower.length; i++) {
                                for (int j = 0; j <= i; j++) {
                                    block.setEntry(i, j, lower[i][j]);
                                    block.setEntry(j, i, lower[i][j]);
                                }
                                block.addToEntry(
                                        i, i, RIDGE * lower[i][i] + weights.getEntry(terms.first(m, false) + i));
                            }
                            return new CholeskyDecomposition(block, 1, 0).getSolver();
                        })
                        .toList());
    }

    /** A solver for each order. */
    record Inverse(Terms terms, List<DecompositionSolver> solvers) {
        RealVector times(RealVector vector) {
            RealVector product = new ArrayRealVector(vector.getDimension());
            for (int m = 0; m <= terms.degree(); m++) {
                for (int first : m == 0 ? List.of(0) : List.of(terms.first(m, false), terms.first(m, true))) {
                    product.setSubVector(first, solvers.get(m).solve(vector.getSubVector(first, terms.length(m))));
                }
            }
            return product;
        }

        RealVector diagonal() {
            List<double[]> diagonals = solvers.stream()
                    .map(DecompositionSolver::getInverse)
                    .map(inverse -> IntStream.range(0, inverse.getRowDimension())
                            .mapToDouble(i -> inverse.getEntry(i, i))
                            .toArray())
                    .toList();
            return terms.vector((n, m, sine) -> diagonals.get(m)[n - Terms.lowestDegree(m)]);
        }
    }

    /** The derivatives by C, by order and then by degree, at a point moved to longitude zero. */
    private double[][] onMeridian(PotentialPartials partials, Vector3D at) {
        partials.clear();
        partials.add(Math.hypot(at.getX(), at.getY()), 0, at.getZ(), 1);
        double[][] row = new double[terms.degree() + 1][];
        for (int m = 0; m < row.length; m++) {
            row[m] = new double[terms.length(m)];
            for (int i = 0; i < row[m].length; i++) {
                row[m][i] = partials.byCosine(Terms.lowestDegree(m) + i, m);
            }
        }
        return row;
    }

    private static void addOuter(double[][] lower, double[] vector, double weight) {
        for (int i = 0; i < vector.length; i++) {
            double factor = weight * vector[i];
            double[] line = lower[i];
            for (int j = 0; j < line.length; j++) {
                line[j] += factor * vector[j];
            }
        }
    }

    private IntStream orders() {
        return IntStream.rangeClosed(0, terms.degree());
    }
}
