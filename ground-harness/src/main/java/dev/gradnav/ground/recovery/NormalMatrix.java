package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.PotentialPartials;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealVector;

/** The full normal matrix of a small field. As a preconditioner it makes each further solution take one iteration. */
final class NormalMatrix {
    /** Those of degree 60. The matrix and its factor then take 220 MB. */
    static final int MOST_COEFFICIENTS = 3717;

    /** Forming it costs about as much as one iteration for each this many coefficients. */
    static final int COEFFICIENTS_PER_ITERATION = 8;

    private static final int BATCH = 32;

    private final Design design;
    private final double[][] entries;

    NormalMatrix(Design design) {
        this.design = design;
        entries = new double[design.terms().size()][design.terms().size()];
        PotentialPartials partials = new PotentialPartials(design.terms().like());
        List<EnergyIntegral.Sample> samples = design.samples();
        for (int first = 0; first < samples.size(); first += BATCH) {
            addOuter(
                    samples.subList(first, Math.min(samples.size(), first + BATCH)).stream()
                            .map(sample -> row(partials, sample.position()))
                            .toList(),
                    1);
        }
        design.trendRows()
                .forEach(rows -> addOuter(rows.stream().map(RealVector::toArray).toList(), -1));
    }

    /** Adds weights to the diagonal, and factors the sum. Empty if rounding has left that singular. */
    Optional<DecompositionSolver> factor(RealVector weights) {
        for (int i = 0; i < entries.length; i++) {
            entries[i][i] += OrderBlocks.RIDGE * entries[i][i] + weights.getEntry(i);
            for (int j = 0; j < i; j++) {
                entries[j][i] = entries[i][j];
            }
        }
        try {
            return Optional.of(new CholeskyDecomposition(new Array2DRowRealMatrix(entries, false), 1, 0).getSolver());
        } catch (MathIllegalArgumentException singular) {
            return Optional.empty();
        }
    }

    private double[] row(PotentialPartials partials, Vector3D at) {
        partials.clear();
        partials.add(at.getX(), at.getY(), at.getZ(), 1);
        return design.terms().vector(partials).toArray();
    }

    /** To the lower triangle. */
    private void addOuter(List<double[]> rows, double sign) {
        IntStream.range(0, entries.length).parallel().forEach(i -> {
            double[] line = entries[i];
            for (double[] row : rows) {
                double factor = sign * row[i];
                for (int j = 0; j <= i; j++) {
                    line[j] += factor * row[j];
                }
            }
        });
    }
}
