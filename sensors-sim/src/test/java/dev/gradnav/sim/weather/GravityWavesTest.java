package dev.gradnav.sim.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GravityWavesTest {
    private static final GravityWaves WAVES = new GravityWaves(0.01, 7);

    @Test
    void haveTheStatedSizeAndNoMean() {
        double[] values = sample(WAVES, 0, 0);
        assertThat(Math.sqrt(StatUtils.variance(values))).isCloseTo(0.01, withinPercentage(3));
        assertThat(StatUtils.mean(values)).isCloseTo(0, within(3e-4));
        assertThat(Math.abs(GravityWaves.NONE.at(Vector3D.PLUS_K, 30e3))).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 100, 0.95, 1",
        "0, 1000, 0.25, 0.45",
        "0, 3000, -0.04, 0.04",
        "10e3, 0, 0.95, 1",
        "100e3, 0, 0.25, 0.45",
        "300e3, 0, -0.04, 0.04"
    })
    void areCorrelatedOverAKilometreOfHeightAndAHundredAcross(double acrossM, double upM, double least, double most) {
        assertThat(correlation(sample(WAVES, 0, 0), sample(WAVES, acrossM, upM)))
                .isBetween(least, most);
    }

    @Test
    void aSeedGivesItsOwnWavesAgain() {
        assertThat(sample(new GravityWaves(0.01, 7), 0, 0)).isEqualTo(sample(WAVES, 0, 0));
        for (double upM : new double[] {-1000, 0, 1000}) {
            assertThat(correlation(sample(WAVES, 0, 0), sample(new GravityWaves(0.01, 8), 0, upM)))
                    .as("with the next seed's waves, %s m higher", upM)
                    .isCloseTo(0, within(0.04));
        }
    }

    /** At the same random places each time, moved by some distances. */
    private static double[] sample(GravityWaves waves, double acrossM, double upM) {
        Random random = new Random(1);
        double[] values = new double[10_000];
        for (int i = 0; i < values.length; i++) {
            Vector3D up = direction(random);
            Vector3D level = up.crossProduct(direction(random)).normalize();
            values[i] = waves.at(up.add(acrossM / 6_371_000, level).normalize(), random.nextDouble(20e3, 40e3) + upM);
        }
        return values;
    }

    private static Vector3D direction(Random random) {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
    }

    private static double correlation(double[] some, double[] others) {
        return new PearsonsCorrelation().correlation(some, others);
    }
}
