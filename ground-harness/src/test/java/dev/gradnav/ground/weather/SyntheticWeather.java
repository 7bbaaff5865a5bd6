package dev.gradnav.ground.weather;

import dev.gradnav.sim.weather.WeatherField;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;

/** Makes up global weather in hydrostatic balance, every 10 degrees from 300 hPa to 1 hPa. */
public final class SyntheticWeather {
    /** The temperature at a place. Longitudes run from 0 to 360. */
    @FunctionalInterface
    public interface Air {
        double temperatureK(double latitudeDeg, double longitudeDeg, double pressurePa);
    }

    /** Air that differs with each coordinate, so that any mix-up shows. */
    public static final Air VARIED = (latitudeDeg, longitudeDeg, pressurePa) -> 215
            + latitudeDeg / 10
            + 4 * Math.cos(Math.toRadians(latitudeDeg)) * Math.sin(Math.toRadians(longitudeDeg + 20))
            + 5 * Math.log(30_000 / pressurePa);

    /** The height of the lowest level, everywhere. */
    public static final double BASE_GPM = 9000;

    static final double[] PRESSURES_PA = {
        30_000, 20_000, 15_000, 10_000, 7000, 5000, 3000, 2000, 1000, 700, 500, 300, 200, 100
    };

    private static final double GPM_PER_K = 287.053 / 9.80665;
    private static final int STEPS = 20;

    private SyntheticWeather() {}

    /** Writes a netCDF file for one time, and returns its path. */
    public static Path write(Path file, Instant time, Air air) throws IOException {
        return new NetcdfSample(List.of(time), air).write(file);
    }

    /** What that file holds. */
    public static WeatherField field(Instant time, Air air) {
        double[] latitudesDeg = steps(-90, 90, 10);
        double[] longitudesDeg = steps(0, 350, 10);
        return new WeatherField(
                time,
                PRESSURES_PA,
                latitudesDeg,
                longitudesDeg,
                (level, row, column) -> air.temperatureK(latitudesDeg[row], longitudesDeg[column], PRESSURES_PA[level]),
                (level, row, column) -> heightGpm(air, latitudesDeg[row], longitudesDeg[column], PRESSURES_PA[level]));
    }

    /** The hypsometric equation, by the midpoint rule. */
    static double heightGpm(Air air, double latitudeDeg, double longitudeDeg, double pressurePa) {
        double step = Math.log(PRESSURES_PA[0] / pressurePa) / STEPS;
        double sumK = 0;
        for (int i = 0; i < STEPS; i++) {
            sumK += air.temperatureK(latitudeDeg, longitudeDeg, PRESSURES_PA[0] * Math.exp(-(i + 0.5) * step));
        }
        return BASE_GPM + GPM_PER_K * sumK * step;
    }

    /** From one value to another, which may be the lesser. */
    static double[] steps(double first, double last, double step) {
        return DoubleStream.iterate(first, value -> value + Math.copySign(step, last - first))
                .limit(Math.round(Math.abs(last - first) / step) + 1)
                .toArray();
    }
}
