package dev.gradnav.ground.weather;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the coordinates of a netCDF variable by their units and names, in whatever order its dimensions come. */
record NetcdfAxes(List<NetcdfVariable> variables, NetcdfVariable data) {
    private static final String PASCALS = "pa|pascals?";
    private static final String HECTOPASCALS = "hpa|hectopascals?|mb|mbar|millibars?";
    private static final String LEVEL_NAMES = "p?lev(el)?s?|pressure.*|isobaric.*|model_level.*|hybrid.*";
    private static final String MODEL_WORDS = ".*(hybrid|sigma|model.level).*";
    /** No level lies below this in hPa, and the lowest lies above it in Pa. */
    private static final double MOST_HPA = 1100;

    Optional<NetcdfVariable> latitude() {
        return find(each -> each.units().matches("degrees?_?n(orth)?")
                || each.standardName().equals("latitude")
                || each.name().matches("lat(itude)?"));
    }

    Optional<NetcdfVariable> longitude() {
        return find(each -> each.units().matches("degrees?_?e(ast)?")
                || each.standardName().equals("longitude")
                || each.name().matches("lon(gitude)?"));
    }

    /** Pressure levels or model levels. */
    Optional<NetcdfVariable> level() {
        return find(each -> each.units().matches(PASCALS + "|" + HECTOPASCALS)
                || each.name().matches(LEVEL_NAMES));
    }

    /** Which of the variable's dimensions a coordinate runs along. */
    int position(NetcdfVariable coordinate) {
        return data.dimensions().indexOf(coordinate.dimensions().get(0));
    }

    /** Empty for model levels. Without units, those are told by being numbered, or by being shares of one. */
    static Optional<double[]> pressuresPa(NetcdfVariable level) throws IOException {
        double[] values = level.values();
        double most = Arrays.stream(values).max().orElse(0);
        boolean numbered = IntStream.range(1, values.length).allMatch(i -> Math.abs(values[i] - values[i - 1]) == 1);
        boolean hasUnits = level.units().matches(PASCALS + "|" + HECTOPASCALS);
        if ((level.name() + level.standardName() + level.text("long_name")).matches(MODEL_WORDS)
                || (!hasUnits && (numbered || most <= 1 || !level.units().isEmpty()))) {
            return Optional.empty();
        }
        double unitPa = (hasUnits ? level.units().matches(PASCALS) : most > MOST_HPA) ? 1 : 100;
        return Optional.of(Arrays.stream(values).map(value -> value * unitPa).toArray());
    }

    private Optional<NetcdfVariable> find(Predicate<NetcdfVariable> test) {
        return variables.stream()
                .filter(each -> each.dimensions().size() == 1 && position(each) >= 0)
                .filter(test)
                .findFirst();
    }
}
