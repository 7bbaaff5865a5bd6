package dev.gradnav.flight.gravity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

class GravityKernelTest {
    private static final AbsoluteDate DATE = AbsoluteDate.ARBITRARY_EPOCH;

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7, 8, 9, 20, 120, 720})
    void agreesWithOrekit(int degree) {
        GravityModel model = Fixtures.field(degree);
        GravityKernel kernel = GravityKernel.of(model);
        HolmesFeatherstoneAttractionModel orekit = orekit(model);
        Random random = new Random(1);
        for (int i = 0; i < 8; i++) {
            Vector3D at =
                    new Vector3D(6.39e6 + 1e5 * i, new Vector3D(random.nextDouble(7), random.nextDouble(-1.5, 1.5)));
            FieldPoint point = evaluate(kernel, at);
            assertThat(point.potential()).isCloseTo(orekit.value(DATE, at, model.gm()), within(1e-6));
            Vector3D expected = acceleration(orekit, at);
            for (int axis = 0; axis < 3; axis++) {
                assertThat(point.acceleration(axis)).isCloseTo(expected.toArray()[axis], within(1e-12));
                Vector3D step = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                        .get(axis)
                        .scalarMultiply(2);
                double[] slope = acceleration(orekit, at.add(step))
                        .subtract(acceleration(orekit, at.subtract(step)))
                        .scalarMultiply(0.25)
                        .toArray();
                for (int row = 0; row < 3; row++) {
                    assertThat(point.tensor(row, axis)).isCloseTo(slope[row], within(1e-5 * FieldPoint.EOTVOS));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 15, 16, 17, 300})
    void bothPathsGiveTheSameBits(int degree) {
        assertThat(GravityKernel.path()).startsWith("vector");
        GravityKernel vector = GravityKernel.of(Fixtures.field(degree));
        GravityKernel scalar = GravityKernel.scalar(Fixtures.field(degree));
        Random random = new Random(2);
        for (int i = 0; i < 20; i++) {
            Vector3D at = new Vector3D(6.7e6, new Vector3D(random.nextDouble(7), random.nextDouble(-1.57, 1.57)));
            assertThat(evaluate(vector, at)).usingRecursiveComparison().isEqualTo(evaluate(scalar, at));
            FieldPoint fast = new FieldPoint();
            FieldPoint plain = new FieldPoint();
            vector.accelerate(at.getX(), at.getY(), at.getZ(), fast);
            scalar.accelerate(at.getX(), at.getY(), at.getZ(), plain);
            assertThat(fast).usingRecursiveComparison().isEqualTo(plain);
            for (int axis = 0; axis < 3; axis++) {
                assertThat(fast.acceleration(axis))
                        .isCloseTo(evaluate(vector, at).acceleration(axis), within(1e-14));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-6356752, 6356752})
    void aPoleIsLikeItsNeighboursAtTheHighestDegree(double z) {
        GravityKernel kernel = GravityKernel.of(Fixtures.field(GravityModel.MAX_DEGREE));
        FieldPoint pole = evaluate(kernel, new Vector3D(0, 0, z));
        FieldPoint fast = new FieldPoint();
        kernel.accelerate(0, 0, z, fast);
        assertThat(fast.acceleration(2)).isCloseTo(pole.acceleration(2), within(1e-9));
        FieldPoint east = evaluate(kernel, new Vector3D(0.5, 0, z));
        FieldPoint west = evaluate(kernel, new Vector3D(-0.5, 0, z));
        assertThat(pole.acceleration(0)).isCloseTo(east.potential() - west.potential(), within(1e-6));
        for (int axis = 0; axis < 3; axis++) {
            assertThat(pole.tensor(axis, 0))
                    .isCloseTo(east.acceleration(axis) - west.acceleration(axis), within(1e-4 * FieldPoint.EOTVOS));
        }
    }

    @Test
    void aPointMassHasTheTextbookField() {
        FieldPoint point = evaluate(GravityKernel.of(Fixtures.field(0)), new Vector3D(0, 7e6, 0));
        assertThat(point.potential()).isCloseTo(Fixtures.GM / 7e6, within(1e-7));
        assertThat(point.acceleration(1)).isCloseTo(-Fixtures.GM / 49e12, within(1e-14));
        assertThat(point.tensor(1, 1)).isCloseTo(2 * Fixtures.GM / 343e18, within(1e-20));
        assertThat(point.tensor(2, 2)).isCloseTo(-Fixtures.GM / 343e18, within(1e-20));
    }

    private static FieldPoint evaluate(GravityKernel kernel, Vector3D at) {
        FieldPoint point = new FieldPoint();
        kernel.evaluate(at.getX(), at.getY(), at.getZ(), point);
        return point;
    }

    private static Vector3D acceleration(HolmesFeatherstoneAttractionModel orekit, Vector3D at) {
        return new Vector3D(orekit.gradient(DATE, at, Fixtures.GM)).add(-Fixtures.GM / Math.pow(at.getNorm(), 3), at);
    }

    private static HolmesFeatherstoneAttractionModel orekit(GravityModel model) {
        double[][] c = new double[model.degree() + 1][];
        double[][] s = new double[c.length][];
        Arrays.setAll(
                c,
                n -> IntStream.rangeClosed(0, n).mapToDouble(m -> model.c(n, m)).toArray());
        Arrays.setAll(
                s,
                n -> IntStream.rangeClosed(0, n).mapToDouble(m -> model.s(n, m)).toArray());
        return new HolmesFeatherstoneAttractionModel(
                Frame.getRoot(),
                GravityFieldFactory.getNormalizedProvider(model.radiusM(), model.gm(), TideSystem.UNKNOWN, c, s));
    }
}
