package dev.gradnav.ground.scenario;

import static dev.gradnav.ground.scenario.ValueType.flag;
import static dev.gradnav.ground.scenario.ValueType.number;

/** The keys of the sky: what it does to starlight, and what the flight software is told of that. */
public final class SkyKeys {
    /** The refraction law is for this wavelength, in µm. */
    public static final double USUAL_WAVELENGTH_UM = 0.7;

    public static final double SHORTEST_WAVELENGTH_UM = 0.3;
    public static final double LONGEST_WAVELENGTH_UM = 2;

    static final KeyList LIST = new KeyList();

    /** Radio occultations and soundings show about this much structure that is finer than a weather model's. */
    private static final double USUAL_GRAVITY_WAVES = 0.01;

    private static final ValueType<Double> WAVELENGTH_UM = number(SHORTEST_WAVELENGTH_UM, LONGEST_WAVELENGTH_UM);
    private static final ValueType<Double> FRACTION = number(0, 0.2);

    public static final Key<AirSource> WEATHER = LIST.key(
            "truth.sky.weather",
            AirSource.type(AirSource.LAW, AirSource.BUILTIN, AirSource.CLIMATOLOGY),
            AirSource.LAW);
    public static final Key<Double> GRAVITY_WAVES =
            LIST.derived("truth.sky.gravity_waves", number(0, 0.05), s -> hasWeather(s) ? USUAL_GRAVITY_WAVES : 0);
    public static final Key<Boolean> OBLATE_LIMB = LIST.derived("truth.sky.oblate_limb", flag(), SkyKeys::hasWeather);
    public static final Key<Boolean> ABERRATION = LIST.key("truth.sky.aberration", flag(), false);
    public static final Key<Double> DENSITY_ERROR = LIST.key("truth.sky.density_error", FRACTION, 0.0);
    public static final Key<Double> DENSITY_CORRELATION =
            LIST.key("truth.sky.density_correlation_s", number(10, 1e9), 600.0);
    public static final Key<Boolean> SUNLIT_LIMB = LIST.key("truth.sky.sunlit_limb", flag(), false);
    public static final Key<Double> SUN_EXCLUSION = LIST.key("truth.sky.sun_exclusion_deg", number(0, 180), 0.0);
    public static final Key<Double> MOON_EXCLUSION = LIST.key("truth.sky.moon_exclusion_deg", number(0, 180), 0.0);
    public static final Key<Double> WAVELENGTH =
            LIST.key("sensors.refraction.wavelength_um", WAVELENGTH_UM, USUAL_WAVELENGTH_UM);

    public static final Key<AirSource> ATMOSPHERE = LIST.derived(
            "flight.atmosphere",
            AirSource.type(AirSource.LAW, AirSource.CLIMATOLOGY),
            s -> hasWeather(s) ? AirSource.CLIMATOLOGY : AirSource.LAW);
    public static final Key<Double> ASSUMED_WAVELENGTH = LIST.assumed("refraction.wavelength_um", WAVELENGTH);
    public static final Key<Boolean> ASSUMED_OBLATE_LIMB = LIST.assumed("sky.oblate_limb", OBLATE_LIMB);
    public static final Key<Boolean> ASSUMED_ABERRATION = LIST.assumed("sky.aberration", ABERRATION);
    public static final Key<Double> ASSUMED_DENSITY_ERROR = LIST.assumed("sky.density_error", DENSITY_ERROR);
    public static final Key<Double> ASSUMED_DENSITY_CORRELATION =
            LIST.assumed("sky.density_correlation_s", DENSITY_CORRELATION);
    public static final Key<Double> ASSUMED_GRAVITY_WAVES =
            LIST.key("flight.assumed.sky.gravity_waves", GRAVITY_WAVES.type(), USUAL_GRAVITY_WAVES);
    public static final Key<Double> ASSUMED_VARIABILITY =
            LIST.key("flight.assumed.sky.variability", number(0.01, 10), 1.0);

    private SkyKeys() {}

    public static boolean hasWeather(Scenario scenario) {
        return !scenario.get(WEATHER).equals(AirSource.LAW);
    }
}
