package dev.gradnav.sim.weather;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;

/**
 * One real day of the stratosphere, from NOAA's Global Forecast System: every 2.5 degrees, from 300 hPa to 10 hPa. The
 * resource holds the pressures, the latitudes and the longitudes, each after their count. Then, by level, row and
 * column, come the temperature in units of 0.01 K and the geopotential height in units of 0.5 m, in 16 bits each.
 */
public final class BuiltinWeather {
    public static final Instant TIME = Instant.parse("2011-01-15T12:00:00Z");
    public static final String DESCRIPTION = "built-in NOAA GFS field for 2011-01-15T12:00Z";

    private static final String RESOURCE = "weather.bin";
    private static final double UNITS_PER_K = 100;
    private static final double UNITS_PER_GPM = 2;
    private static final int BYTES_PER_POINT = 2 * Character.BYTES;

    private BuiltinWeather() {}

    public static WeatherField load() {
        ByteBuffer in = resource();
        double[] pressuresPa = axis(in);
        double[] latitudesDeg = axis(in);
        double[] longitudesDeg = axis(in);
        ByteBuffer points = in.slice();
        int rows = latitudesDeg.length;
        int columns = longitudesDeg.length;
        return new WeatherField(
                TIME,
                pressuresPa,
                latitudesDeg,
                longitudesDeg,
                (level, row, column) ->
                        points.getChar(BYTES_PER_POINT * ((level * rows + row) * columns + column)) / UNITS_PER_K,
                (level, row, column) ->
                        points.getChar(BYTES_PER_POINT * ((level * rows + row) * columns + column) + Character.BYTES)
                                / UNITS_PER_GPM);
    }

    /** Writes the field for {@link #TIME} as the resource, into a folder. */
    public static void write(WeatherField field, Path folder) throws IOException {
        if (!field.time().equals(TIME)) {
            throw new IllegalArgumentException("the field is for " + field.time() + ", not " + TIME);
        }
        ByteBuffer out = ByteBuffer.allocate(3 * Integer.BYTES
                + Double.BYTES * (field.levels() + field.rows() + field.columns())
                + BYTES_PER_POINT * field.levels() * field.rows() * field.columns());
        out.putInt(field.levels());
        IntStream.range(0, field.levels()).mapToDouble(field::pressurePa).forEachOrdered(out::putDouble);
        out.putInt(field.rows());
        IntStream.range(0, field.rows()).mapToDouble(field::latitudeDeg).forEachOrdered(out::putDouble);
        out.putInt(field.columns());
        IntStream.range(0, field.columns()).mapToDouble(field::longitudeDeg).forEachOrdered(out::putDouble);
        for (int level = 0; level < field.levels(); level++) {
            for (int row = 0; row < field.rows(); row++) {
                for (int column = 0; column < field.columns(); column++) {
                    out.putChar(units(field.temperatureK(level, row, column) * UNITS_PER_K));
                    out.putChar(units(field.heightGpm(level, row, column) * UNITS_PER_GPM));
                }
            }
        }
        Files.write(folder.resolve(RESOURCE), out.array());
    }

    private static ByteBuffer resource() {
        try (InputStream in = requireNonNull(BuiltinWeather.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            return ByteBuffer.wrap(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] axis(ByteBuffer in) {
        double[] values = new double[in.getInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.getDouble();
        }
        return values;
    }

    private static char units(double value) {
        if (!(value >= 0 && value <= Character.MAX_VALUE)) {
            throw new IllegalArgumentException(value + " does not fit in 16 bits");
        }
        return (char) Math.round(value);
    }
}
