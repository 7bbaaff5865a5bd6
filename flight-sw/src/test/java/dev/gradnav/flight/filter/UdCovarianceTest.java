package dev.gradnav.flight.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The factored covariance against the textbook equations in full matrices. */
class UdCovarianceTest {
    @Property(tries = 100, seed = "1")
    void followsTheKalmanEquations(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int size) {
        Random random = new Random(seed);
        double[] sigmas = random.doubles(size, 0.1, 10).toArray();
        UdCovariance ud = new UdCovariance(size, 2);
        ud.setDiagonal(sigmas);
        RealMatrix p = MatrixUtils.createRealDiagonalMatrix(sigmas).power(2);
        for (int step = 0; step < 3; step++) {
            RealMatrix f =
                    matrix(random, size, size).scalarMultiply(0.2).add(MatrixUtils.createRealIdentityMatrix(size));
            RealMatrix g = matrix(random, size, 2);
            double[] q = random.doubles(2).toArray();
            ud.propagate(f.getData(), g.getData(), q);
            p = f.multiply(p)
                    .multiplyTransposed(f)
                    .add(g.multiply(MatrixUtils.createRealDiagonalMatrix(q)).multiplyTransposed(g));

            RealMatrix h = matrix(random, 1, size);
            double variance = h.multiply(p).multiplyTransposed(h).getEntry(0, 0);
            assertThat(ud.variance(h.getRow(0))).isCloseTo(variance, within(1e-9));
            RealMatrix k = p.multiplyTransposed(h).scalarMultiply(1 / (variance + 0.5));
            double[] gain = new double[size];
            ud.update(h.getRow(0), 0.5, gain);
            p = p.subtract(k.multiply(h).multiply(p));
            assertThat(gain).containsExactly(k.getColumn(0), within(1e-9));
            for (int i = 0; i < size * size; i++) {
                assertThat(ud.get(i / size, i % size)).isCloseTo(p.getEntry(i / size, i % size), within(1e-9));
            }
        }
    }

    private static RealMatrix matrix(Random random, int rows, int columns) {
        return MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
                        .limit(rows)
                        .toArray(double[][]::new));
    }
}
