package dev.gradnav.ground.builtin;

import dev.gradnav.ground.weather.WeatherFiles;
import dev.gradnav.sim.weather.BuiltinWeather;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Makes the built-in weather from {@code gfs.t12z.pgrbf120.2p5deg.grib2} of Debian's python-grib-doc. */
public final class WeatherGenerator {
    private WeatherGenerator() {}

    /** Takes the GRIB2 file and the folder to write to. */
    public static void main(String[] args) throws IOException {
        BuiltinWeather.write(WeatherFiles.read(List.of(Path.of(args[0]))).get(0), Path.of(args[1]));
    }
}
