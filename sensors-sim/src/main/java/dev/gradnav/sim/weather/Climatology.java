package dev.gradnav.sim.weather;

import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.Offset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;

/** The usual air of a day of the year, by latitude and height: the mean of NRLMSISE-00 round each parallel. */
public final class Climatology {
    public static final String DESCRIPTION = "the zonal mean of NRLMSISE-00";

    private static final double ROW_STEP_DEG = 5;
    private static final double LOWEST_M = 5e3;
    private static final double STEP_M = 1e3;
    private static final int HEIGHTS = 121;
    private static final double LOWEST_LEVEL_PA = 30_000;
    /** In ln(pressure). The levels end at about 108 km. */
    private static final double LEVEL_STEP = 0.25;

    private static final int LEVELS = 62;

    /** One latitude's air, by -ln(pressure). */
    private record Column(UnivariateFunction temperatureK, UnivariateFunction heightGpm) {}

    private Climatology() {}

    /** The field has one longitude. */
    public static WeatherField at(Instant time) {
        DoubleBinaryOperator density = densities(LocalDate.ofInstant(time, ZoneOffset.UTC));
        double[] latitudesDeg = DoubleStream.iterate(-90, deg -> deg <= 90, deg -> deg + ROW_STEP_DEG)
                .toArray();
        List<Column> columns = Arrays.stream(latitudesDeg)
                .mapToObj(deg -> column(deg, density))
                .toList();
        double[] levels = IntStream.range(0, LEVELS)
                .mapToDouble(level -> level * LEVEL_STEP - FastMath.log(LOWEST_LEVEL_PA))
                .toArray();
        return new WeatherField(
                time,
                Arrays.stream(levels).map(level -> FastMath.exp(-level)).toArray(),
                latitudesDeg,
                new double[] {0},
                (level, row, column) -> columns.get(row).temperatureK().value(levels[level]),
                (level, row, column) -> columns.get(row).heightGpm().value(levels[level]));
    }

    /** The row of such a field that is nearest to a latitude. */
    static int row(double latitudeDeg) {
        return (int) Math.round((latitudeDeg + 90) / ROW_STEP_DEG);
    }

    /**
     * The density by latitude and height. In the stratosphere the model has no day and night and no solar activity, and
     * one wave round each parallel, which two opposite meridians cancel. So it needs no real frame or Sun.
     */
    private static DoubleBinaryOperator densities(LocalDate day) {
        Frame frame = Frame.getRoot();
        OneAxisEllipsoid earth =
                new OneAxisEllipsoid(Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, frame);
        TimeScale scale = new LazyLoadedDataContext().getTimeScales().getTAI();
        AbsoluteDate noon = new AbsoluteDate(day.getYear(), day.getMonthValue(), day.getDayOfMonth(), 12, 0, 0, scale);
        NRLMSISE00 model = new NRLMSISE00(
                new ConstantSpaceWeather(150, 150, 4),
                new Offset(frame, date -> new Vector3D(Constants.IAU_2012_ASTRONOMICAL_UNIT, 0, 0)),
                earth,
                scale);
        return (latitudeDeg, heightM) -> DoubleStream.of(Math.PI / 2, -Math.PI / 2)
                .mapToObj(longitude -> new GeodeticPoint(Math.toRadians(latitudeDeg), longitude, heightM))
                .mapToDouble(point -> model.getDensity(noon, earth.transform(point), frame))
                .average()
                .orElseThrow();
    }

    /** The pressure is the weight of the air above, with each layer exponential. */
    private static Column column(double latitudeDeg, DoubleBinaryOperator density) {
        Geopotential gravity = Geopotential.at(latitudeDeg);
        double[] heightsGpm = new double[HEIGHTS];
        double[] densities = new double[HEIGHTS];
        Arrays.setAll(heightsGpm, i -> gravity.heightGpm(LOWEST_M + i * STEP_M));
        Arrays.setAll(densities, i -> density.applyAsDouble(latitudeDeg, LOWEST_M + i * STEP_M));
        double[] pressuresPa = new double[HEIGHTS];
        for (int i = HEIGHTS - 2; i >= 0; i--) {
            double paPerDensity = Constants.G0_STANDARD_GRAVITY
                    * (heightsGpm[i + 1] - heightsGpm[i])
                    / FastMath.log(densities[i] / densities[i + 1]);
            if (i == HEIGHTS - 2) {
                pressuresPa[i + 1] = paPerDensity * densities[i + 1];
            }
            pressuresPa[i] = pressuresPa[i + 1] + paPerDensity * (densities[i] - densities[i + 1]);
        }
        double[] levels =
                Arrays.stream(pressuresPa).map(pa -> -FastMath.log(pa)).toArray();
        double[] temperaturesK = new double[HEIGHTS];
        Arrays.setAll(temperaturesK, i -> pressuresPa[i] / (Geopotential.GAS_CONSTANT * densities[i]));
        return new Column(
                new SplineInterpolator().interpolate(levels, temperaturesK),
                new SplineInterpolator().interpolate(levels, heightsGpm));
    }
}
