package dev.gradnav.ground.weather;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.nc2.Attribute;
import ucar.nc2.Variable;

/** A netCDF variable, read by the CF conventions. Names and attributes are given in lower case. */
record NetcdfVariable(Variable stored) {
    /** What the netCDF library leaves in a float that was never written is a little more than this. */
    private static final double UNWRITTEN = 9.9e36;

    String name() {
        return stored.getShortName().toLowerCase(Locale.ROOT);
    }

    String standardName() {
        return text("standard_name");
    }

    String units() {
        return text("units");
    }

    /** Empty if there is no such attribute. */
    String text(String attribute) {
        Attribute found = stored.findAttributeIgnoreCase(attribute);
        String text = found == null || found.getLength() == 0 ? null : found.getStringValue();
        return Objects.requireNonNullElse(text, "").strip().toLowerCase(Locale.ROOT);
    }

    List<String> dimensions() {
        return stored.getDimensions().stream()
                .map(dimension -> String.valueOf(dimension.getShortName()))
                .toList();
    }

    double[] values() throws IOException {
        Array array = stored.read();
        return IntStream.range(0, (int) array.getSize())
                .mapToDouble(array::getDouble)
                .map(unpacking())
                .toArray();
    }

    /** Turns a stored number into its value, or into NaN if it marks a missing one. */
    DoubleUnaryOperator unpacking() {
        double scale = numbers("scale_factor").findFirst().orElse(1.0);
        double offset = numbers("add_offset").findFirst().orElse(0.0);
        double wrap = stored.isUnsigned() ? Math.pow(256, stored.getElementSize()) : 0;
        double[] missing = Stream.concat(numbers("_FillValue"), numbers("missing_value"))
                .mapToDouble(mark -> stored.getDataType() == DataType.FLOAT ? mark.floatValue() : mark)
                .map(mark -> mark < 0 ? mark + wrap : mark)
                .sorted()
                .toArray();
        return number -> {
            double whole = number < 0 ? number + wrap : number;
            return whole > UNWRITTEN || Arrays.binarySearch(missing, whole) >= 0 ? Double.NaN : offset + scale * whole;
        };
    }

    private Stream<Double> numbers(String attribute) {
        Attribute found = stored.findAttributeIgnoreCase(attribute);
        return found == null || found.isString()
                ? Stream.empty()
                : IntStream.range(0, found.getLength())
                        .mapToObj(i -> found.getNumericValue(i).doubleValue());
    }
}
