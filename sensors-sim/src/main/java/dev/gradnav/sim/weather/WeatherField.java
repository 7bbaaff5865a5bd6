package dev.gradnav.sim.weather;

import java.time.Instant;
import java.util.stream.IntStream;

/** Temperature and geopotential height on pressure levels, over the whole globe at one time. Immutable. */
public final class WeatherField {
    /** A value at a level, in a row of latitude and a column of longitude. */
    @FunctionalInterface
    public interface Values {
        double at(int level, int row, int column);
    }

    private final Instant time;
    private final double[] pressuresPa;
    private final double[] latitudesDeg;
    private final double[] longitudesDeg;
    private final float[] temperaturesK;
    private final float[] heightsGpm;

    /**
     * Copies a field.
     *
     * @param pressuresPa falling, so that the lowest level is first
     * @param latitudesDeg geodetic and rising; the first and the last row stand for the caps beyond them
     * @param longitudesDeg east and rising, from 0 up to but not including 360
     * @param heightGpm above sea level, in geopotential metres
     */
    public WeatherField(
            Instant time,
            double[] pressuresPa,
            double[] latitudesDeg,
            double[] longitudesDeg,
            Values temperatureK,
            Values heightGpm) {
        if (!(ordered(pressuresPa, -1) && ordered(latitudesDeg, 1) && ordered(longitudesDeg, 1))
                || longitudesDeg[0] < 0
                || longitudesDeg[longitudesDeg.length - 1] >= 360) {
            throw new IllegalArgumentException("pressures must fall, latitudes rise, and longitudes rise within 360");
        }
        this.time = time;
        this.pressuresPa = pressuresPa.clone();
        this.latitudesDeg = latitudesDeg.clone();
        this.longitudesDeg = longitudesDeg.clone();
        temperaturesK = copy(temperatureK);
        heightsGpm = copy(heightGpm);
    }

    /** The time at which it is valid. */
    public Instant time() {
        return time;
    }

    public int levels() {
        return pressuresPa.length;
    }

    public int rows() {
        return latitudesDeg.length;
    }

    public int columns() {
        return longitudesDeg.length;
    }

    public double pressurePa(int level) {
        return pressuresPa[level];
    }

    public double latitudeDeg(int row) {
        return latitudesDeg[row];
    }

    public double longitudeDeg(int column) {
        return longitudesDeg[column];
    }

    public double temperatureK(int level, int row, int column) {
        return temperaturesK[index(level, row, column)];
    }

    public double heightGpm(int level, int row, int column) {
        return heightsGpm[index(level, row, column)];
    }

    private int index(int level, int row, int column) {
        return (level * rows() + row) * columns() + column;
    }

    private float[] copy(Values values) {
        float[] copy = new float[levels() * rows() * columns()];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = (float) values.at(i / columns() / rows(), i / columns() % rows(), i % columns());
        }
        return copy;
    }

    private static boolean ordered(double[] values, int sign) {
        return values.length > 0
                && IntStream.range(1, values.length).allMatch(i -> sign * (values[i] - values[i - 1]) > 0);
    }
}
