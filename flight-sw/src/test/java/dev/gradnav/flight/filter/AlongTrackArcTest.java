package dev.gradnav.flight.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.aiding.builtin.BuiltinAiding;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A circle in the xy plane, known to a metre but for its angle. The expected values are the circle's geometry. */
class AlongTrackArcTest {
    private static final double RADIUS_M = 3e6;
    private static final double SPEED_M_S = 1300;
    private static final double SIGMA_RAD = 0.03;

    private final Upload upload = Fixtures.upload(30, 10);
    private final OrbitFilter filter =
            new OrbitFilter(upload, BuiltinAiding.states(upload).layout());
    private final Estimate estimate = filter.estimate();

    AlongTrackArcTest() {
        estimate.state.set(Fixtures.START_S, List.of(RADIUS_M, 0.0, 0.0, 0.0, SPEED_M_S, 0.0));
        double[] sigmas = padded(1, 1, 1);
        Arrays.fill(sigmas, 3, sigmas.length, 1e-3);
        estimate.covariance.setDiagonal(sigmas);
        estimate.covariance.addOuter(SIGMA_RAD * SIGMA_RAD, padded(0, RADIUS_M, 0, -SPEED_M_S));
    }

    /** A straight step of 30 km would leave the circle by 150 m, and put 900 m of the covariance into the radius. */
    @Test
    void aWeakMeasurementMovesTheEstimateAndItsCovarianceAlongTheCircle() {
        measureY(3e6, 99 * Math.pow(SIGMA_RAD * RADIUS_M, 2));
        assertThat(estimate.state.position().y()).isCloseTo(30e3, within(1.0));
        assertThat(estimate.state.position().norm()).isCloseTo(RADIUS_M, within(3.0));
        assertThat(estimate.state.velocity().norm()).isCloseTo(SPEED_M_S, within(0.002));
        double[] radial = padded(Math.cos(0.01), Math.sin(0.01));
        assertThat(Math.sqrt(estimate.covariance.variance(radial))).isLessThan(40);
        assertThat(estimate.positionVariance())
                .isCloseTo(0.99 * Math.pow(SIGMA_RAD * RADIUS_M, 2), withinPercentage(0.1));
    }

    @Test
    void aMeasurementThatFixesThePositionIsTakenAsItIs() {
        measureY(30e3, 9);
        assertThat(estimate.state.position().x()).isCloseTo(RADIUS_M, within(0.01));
        assertThat(estimate.state.position().y()).isCloseTo(30e3, within(0.01));
    }

    @Test
    void thePublishedCovarianceIsThatOfPointsOnTheCircle() {
        Random random = new Random(1);
        int draws = 200_000;
        double[][] sampled = new double[Estimate.ORBIT][Estimate.ORBIT];
        for (int draw = 0; draw < draws; draw++) {
            double angle = SIGMA_RAD * random.nextGaussian();
            double sag = Math.cos(angle) - 1;
            double sine = Math.sin(angle);
            double[] error = {RADIUS_M * sag, RADIUS_M * sine, 0, -SPEED_M_S * sine, SPEED_M_S * sag, 0};
            for (int i = 0; i < Estimate.ORBIT * Estimate.ORBIT; i++) {
                sampled[i / 6][i % 6] += error[i / 6] * error[i % 6] / draws;
            }
        }
        PublishedOrbit published = filter.publishedOrbit();
        published.update(Fixtures.START_S);
        for (int[] at : new int[][] {{0, 0}, {1, 1}, {4, 4}, {0, 4}, {3, 1}}) {
            assertThat(published.covariance()[at[0]][at[1]]).isCloseTo(sampled[at[0]][at[1]], withinPercentage(3));
        }
    }

    private double[] padded(double... leading) {
        return Arrays.copyOf(leading, estimate.layout.size());
    }

    private void measureY(double residualM, double variance) {
        filter.predict(Fixtures.START_S);
        filter.beginUpdate().offer(0, residualM, padded(0, 1), variance, Control.FORCE);
        filter.endUpdate();
    }
}
