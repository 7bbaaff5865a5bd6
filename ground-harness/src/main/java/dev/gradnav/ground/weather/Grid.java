package dev.gradnav.ground.weather;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The points of a file's global grid that are kept: about one to a degree at most, from south to north, and eastwards
 * from Greenwich. They are the same whatever order the file has them in.
 */
final class Grid {
    /** A value by the file's own row and column. */
    @FunctionalInterface
    interface Stored {
        double at(int row, int column);
    }

    private static final double FINEST_DEG = 1;
    /** Coordinates are rounded to 1e-4 degrees, which a float still holds. */
    private static final double STEPS_PER_DEG = 1e4;
    /** A gap of this many times the usual spacing is a hole in the grid. */
    private static final double HOLE = 1.5;

    private final NavigableMap<Double, Integer> rows;
    private final NavigableMap<Double, Integer> columns;

    /** Takes the coordinates in the file's order, and refuses a grid that does not cover the globe. */
    Grid(Path file, double[] latitudesDeg, double[] longitudesDeg) {
        if (!Arrays.stream(latitudesDeg).allMatch(deg -> Math.abs(deg) < 90.001)
                || !Arrays.stream(longitudesDeg).allMatch(deg -> Math.abs(deg) <= 720)
                || latitudesDeg.length == 0
                || longitudesDeg.length == 0) {
            throw new InputException(file, "its coordinates are not latitudes and longitudes in degrees; check them");
        }
        NavigableMap<Double, Integer> allRows = sorted(latitudesDeg, steps -> steps);
        NavigableMap<Double, Integer> allColumns =
                sorted(longitudesDeg, steps -> Math.floorMod((long) steps, (long) (360 * STEPS_PER_DEG)));
        double rowStepDeg = (allRows.lastKey() - allRows.firstKey()) / Math.max(1, allRows.size() - 1);
        double columnStepDeg = 360.0 / allColumns.size();
        double capDeg = Math.max(90 + allRows.firstKey(), 90 - allRows.lastKey());
        double seamDeg = 360 + allColumns.firstKey() - allColumns.lastKey();
        if (Math.max(capDeg, widestGapDeg(allRows)) > HOLE * Math.max(FINEST_DEG, rowStepDeg)
                || Math.max(seamDeg, widestGapDeg(allColumns)) > HOLE * columnStepDeg
                || allColumns.size() == 1) {
            throw new InputException(
                    file,
                    "is regional, with latitudes " + span(latitudesDeg) + " and longitudes " + span(longitudesDeg)
                            + "; an orbit needs a global field");
        }
        if (allRows.size() < 3 || allColumns.size() < 3) {
            throw new InputException(file, "has too few grid points; get a global field of 5 degrees or finer");
        }
        rows = thinned(allRows, rowStepDeg);
        rows.put(allRows.lastKey(), allRows.lastEntry().getValue());
        columns = thinned(allColumns, columnStepDeg);
    }

    double[] latitudesDeg() {
        return coordinates(rows);
    }

    double[] longitudesDeg() {
        return coordinates(columns);
    }

    /** The values at the points that are kept, row after row. */
    float[] sample(Stored stored) {
        float[] values = new float[rows.size() * columns.size()];
        int next = 0;
        for (int row : rows.values()) {
            for (int column : columns.values()) {
                values[next++] = (float) stored.at(row, column);
            }
        }
        return values;
    }

    boolean matches(Grid other) {
        return close(latitudesDeg(), other.latitudesDeg()) && close(longitudesDeg(), other.longitudesDeg());
    }

    private static boolean close(double[] some, double[] others) {
        return some.length == others.length
                && IntStream.range(0, some.length).allMatch(i -> Math.abs(some[i] - others[i]) < 0.01);
    }

    /** Each coordinate's index in the file. A meridian that is there twice, at both ends, is taken once. */
    private static NavigableMap<Double, Integer> sorted(double[] degrees, DoubleUnaryOperator wrap) {
        NavigableMap<Double, Integer> indices = new TreeMap<>();
        for (int i = 0; i < degrees.length; i++) {
            indices.putIfAbsent(wrap.applyAsDouble((double) Math.round(degrees[i] * STEPS_PER_DEG)) / STEPS_PER_DEG, i);
        }
        return indices;
    }

    private static NavigableMap<Double, Integer> thinned(NavigableMap<Double, Integer> all, double stepDeg) {
        long stride = Math.max(1, Math.round(FINEST_DEG / stepDeg));
        NavigableMap<Double, Integer> kept = new TreeMap<>();
        int position = 0;
        for (Map.Entry<Double, Integer> point : all.entrySet()) {
            if (position++ % stride == 0) {
                kept.put(point.getKey(), point.getValue());
            }
        }
        return kept;
    }

    private static double widestGapDeg(NavigableMap<Double, Integer> axis) {
        double[] degrees = coordinates(axis);
        return IntStream.range(1, degrees.length)
                .mapToDouble(i -> degrees[i] - degrees[i - 1])
                .max()
                .orElse(0);
    }

    private static double[] coordinates(NavigableMap<Double, Integer> axis) {
        return axis.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static String span(double[] degrees) {
        return "from " + Decimals.fixed(degrees[0], 1) + " to " + Decimals.fixed(degrees[degrees.length - 1], 1);
    }
}
