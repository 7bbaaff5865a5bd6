package dev.gradnav.ground.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gradnav.ground.Cli;
import dev.gradnav.sim.weather.AngleProfile;
import dev.gradnav.sim.weather.RayTracer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ucar.nc2.NetcdfFile;

/** The tracer and the readers, against the reference data. */
class RealWeatherTest {
    private static final String GFS = "weather/gfs_2017032200_f000.grib2";
    private static final double[] HEIGHTS_M = {20e3, 25e3, 30e3, 35e3, 40e3};
    /** The means over the globe for that file, from another tracer. */
    private static final double[] MEANS_ARCSEC = {364, 150, 65.7, 29.8, 13.7};

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"03.02.G13", "03.31.G28", "04.10.G31"})
    void theRefractivityOfACosmicOccultationGivesItsBending(String name) throws IOException {
        Path file = Cli.reference("occultations/atmPrf_C002.2007.274." + name + "_2007.3200_nc");
        try (NetcdfFile profile = NetcdfFile.open(file.toString())) {
            double seaLevelKm = attribute(profile, "rfict") + attribute(profile, "rgeoid");
            double[] heightsKm = values(profile, "MSL_alt");
            double[] millionths = values(profile, "Ref");
            int[] rising = IntStream.range(0, heightsKm.length)
                    .filter(i -> heightsKm[i] > 10 && millionths[i] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> heightsKm[i]))
                    .mapToInt(i -> i)
                    .toArray();
            AngleProfile traced = new RayTracer(1e3 * seaLevelKm)
                    .trace(
                            Arrays.stream(rising)
                                    .mapToDouble(i -> 1e3 * heightsKm[i])
                                    .toArray(),
                            Arrays.stream(rising)
                                    .mapToDouble(i -> 1e-6 * millionths[i])
                                    .toArray());

            double[] impactsKm = values(profile, "Impact_parm");
            double[] anglesRad = values(profile, "Opt_bend_ang");
            double[] errors = IntStream.range(0, impactsKm.length)
                    .filter(i -> impactsKm[i] - seaLevelKm >= 20 && impactsKm[i] - seaLevelKm <= 40)
                    .mapToDouble(i -> traced.angleRad(1e3 * (impactsKm[i] - seaLevelKm)) / anglesRad[i] - 1)
                    .toArray();
            assertThat(errors).hasSizeGreaterThan(100);
            double rms = Math.sqrt(
                    Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
            assertThat(rms).isLessThan(0.01);
        }
    }

    @Test
    void aGfsFileGivesTheKnownMeansOverTheGlobe() throws IOException {
        double[] meansArcsec = globalMeansArcsec(Cli.reference(GFS));
        for (int i = 0; i < HEIGHTS_M.length; i++) {
            assertThat(meansArcsec[i]).as("at %s m", HEIGHTS_M[i]).isCloseTo(MEANS_ARCSEC[i], withinPercentage(1));
        }
    }

    /** Over the whole globe, one day is much like another. The second file stops at 31 km. */
    @ParameterizedTest
    @ValueSource(strings = {"era5_1959010200_tl31.nc", "gfs_2015091218_f006.grib2"})
    void otherDaysGiveMuchTheSameMeans(String name) throws IOException {
        double[] meansArcsec = globalMeansArcsec(Cli.reference("weather/" + name));
        for (int i = 0; i < HEIGHTS_M.length; i++) {
            assertThat(meansArcsec[i]).as("at %s m", HEIGHTS_M[i]).isCloseTo(MEANS_ARCSEC[i], withinPercentage(4));
        }
    }

    /** At the points of a Fibonacci spiral, which stand for equal areas. */
    private double[] globalMeansArcsec(Path weather) throws IOException {
        int places = 1000;
        StringBuilder points = new StringBuilder("lat_deg,lon_deg,height_m\n");
        for (double heightM : HEIGHTS_M) {
            for (int i = 0; i < places; i++) {
                double latitudeDeg = Math.toDegrees(Math.asin((2.0 * i + 1) / places - 1));
                points.append(latitudeDeg + "," + i * 137.50776 % 360 + "," + heightM + "\n");
            }
        }
        Path file = Files.writeString(temp.resolve("points.csv"), points);
        double[] anglesRad = RefractionEvalTest.anglesRad(Cli.run("refraction", "eval", weather, "--points", file));
        return IntStream.range(0, HEIGHTS_M.length)
                .mapToDouble(level -> Arrays.stream(anglesRad, level * places, (level + 1) * places)
                        .sum())
                .map(sumRad -> 3600 * Math.toDegrees(sumRad) / places)
                .toArray();
    }

    private static double attribute(NetcdfFile file, String name) {
        return file.findGlobalAttribute(name).getNumericValue().doubleValue();
    }

    private static double[] values(NetcdfFile file, String name) throws IOException {
        return (double[]) file.getRootGroup().findVariable(name).read().get1DJavaArray(double.class);
    }
}
