package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/**
 * A state as a file gives it, in the file's frame and in SI units.
 *
 * @param velocity null if the file has none
 */
record Sample(
        long line,
        AbsoluteDate date,
        Written position,
        @Nullable Written velocity) {
    /** Files mark an absent velocity with zeros. */
    Sample {
        velocity = velocity == null || velocity.isZero() ? null : velocity;
    }

    /**
     * A vector that was read from text.
     *
     * @param resolution the value of the last digit
     */
    record Written(Vector3D value, double resolution) {
        /** Reads three numbers, of which 1 is {@code unit} in SI. */
        static Written of(List<String> cells, double unit, Function<String, InputException> error) {
            double[] values = cells.stream()
                    .mapToDouble(cell -> Decimals.parse(cell)
                            .orElseThrow(() -> error.apply("'" + cell + "' is not a number; correct it")))
                    .toArray();
            return of(values, cells, unit);
        }

        /** The same, for cells whose values have been read. */
        static Written of(double[] values, List<String> cells, double unit) {
            double[] resolutions =
                    cells.stream().mapToDouble(Decimals::resolution).sorted().toArray();
            return new Written(new Vector3D(values).scalarMultiply(unit), unit * resolutions[1]);
        }

        boolean isZero() {
            return value.getNorm() == 0;
        }
    }
}
