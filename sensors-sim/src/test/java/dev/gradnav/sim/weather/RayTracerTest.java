package dev.gradnav.sim.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RayTracerTest {
    /**
     * If ln n falls exponentially with x = n r, over a scale height H, the angle is 2 (a / H) ln n(a) exp(a / H) K0(a /
     * H). The Bessel function's series makes that ln n(a) sqrt(2π a / H) (1 - H / 8a). The last profile stops at 60 km,
     * as an occultation's does.
     */
    @ParameterizedTest
    @CsvSource({"6371000, 6400, 115000", "6335000, 5500, 115000", "6400000, 7500, 115000", "6371000, 7000, 60000"})
    void matchesTheClosedFormOfAnExponentialAtmosphere(double seaLevelM, double scaleHeightM, double topM) {
        double[] apparentM =
                DoubleStream.iterate(10e3, m -> m <= topM, m -> m + 150).toArray();
        double[] refractivities = Arrays.stream(apparentM)
                .map(heightM -> Math.expm1(4e-4 * Math.exp(-heightM / scaleHeightM)))
                .toArray();
        double[] heightsM = new double[apparentM.length];
        Arrays.setAll(heightsM, i -> (seaLevelM + apparentM[i]) / (1 + refractivities[i]) - seaLevelM);

        AngleProfile profile = new RayTracer(seaLevelM).trace(heightsM, refractivities);

        for (double heightM : new double[] {15_000, 20_050, 31_234, 40_000, 55_000}) {
            double ratio = (seaLevelM + heightM) / scaleHeightM;
            double angleRad =
                    4e-4 * Math.exp(-heightM / scaleHeightM) * Math.sqrt(2 * Math.PI * ratio) * (1 - 1 / (8 * ratio));
            assertThat(profile.angleRad(heightM)).as("at %s m", heightM).isCloseTo(angleRad, withinPercentage(0.05));
            assertThat(profile.heightM(angleRad)).isCloseTo(heightM, within(4.0));
        }
    }

    @Test
    void airDispersesAsEdlenFound() {
        assertThat(1.225 * RayTracer.refractivityM3Kg(0.7)).isCloseTo(2.7579e-4, within(1e-8));
        assertThat(RayTracer.refractivityM3Kg(0.5) / RayTracer.refractivityM3Kg(0.7))
                .isCloseTo(1.0115, within(5e-5));
    }
}
