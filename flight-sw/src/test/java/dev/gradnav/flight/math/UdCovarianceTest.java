package dev.gradnav.flight.math;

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
        int dynamic = 1 + random.nextInt(size);
        double[] sigmas = random.doubles(size, 0.1, 10).toArray();
        UdCovariance ud = new UdCovariance(size, dynamic, 2);
        ud.setDiagonal(sigmas);
        RealMatrix p = MatrixUtils.createRealDiagonalMatrix(sigmas).power(2);
        for (int step = 0; step < 3; step++) {
            RealMatrix f =
                    matrix(random, size, size).scalarMultiply(0.2).add(MatrixUtils.createRealIdentityMatrix(size));
            RealMatrix g = matrix(random, size, 2);
            double[] q = random.doubles(2).toArray();
            for (int row = dynamic; row < size; row++) {
                f.setRow(row, MatrixUtils.createRealIdentityMatrix(size).getRow(row));
                g.setRow(row, new double[2]);
            }
            ud.propagate(f.getData(), g.getData(), q);
            p = f.multiply(p)
                    .multiplyTransposed(f)
                    .add(g.multiply(MatrixUtils.createRealDiagonalMatrix(q)).multiplyTransposed(g));

            int state = random.nextInt(size);
            RealMatrix simple = MatrixUtils.createRealIdentityMatrix(size);
            simple.setEntry(state, state, 0.7);
            ud.scale(state, 0.7);
            if (state + 1 < size) {
                int later = random.nextInt(state + 1, size);
                simple.setEntry(state, later, 0.3);
                ud.accumulate(state, 0.3, later);
            }
            RealMatrix v = matrix(random, size, 1);
            p = simple.multiply(p)
                    .multiplyTransposed(simple)
                    .add(v.multiplyTransposed(v).scalarMultiply(2));
            p.addToEntry(state, state, 0.4);
            ud.addOuter(2, v.getColumn(0));
            ud.addVariance(state, 0.4);

            int replaced = random.nextInt(size);
            p.setRow(replaced, new double[size]);
            p.setColumn(replaced, new double[size]);
            p.setEntry(replaced, replaced, 0.9);
            ud.replace(replaced, 0.9);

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
