package dev.gradnav.ground.weather;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;

/** One quantity on one pressure level at one time, with values that the atmosphere could have. */
final class Slice {
    /**
     * Says which slice it is.
     *
     * @param time at which it is valid
     */
    record Label(Path file, Quantity quantity, Instant time, double pressurePa) {
        Label {
            // Levels that were stored as floats, or in other units, must compare equal.
            pressurePa = Decimals.round(pressurePa, 5);
        }

        InputException error(String problem) {
            return new InputException(
                    file, "the " + quantity.label() + " at " + level(pressurePa) + " for " + time + " " + problem);
        }
    }

    private static final double LOWEST_PA = 30_000;
    private static final double HIGHEST_PA = 1;
    private static final double COLDEST_K = 100;
    private static final double WARMEST_K = 400;
    private static final double SEA_LEVEL_PA = 101_325;
    private static final double SCALE_HEIGHT_M = 7000;
    /** The share by which a level's height may differ from that in an atmosphere of one scale height. */
    private static final double HEIGHT_TOLERANCE = 0.35;

    private final Label label;
    private final Grid grid;
    private final float[] values;

    /** A missing value is NaN. */
    Slice(Label label, Grid grid, Grid.Stored stored) {
        this.label = label;
        this.grid = grid;
        values = grid.sample(stored);
        double usualGpm = SCALE_HEIGHT_M * Math.log(SEA_LEVEL_PA / label.pressurePa());
        for (float value : values) {
            if (!Float.isFinite(value)) {
                throw label.error("has missing values; get a field that is complete from 300 hPa upwards");
            }
            if (label.quantity() == Quantity.TEMPERATURE && (value < COLDEST_K || value > WARMEST_K)) {
                throw label.error("is " + Decimals.significant(value, 4) + ", which is absurd; give it in kelvin");
            }
            if (label.quantity() == Quantity.HEIGHT && Math.abs(value / usualGpm - 1) > HEIGHT_TOLERANCE) {
                throw label.error("is " + Decimals.significant(value, 5) + " m, where about "
                        + Decimals.significant(usualGpm, 2) + " is usual; check its units and those of the levels");
            }
        }
    }

    /** Whether a level is of use. No ray passes below 300 hPa, and the air above 0.01 hPa bends none. */
    static boolean isWanted(double pressurePa) {
        return pressurePa <= LOWEST_PA * 1.00001 && pressurePa >= HIGHEST_PA * 0.99999;
    }

    /** A level in words. */
    static String level(double pressurePa) {
        return Decimals.exact(Decimals.round(pressurePa / 100, 5)) + " hPa";
    }

    Label label() {
        return label;
    }

    Grid grid() {
        return grid;
    }

    /** By the place in {@link Grid#sample}'s order. */
    double at(int point) {
        return values[point];
    }

    boolean agreesWith(Slice other) {
        return grid.matches(other.grid)
                && IntStream.range(0, values.length)
                        .allMatch(i -> Math.abs(values[i] - other.values[i])
                                <= label.quantity().rounding());
    }

    boolean exceeds(Slice other) {
        return IntStream.range(0, values.length).allMatch(i -> values[i] > other.values[i]);
    }
}
