package dev.gradnav.sim.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherTest {
    private static final Instant JANUARY = Instant.parse("2020-01-15T00:00:00Z");
    private static final double[] LATITUDES_DEG = {-80, 0, 80};
    private static final double[] LONGITUDES_DEG = {30, 150, 270};
    private static final double HEIGHT_M = 30e3;

    /** The expected angles are from a quadrature of the refraction integral in SciPy, with WGS 84's normal gravity. */
    @ParameterizedTest
    @CsvSource({"0, 20000, 1.60494e-03", "0, 40000, 8.29453e-05", "80, 20000, 1.58430e-03", "80, 40000, 8.06594e-05"})
    void isothermalAirBendsByTheGravityOfItsLatitude(double latitudeDeg, double heightM, double angleRad) {
        assertThat(isothermal((lat, lon) -> 230).over(latitudeDeg, 0).angleRad(heightM))
                .isCloseTo(angleRad, withinPercentage(0.05));
    }

    @Test
    void theLogarithmOfTheAngleIsLinearInTimeAndHeldBeyondTheEnds() {
        Weather weather = new Weather(new TreeMap<>(Map.of(
                1000.0, isothermal((lat, lon) -> 210),
                2000.0, isothermal((lat, lon) -> 240),
                6000.0, isothermal((lat, lon) -> 220))));
        double[] own = weather.fields().stream()
                .mapToDouble(field -> logAngle(field.over(10, 20)))
                .toArray();
        assertThat(own[1] - own[0]).isGreaterThan(0.1);
        Map.of(
                        0, own[0],
                        1000, own[0],
                        1500, (own[0] + own[1]) / 2,
                        2000, own[1],
                        3000, 0.75 * own[1] + 0.25 * own[2],
                        6000, own[2],
                        9000, own[2])
                .forEach((timeS, expected) -> assertThat(logAngle(weather.over(timeS, 10, 20)))
                        .as("at %s s", timeS)
                        .isCloseTo(expected, within(1e-5)));
    }

    @Test
    void columnsAreBlendedAcrossGreenwichAndHeldOverThePoles() {
        TracedField field = isothermal((lat, lon) -> 210 + lat / 10 + lon / 10);
        double onEquator = 0.25 * logAngle(field.over(0, 270)) + 0.75 * logAngle(field.over(0, 30));
        for (double longitudeDeg : new double[] {-360, 0, 360}) {
            assertThat(logAngle(field.over(0, longitudeDeg))).isCloseTo(onEquator, within(1e-5));
        }
        assertThat(logAngle(field.over(-20, 0)))
                .isCloseTo(0.75 * onEquator + 0.25 * logAngle(field.over(-80, 0)), within(1e-5));
        assertThat(logAngle(field.over(90, 150))).isCloseTo(logAngle(field.over(80, 150)), within(1e-5));
    }

    /** The U.S. Standard Atmosphere of 1976 has 10 hPa at 31,055 gpm and 227.7 K, for the year's mean at 45° north. */
    @Test
    void theClimatologyIsNearTheStandardAtmosphereAndThinOverTheWinterPole() {
        WeatherField october = Climatology.at(Instant.parse("2020-10-01T00:00:00Z"));
        int level = 14;
        int row = Climatology.row(45);
        double aboveGpm = 287.053 * 228 / 9.80665 * Math.log(1000 / october.pressurePa(level));
        assertThat(october.heightGpm(level, row, 0)).isCloseTo(31_055 + aboveGpm, within(300.0));
        assertThat(october.temperatureK(level, row, 0)).isCloseTo(227.7 + aboveGpm / 1000, within(4.0));

        TracedField january = new TracedField(Climatology.at(JANUARY), 0.7);
        assertThat(january.over(80, 0).angleRad(40e3))
                .isLessThan(0.8 * january.over(-80, 0).angleRad(40e3));
    }

    /** Up to 110 km or so, so that the climatology adds nothing. */
    private static TracedField isothermal(DoubleBinaryOperator temperatureK) {
        double[] pressuresPa =
                IntStream.range(0, 17).mapToDouble(i -> 30_000 * Math.exp(-i)).toArray();
        WeatherField.Values kelvin =
                (level, row, column) -> temperatureK.applyAsDouble(LATITUDES_DEG[row], LONGITUDES_DEG[column]);
        WeatherField.Values gpm =
                (level, row, column) -> 9000 + 287.053 / 9.80665 * kelvin.at(level, row, column) * level;
        return new TracedField(new WeatherField(JANUARY, pressuresPa, LATITUDES_DEG, LONGITUDES_DEG, kelvin, gpm), 0.7);
    }

    private static double logAngle(AngleProfile profile) {
        return Math.log(profile.angleRad(HEIGHT_M));
    }
}
