package dev.gradnav.ground.weather;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.IndexIterator;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFileWriter;
import ucar.nc2.Variable;

/** A netCDF-3 weather file, whose layout a test changes before it is written. */
final class NetcdfSample {
    private static final Instant ORIGIN = Instant.parse("1900-01-01T00:00:00Z");
    private static final short FILL = -32_767;

    List<Instant> times;
    String dimensions = "time level latitude longitude";
    boolean unlimitedTime;
    double[] latitudesDeg = SyntheticWeather.steps(-90, 90, 10);
    double[] longitudesDeg = SyntheticWeather.steps(0, 350, 10);
    double[] pressuresPa = SyntheticWeather.PRESSURES_PA;
    String levelUnits = "hPa";
    double levelUnitPa = 100;
    String timeUnits = "hours since 1900-01-01 00:00:00.0";
    /** If it is not zero, the times are those of a forecast's issue. */
    int leadHours;
    /** An empty name leaves the variable out. */
    String temperatureName = "t";

    String temperatureUnits = "K";
    DoubleUnaryOperator storedTemperature = kelvin -> kelvin;
    String heightName = "gh";
    String heightUnits = "gpm";
    DoubleUnaryOperator storedHeight = gpm -> gpm;
    boolean packed;
    /** How much warmer the air is at each time than at the one before. */
    double warmingK;

    private final SyntheticWeather.Air air;
    private final Map<Variable, Array> contents = new LinkedHashMap<>();

    NetcdfSample(List<Instant> times, SyntheticWeather.Air air) {
        this.times = times;
        this.air = air;
    }

    Path write(Path file) throws IOException {
        contents.clear();
        NetcdfFileWriter out = NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, file.toString());
        double[] hours = times.stream()
                .mapToDouble(time -> Duration.between(ORIGIN, time).toSeconds() / 3600.0)
                .toArray();
        axis(out, "time", timeUnits, hours);
        axis(
                out,
                "level",
                levelUnits,
                Arrays.stream(pressuresPa).map(pa -> pa / levelUnitPa).toArray());
        axis(out, "latitude", "degrees_north", latitudesDeg);
        axis(out, "longitude", "degrees_east", longitudesDeg);
        if (leadHours != 0) {
            axis(out, "step", "hours", new double[] {leadHours});
        }
        quantity(
                out,
                temperatureName,
                temperatureUnits,
                time -> (lat, lon, pa) ->
                        storedTemperature.applyAsDouble(air(time).temperatureK(lat, lon, pa)));
        quantity(
                out,
                heightName,
                heightUnits,
                time -> (lat, lon, pa) ->
                        storedHeight.applyAsDouble(SyntheticWeather.heightGpm(air(time), lat, lon, pa)));
        out.create();
        try {
            for (Map.Entry<Variable, Array> content : contents.entrySet()) {
                out.write(content.getKey(), content.getValue());
            }
        } catch (InvalidRangeException e) {
            throw new IllegalStateException(e);
        } finally {
            out.close();
        }
        return file;
    }

    private SyntheticWeather.Air air(int time) {
        return (lat, lon, pa) -> air.temperatureK(lat, lon, pa) + time * warmingK;
    }

    private void axis(NetcdfFileWriter out, String name, String units, double[] values) {
        if (unlimitedTime && name.equals("time")) {
            out.addUnlimitedDimension(name);
        } else {
            out.addDimension(null, name, values.length);
        }
        Variable variable = out.addVariable(null, name, DataType.DOUBLE, name);
        if (!units.isEmpty()) {
            variable.addAttribute(new Attribute("units", units));
        }
        contents.put(variable, Array.factory(values));
    }

    private void quantity(NetcdfFileWriter out, String name, String units, IntFunction<SyntheticWeather.Air> value) {
        if (name.isEmpty()) {
            return;
        }
        Variable variable = out.addVariable(null, name, packed ? DataType.SHORT : DataType.FLOAT, dimensions);
        variable.addAttribute(new Attribute("units", units));
        double scale = units.equals("K") ? 0.005 : 0.8;
        double offset = units.equals("K") ? 230 : 25_000;
        if (packed) {
            variable.addAttribute(new Attribute("scale_factor", scale));
            variable.addAttribute(new Attribute("add_offset", offset));
            variable.addAttribute(new Attribute("_FillValue", FILL));
        }
        List<String> order = List.of(dimensions.split(" "));
        int[] shape = variable.getShape();
        shape[order.indexOf("time")] = times.size();
        Array array = Array.factory(variable.getDataType(), shape);
        for (IndexIterator each = array.getIndexIterator(); each.hasNext(); ) {
            each.next();
            int[] index = each.getCurrentCounter();
            double number = value.apply(index[order.indexOf("time")])
                    .temperatureK(
                            latitudesDeg[index[order.indexOf("latitude")]],
                            (longitudesDeg[index[order.indexOf("longitude")]] + 360) % 360,
                            pressuresPa[index[order.indexOf("level")]]);
            each.setDoubleCurrent(
                    !packed ? number : Double.isNaN(number) ? FILL : Math.rint((number - offset) / scale));
        }
        contents.put(variable, array);
    }
}
