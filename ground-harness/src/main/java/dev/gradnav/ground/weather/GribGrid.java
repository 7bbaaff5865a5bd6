package dev.gradnav.ground.weather;

import dev.gradnav.ground.format.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import ucar.unidata.util.GaussianLatitudes;

/** A GRIB2 grid definition: regular in latitude and longitude (template 3.0), or Gaussian (3.40). */
final class GribGrid {
    private static final int REGULAR = 0;
    private static final int GAUSSIAN = 40;
    private static final long MISSING = 0xFFFF_FFFFL;
    private static final long MOST_POINTS = 30_000_000;

    // The flags of the scanning mode.
    private static final int WESTWARDS = 0x80;
    private static final int BY_COLUMNS = 0x20;
    private static final int TO_AND_FRO = 0x10;

    private final int columns;
    private final int rows;
    private final int scanning;
    private final Grid grid;

    GribGrid(Path file, GribSection section) {
        long template = section.unsigned(13, 14);
        if (section.octet(11) != 0) {
            throw new InputException(
                    file, "is on a reduced grid; get it on a regular grid of latitudes and longitudes");
        }
        if (template != REGULAR && template != GAUSSIAN) {
            throw new InputException(
                    file,
                    "is on a regional or unsupported grid (template 3." + template
                            + "); get a global field on a regular grid of latitudes and longitudes");
        }
        columns = (int) section.unsigned(31, 34);
        rows = (int) section.unsigned(35, 38);
        scanning = section.octet(72);
        if (columns < 1 || rows < 1 || (long) columns * rows != section.unsigned(7, 10)) {
            throw WeatherFiles.damaged(file);
        }
        if (section.unsigned(7, 10) > MOST_POINTS) {
            throw new InputException(file, "has over 30 million points on a level; get a coarser grid");
        }
        long basic = section.unsigned(39, 42);
        double unitDeg = basic == 0 || basic == MISSING ? 1e-6 : (double) basic / (double) section.unsigned(43, 46);
        double[] latitudesDeg =
                evenly(unitDeg * (double) section.signed(47, 50), unitDeg * (double) section.signed(56, 59), rows);
        if (template == GAUSSIAN && rows == 2 * section.unsigned(68, 71)) {
            double sign = Math.signum(latitudesDeg[rows - 1]);
            latitudesDeg = Arrays.stream(new GaussianLatitudes(rows).latd)
                    .sorted()
                    .map(deg -> sign * deg)
                    .toArray();
        }
        double firstDeg = unitDeg * (double) section.signed(51, 54);
        double direction = (scanning & WESTWARDS) == 0 ? 1 : -1;
        double spanDeg = direction * (unitDeg * (double) section.signed(60, 63) - firstDeg);
        double lastDeg = firstDeg + direction * (spanDeg > 0 ? spanDeg : spanDeg + 360);
        grid = new Grid(file, latitudesDeg, evenly(firstDeg, lastDeg, columns));
    }

    Grid grid() {
        return grid;
    }

    int points() {
        return rows * columns;
    }

    /** Where a point comes in a message's values. */
    int index(int row, int column) {
        boolean byColumns = (scanning & BY_COLUMNS) != 0;
        int line = byColumns ? column : row;
        int along = byColumns ? row : column;
        int length = byColumns ? rows : columns;
        return line * length + ((scanning & TO_AND_FRO) != 0 && line % 2 == 1 ? length - 1 - along : along);
    }

    private static double[] evenly(double first, double last, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> first + (last - first) * i / Math.max(1, count - 1))
                .toArray();
    }
}
